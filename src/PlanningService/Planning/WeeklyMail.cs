using System.Globalization;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.Reports;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Planning;

/// <summary>
/// Mails each mill its weekly plan and workbook. The letters go through the outbox, so each is queued once, with its plan.
/// </summary>
internal sealed class WeeklyMail(ServiceOptions options, Database database, PlanStore plans, Wakeups wakeups, ILogger<WeeklyMail> log)
    : Loop(wakeups, log)
{
    protected override TimeSpan Poll => TimeSpan.FromSeconds(5);

    public static IEnumerable<Problem> Problems(Case c) =>
        c.Mills.Where(mill => mill.Email is not null && Recipients(mill.Email) is null)
            .Select(mill => new Problem(
                "mills",
                null,
                "email",
                $"'{mill.Email}', of {mill.Mill}, is not a list of mail addresses.",
                "Separate addresses with commas."));

    public IEnumerable<Outgoing> Letters(string planId, Case c) =>
        c.Mills.Where(mill => options.Smtp is not null && mill.Email is not null)
            .Select(mill => new Outgoing(
                Messages.IdOf($"mail\n{planId}\n{mill.Mill}"), Outbox.Mail, Json.Write(new Letter(planId, mill.Mill, mill.Email!))));

    protected override async Task<bool> Step(CancellationToken stopping) =>
        options.Smtp is { } server
        && await Outbox.Drain(database, mail: true, 1, async message => await Send(await Compose(message), server, stopping));

    private static List<MailboxAddress>? Recipients(string text) =>
        InternetAddressList.TryParse(new ParserOptions { AllowAddressesWithoutDomain = false }, text.Replace(';', ','), out var list)
        && list.Mailboxes.Any()
            ? [.. list.Mailboxes]
            : null;

    private async Task<MimeMessage> Compose(Outgoing outgoing)
    {
        var (planId, mill, to) = Json.Read<Letter>(outgoing.Body);
        var plan = (await plans.Result(planId))!.Mill!;
        var week = $"{Column.Text(plan.Periods[0].From)} to {Column.Text(plan.Periods[0].To)}";
        var sawing = plan.Sawing.Where(line => line.Period == 0 && line.Mill == mill)
            .Select(line => string.Create(CultureInfo.InvariantCulture, $"  {line.Log}, pattern {line.Pattern}: {line.Volume:N0} m³"));
        var body = new BodyBuilder
        {
            TextBody =
                $"To saw at {mill}, {week}:\n\n{string.Join('\n', sawing.DefaultIfEmpty("  Nothing."))}\n\n"
                + $"The workbook has the later weeks, the logs to expect and the load of each stage.\nPlan {planId}\n",
        };
        body.Attachments.Add(
            $"week-{Column.Text(plan.Periods[0].From)}.xlsx",
            WorkbookWriter.Write(PlanTables.OfMill(plan, Level.Operational, mill)),
            ContentType.Parse(WorkbookWriter.MediaType));
        return new MimeMessage([options.MailFrom], Recipients(to)!, $"Sawing plan for {mill}, {week}", body.ToMessageBody())
        {
            MessageId = $"{outgoing.MessageId:N}@sawplan",
        };
    }

    private async Task Send(MimeMessage message, Uri server, CancellationToken stopping)
    {
        using var letter = message;
        using var client = new SmtpClient { Timeout = 30_000 };
        var login = server.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();

        // A password never crosses a network in the clear.
        var security =
            server.Scheme == "smtps" ? SecureSocketOptions.SslOnConnect
            : login.Count == 2 && !server.IsLoopback ? SecureSocketOptions.StartTls
            : SecureSocketOptions.StartTlsWhenAvailable;
        await client.ConnectAsync(server.IdnHost, Math.Max(0, server.Port), security, stopping);
        if (login is [var user, var password])
        {
            await client.AuthenticateAsync(user, password, stopping);
        }

        // Not cancelled: a letter that the server took must be marked as sent.
        await client.SendAsync(letter, CancellationToken.None);
        await client.DisconnectAsync(quit: true, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        log.LogInformation("Mailed {Subject}", letter.Subject);
    }

    private sealed record Letter(string PlanId, string Mill, string To);
}
