using System.Security.Cryptography;
using System.Text;
using PlanningService.Facts;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>A ticket on record that an export changes.</summary>
/// <param name="After">Null where it annuls it.</param>
internal sealed record Mending(int Row, string Id, Fact? Before, Fact? After);

/// <summary>What the facts of one export would do to those on record.</summary>
internal sealed class ExportEffects
{
    /// <summary>A ticket that moves further than this is more likely another one with the same number.</summary>
    private const int MostDaysMoved = 31;

    private readonly string place;
    private readonly List<FactEdit> events = [];

    public ExportEffects(
        string place, FactKind kind, IReadOnlyList<NumberedFact> facts, IReadOnlyList<Annulled> annulled,
        Dictionary<(string Kind, string Id), StoredFact> known)
    {
        this.place = place;
        var undone = new List<NumberedFact>();
        foreach (var row in Distinct(facts))
        {
            if (known.GetValueOrDefault((kind.Name, row.Fact.Id)) is not { History: var history } stored)
            {
                Fresh.Add(row);
                events.Add(FactEdit.Recording(row.Row, row.Fact));
            }
            else if (!history.IsRepeatedBy(row.Fact))
            {
                Mend(stored, row.Row, row.Fact, $"Changed in {place}.");
            }
            else if (history.Current is null || !FactHistory.Same(history.Current, row.Fact))
            {
                undone.Add(row);
            }
        }

        foreach (var (row, id, status) in annulled)
        {
            if (known.GetValueOrDefault((kind.Name, id)) is { } stored)
            {
                Mend(stored, row, null, $"{status} in {place}.".TrimStart());
            }
        }

        Repeated = facts.Count - Fresh.Count - Mendings.Count(mending => mending.After is not null);
        Warnings =
        [
            .. Mendings.Where(IsAnotherTicket).Take(1).Select(mending => new Problem(
                place, mending.Row, null,
                Say($"{mending.Id} is on record at another mill or over a month away, so this may be another ticket."),
                Say("If numbers start again at each mill or each year, say so in the mapping."))),
            .. undone.Take(1).Select(row => new Problem(
                place, row.Row, null,
                Say($"{row.Fact.Id} has been corrected or voided since it was first sent like this. Such rows: {undone.Count}."),
                Say("They stay as they now stand. To change one back, correct it."))),
        ];
    }

    public List<NumberedFact> Fresh { get; } = [];

    public List<Mending> Mendings { get; } = [];

    public int Repeated { get; }

    public IReadOnlyList<Problem> Warnings { get; }

    public IReadOnlyList<FactEdit> Events => events;

    /// <summary>Stands for just these corrections and voids. Null where there are none.</summary>
    public string? Confirmation() =>
        Mendings.Count == 0 ? null : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Json.Write(Mendings))))[..16];

    private static bool IsAnotherTicket(Mending mending) =>
        mending is { Before: MillFact before, After: MillFact after }
        && (before.Mill != after.Mill || (before.At - after.At).Duration().TotalDays > MostDaysMoved);

    private void Mend(StoredFact stored, int row, Fact? fact, string reason)
    {
        // A correction stays in the original's stream, so that one stream orders a fact's history.
        if (stored.History.Mend(fact, reason) is { } e)
        {
            Mendings.Add(new(row, stored.History.Original.Id, stored.History.Current, (e as FactCorrected)?.Fact));
            events.Add(new(row, stored.Stream, e));
        }
    }

    private List<NumberedFact> Distinct(IReadOnlyList<NumberedFact> facts)
    {
        var first = new Dictionary<string, NumberedFact>();
        List<Problem> clashes =
        [
            .. facts.Where(row => !first.TryAdd(row.Fact.Id, row) && !FactHistory.Same(first[row.Fact.Id].Fact, row.Fact))
                .Take(Limits.Problems)
                .Select(row => new Problem(
                    place, row.Row, null, Say($"{row.Fact.Id} is also in row {first[row.Fact.Id].Row}, with other content."),
                    Say("Keep one, or have the mapping build the id from more columns."))),
        ];
        return clashes.Count == 0 ? [.. first.Values] : throw new ConflictException(clashes[0].ToMessage(), clashes);
    }
}
