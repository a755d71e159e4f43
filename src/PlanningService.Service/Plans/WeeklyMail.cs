using System.Globalization;
using MimeKit;
using PlanningService.Bus;
using PlanningService.Facts;
using PlanningService.Reports;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Planning;

/// <param name="Smtp">Null where nothing is mailed.</param>
internal sealed record MailOptions(Uri? Smtp, MailboxAddress From, Trust Trust);

/// <summary>
/// Mails each mill its weekly plan and workbook. The letters go through the outbox, so each is queued once, with its plan.
/// </summary>
internal sealed class WeeklyMail(MailOptions options, MailQueue queue, PlanStore plans, Wakeups wakeups, ILogger<WeeklyMail> log)
    : Loop(wakeups, log)
{
    protected override TimeSpan Poll => TimeSpan.FromSeconds(5);

    public static IEnumerable<Problem> Problems(Case c) =>
        c.Mills.Where(mill => mill.Email is not null && Recipients(mill.Email) is null)
            .Select(mill => new Problem(
                "mills",
                null,
                "email",
                Say($"'{mill.Email}', of {mill.Mill}, is not a list of mail addresses."),
                Say("Separate addresses with commas.")));

    public IEnumerable<Outgoing> Letters(string planId, Case c) =>
        c.Mills.Where(mill => options.Smtp is not null && mill.Email is not null)
            .Select(mill => new Outgoing(
                Messages.IdOf($"mail\n{planId}\n{mill.Mill}"), Outbox.Mail, Json.Write(new Letter(planId, mill.Mill, mill.Email!))));

    /// <summary>The mills' addresses whose last letter was given up.</summary>
    public Task<List<Undelivered>> GivenUp(Case c) => queue.GivenUp(c.Mills.SelectMany(mill => Addresses(mill.Email ?? "")));

    protected override async Task<bool> Step(CancellationToken stopping) =>
        options.Smtp is { } server && await queue.SendNext(async (id, letter) =>
        {
            using var message = await Compose(id, letter);
            var to = letter.Left ?? Addresses(letter.To);
            return (to, await new MailServer(server, options.Trust).Send(message, to, stopping));
        });

    private static List<string> Addresses(string text) => [.. (Recipients(text) ?? []).Select(mailbox => mailbox.Address).Distinct()];

    private static List<MailboxAddress>? Recipients(string text) =>
        InternetAddressList.TryParse(new ParserOptions { AllowAddressesWithoutDomain = false }, text.Replace(';', ','), out var list)
        && list.Mailboxes.Any()
            ? [.. list.Mailboxes]
            : null;

    private async Task<MimeMessage> Compose(Guid id, Letter letter)
    {
        var (planId, mill, to, _) = letter;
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
        return new MimeMessage([options.From], Recipients(to)!, $"Sawing plan for {mill}, {week}", body.ToMessageBody())
        {
            MessageId = $"{id:N}@sawplan",
        };
    }
}
