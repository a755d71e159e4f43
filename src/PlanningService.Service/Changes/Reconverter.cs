using PlanningService.Access;
using PlanningService.Storage;

namespace PlanningService.Facts;

internal sealed record Reconversion(
    [Column("The supplier.", In = "suppliers")] string Supplier,
    [Column("The first day of the tickets.")] DateOnly From,
    [Column("Their last day.")] DateOnly To,
    [Column("Why. It is kept with each correction.")] string Reason);

/// <param name="AcceptedBefore">m³, of the tickets that are corrected.</param>
internal sealed record ReconversionReceipt(int Corrected, double AcceptedBefore, double AcceptedAfter, IReadOnlyList<Problem> Warnings);

/// <summary>
/// A ticket keeps the factor of the day on which it was recorded. Where that factor was wrong, this corrects all of a supplier's
/// tickets of some days to the one that the conversions now give.
/// </summary>
internal sealed class Reconverter(Database database, Journal journal, MasterStore masters, FactChecker checker)
{
    public static FactKind Kind { get; } = FactKind.All.First(kind => kind.Type == typeof(LogArrival));

    public async Task<ReconversionReceipt> Apply(Reconversion asked, Caller caller, bool preview = false)
    {
        if (asked.To < asked.From)
        {
            throw new BadInputException(Kind.Route, "to", Say("It ends before it starts."));
        }

        while (true)
        {
            var company = (await masters.Current()).Loaded();
            var foreseen = await database.Read(db => Outdated(db, asked, company));
            if (preview || foreseen.Count == 0)
            {
                return Receipt(foreseen, await checker.Preview(company, Corrections(foreseen, asked, caller)));
            }

            string[] streams = [.. foreseen.Select(ticket => ticket.Stream).Distinct()];
            var receipt = await journal.Write(streams, async change =>
            {
                var tickets = await Outdated(change.Db, asked, company);
                if (change.Head(Streams.Master) != company.Mark || tickets.Exists(ticket => !streams.Contains(ticket.Stream)))
                {
                    return null;
                }

                return Receipt(tickets, await checker.Record(change, company, Corrections(tickets, asked, caller)));
            });
            if (receipt is not null)
            {
                return receipt;
            }
        }
    }

    private static FactChange Corrections(List<Ticket> tickets, Reconversion asked, Caller caller)
    {
        var edits = tickets.Select((ticket, n) => new FactEdit(n + 1, ticket.Stream, new FactCorrected(ticket.After, asked.Reason)));
        return new(Kind, [.. edits], caller.Name);
    }

    private static ReconversionReceipt Receipt(List<Ticket> tickets, IReadOnlyList<Problem> warnings) => new(
        tickets.Count,
        Math.Round(tickets.Sum(ticket => ticket.Before.Accepted()), 6),
        Math.Round(tickets.Sum(ticket => ticket.After.Accepted()), 6),
        warnings);

    private static async Task<List<Ticket>> Outdated(Sql db, Reconversion asked, Company company)
    {
        var days = new Period(asked.From, asked.To);
        var stored = await db.List(
            """
            select stream, body from facts
            where kind = $1 and latest >= $2 and earliest < $3 and body -> 'current' ->> 'supplier' = $4 order by latest, id
            """,
            row => (Stream: row.GetString(0), Fact: (LogArrival)Json.Read<FactHistory>(row.GetString(1)).Current!),
            Kind.Name,
            company.Zone.StartOf(days.From),
            company.Zone.StartOf(days.To.AddDays(1)),
            asked.Supplier);
        return
        [
            .. from each in stored
               let after = TicketUnits.Reconverted(each.Fact, company.Tables)
               where after is not null && days.Contains(company.Zone.DayOf(after.At))
               select new Ticket(each.Stream, each.Fact, after),
        ];
    }

    private sealed record Ticket(string Stream, LogArrival Before, LogArrival After);
}
