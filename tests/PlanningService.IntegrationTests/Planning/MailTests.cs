using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using MimeKit;
using PlanningService.Hosting;
using SmtpServer;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace PlanningService.IntegrationTests;

public class MailTests
{
    [Fact]
    public async Task Each_mill_gets_its_weekly_plan_once_also_when_the_mail_server_was_down()
    {
        var (port, letters) = (PrivateFolder.FreePort(), new Letters());
        var c = Yard.WithNeighbours with
        {
            Mills = [Yard.Case.Mills[0] with { Email = "saw@mill.example, yard@mill.example" }, Yard.WithNeighbours.Mills[1]],
        };
        await using var site = await Site.Start(c, options => options with { Smtp = new Uri($"smtp://127.0.0.1:{port}") });
        await site.Admin.Plan();
        var plan = await site.Admin.Plan("operational");
        await Wait.Until("sending has failed", () =>
            site.AsOwner(db => db.Value<bool>("select exists (select from outbox where queue = 'mail' and attempts > 0)")));

        var parts = new SmtpServer.ComponentModel.ServiceProvider();
        parts.Add(letters);
        var server = new SmtpServer.SmtpServer(
            new SmtpServerOptionsBuilder()
                .ServerName("localhost")
                .Endpoint(at => at.Endpoint(new IPEndPoint(IPAddress.Loopback, port)))
                .Build(),
            parts);
        var serving = server.StartAsync(CancellationToken.None);
        await site.OutboxIsEmpty();
        await site.Restart();
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        server.Shutdown();
        await serving;

        var letter = Assert.Single(letters.All);
        Assert.Equal("Sawing plan for M, 2027-02-01 to 2027-02-07", letter.Subject);
        Assert.Equal(["saw@mill.example", "yard@mill.example"], letter.To.Mailboxes.Select(to => to.Address));
        Assert.Contains("L, pattern P: 50 m³", letter.TextBody, StringComparison.Ordinal);
        Assert.Contains(plan.Text("id"), letter.TextBody, StringComparison.Ordinal);
        Assert.Equal("week-2027-02-01.xlsx", Assert.IsType<MimePart>(Assert.Single(letter.Attachments)).FileName);
        (
            await site.Admin.Send(
                HttpMethod.Put, "case", Site.Zip(c with { Mills = [c.Mills[0] with { Email = "the saw hall" }, c.Mills[1]] }))
        ).Is(400, "email");
    }

    private sealed class Letters : MessageStore
    {
        public ConcurrentQueue<MimeMessage> All { get; } = new();

        public override async Task<SmtpResponse> SaveAsync(
            ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
        {
            All.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
            return SmtpResponse.Ok;
        }
    }
}
