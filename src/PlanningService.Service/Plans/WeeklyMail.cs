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
        from stated in c.Mills.Select(mill => (Table: "mills", Column: "email", Of: mill.Mill, To: mill.Email))
            .Append((Table: "settings", Column: "planner_email", Of: "planner_email", To: c.Settings.PlannerEmail))
        where stated.To is not null && Recipients(stated.To) is null
        select new Problem(
            stated.Table, null, stated.Column, Say($"'{stated.To}', of {stated.Of}, is not a list of mail addresses."),
            Say("Separate addresses with commas."));

    /// <summary>It is a letter of no mill.</summary>
    public IEnumerable<Outgoing> OfAHold(string planId, Case c) => options.Smtp is not null && c.Settings.PlannerEmail is { } to
        ? [new(Messages.IdOf($"held\n{planId}"), Outbox.Mail, Json.Write(new Letter(planId, "", to)))]
        : [];

    public IEnumerable<Outgoing> Letters(string planId, Case c) =>
        c.Mills.Where(mill => options.Smtp is not null && mill.Email is not null)
            .Select(mill => new Outgoing(
                Messages.IdOf($"mail\n{planId}\n{mill.Mill}"), Outbox.Mail, Json.Write(new Letter(planId, mill.Mill, mill.Email!))));

    /// <summary>The mills' addresses whose last letter was given up.</summary>
    public Task<List<Undelivered>> GivenUp(Case c) =>
        queue.GivenUp(c.Mills.Select(mill => mill.Email).Append(c.Settings.PlannerEmail).SelectMany(to => Addresses(to ?? "")));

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
        // The letter names its mill as the plan did, and may have waited through a rename.
        var (summary, inputs, result) = await plans.AsStored(letter.PlanId);
        var reader = Readers.Of(inputs.Case!.Settings.Language);
        var letterOf = letter.Mill == "" ? LetterText.OfAHold(summary) : LetterText.OfAWeek(summary.Id, result.Mill!, letter.Mill);
        var body = new BodyBuilder { TextBody = string.Concat(letterOf.Lines.Select(line => line.In(reader) + "\n")) };
        if (letter.Mill != "")
        {
            body.Attachments.Add(
                $"week-{Column.Text(summary.AsOf)}.xlsx",
                WorkbookWriter.Write(PlanTables.OfMill(result.Mill!, Level.Operational, letter.Mill).Select(table => table.In(reader))),
                ContentType.Parse(WorkbookWriter.MediaType));
        }

        return new MimeMessage([options.From], Recipients(letter.To)!, letterOf.Subject.In(reader), body.ToMessageBody())
        {
            MessageId = $"{id:N}@sawplan",
        };
    }
}
