using MimeKit;
using SmtpServer.Protocol;

namespace PlanningService.IntegrationTests;

public class MailTests
{
    private static Case Mailing(string addresses) =>
        Yard.WithNeighbours with { Mills = [Yard.Case.Mills[0] with { Email = addresses }, Yard.WithNeighbours.Mills[1]] };

    private static Task Attempts(Site site, int count) => Wait.Until($"sending has failed {count} times", () =>
        site.AsOwner(db => db.Value<bool>("select exists (select from outbox where queue = 'mail' and attempts = $1)", count)));

    [Fact]
    public async Task Each_mill_gets_its_weekly_plan_once_also_when_the_mail_server_was_down()
    {
        using var relay = new MailRelay();
        await using var site =
            await Site.Start(Mailing("saw@mill.example, yard@mill.example"), options => options with { Smtp = relay.Address });
        await site.Admin.Plan();
        var plan = await site.Admin.Plan("operational");
        await Attempts(site, 1);

        relay.Start();
        site.MoveTo("2027-02-01T13:00:00Z");
        await site.OutboxIsEmpty();
        await site.Restart();
        await site.Admin.Plan();
        await site.OutboxIsEmpty();

        var (letter, to) = Assert.Single(relay.Letters);
        Assert.Equal("Sawing plan for M, 2027-02-01 to 2027-02-07", letter.Subject);
        Assert.Equal("saw yard", to);
        Assert.Contains("L, pattern P: 50 m³", letter.TextBody, StringComparison.Ordinal);
        Assert.Contains(plan.Text("id"), letter.TextBody, StringComparison.Ordinal);
        Assert.Equal("week-2027-02-01.xlsx", Assert.IsType<MimePart>(Assert.Single(letter.Attachments)).FileName);
        (await site.Admin.Send(HttpMethod.Put, "case", Site.Zip(Mailing("the saw hall")))).Is(400, "email");
    }

    [Fact]
    public async Task A_dead_address_is_given_up_and_shown_and_a_busy_one_is_tried_later_and_neither_holds_up_the_others()
    {
        using var relay =
            new MailRelay { Refusals = { ["gone"] = SmtpReplyCode.MailboxUnavailable, ["busy"] = SmtpReplyCode.InsufficientStorage } };
        relay.Start();
        await using var site = await Site.Start(
            Mailing("gone@mill.example, saw@mill.example, busy@mill.example"), options => options with { Smtp = relay.Address });

        await site.Admin.Plan("operational");
        await Attempts(site, 1);
        site.MoveTo("2027-02-01T13:00:00Z");
        await Attempts(site, 2);

        var pause = await site.AsOwner(db => db.Value<DateTimeOffset>("select due_at from outbox where queue = 'mail'"))
            - site.Clock.GetUtcNow();
        Assert.InRange(pause.TotalSeconds, 31, 60);
        Assert.Contains("The weekly plan could not be mailed gone@mill.example: 550", await site.Admin.Page("/"));
        relay.Refusals.Clear();
        site.MoveTo("2027-02-01T14:00:00Z");
        await site.OutboxIsEmpty();
        Assert.Equal(["saw", "busy"], relay.Letters.Select(letter => letter.To));

        await site.Admin.Plan("operational");
        await site.OutboxIsEmpty();
        Assert.DoesNotContain("could not be mailed", await site.Admin.Page("/"));
    }

    [Theory]
    [InlineData(null, true, 1)]
    [InlineData(null, false, 0)]
    [InlineData("another.example", true, 0)]
    public async Task A_relay_with_its_own_certificate_gets_mail_only_under_its_name_and_our_authority(
        string? name, bool isOurs, int letters)
    {
        using var ours = new Authority();
        using var foreign = new Authority();
        using var relay = new MailRelay();
        relay.Start((isOurs ? ours : foreign).Issue(name));
        await using var site = await Site.Start(
            Mailing("saw@mill.example"), options => options with { Smtp = relay.Address, Trust = Bus.Trust.Of(ours.File) });

        await site.Admin.Plan("operational");

        await (letters == 0 ? Attempts(site, 1) : site.OutboxIsEmpty());
        Assert.Equal(letters, relay.Letters.Count);
    }
}
