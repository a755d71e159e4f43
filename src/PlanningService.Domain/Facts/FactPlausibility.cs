namespace PlanningService.Domain;

/// <summary>What is unlikely in a fact that is well formed. It is recorded all the same, since it may be true.</summary>
internal sealed class FactPlausibility(Case master)
{
    private const double WeeksInAMonth = 31 / 7.0;

    private readonly Dictionary<string, double> sawnMonthly = master.Mills.ToDictionary(
        row => row.Mill, row => row.SawCapacity * WeeksInAMonth);
    private readonly Lazy<ILookup<(string Log, string? Pattern), string?>> patterns = new(() =>
        master.Yields.ToLookup(row => (row.Log, (string?)row.Pattern), row => row.Mill));

    public IEnumerable<(string Column, Message Cause)> Of(Fact fact)
    {
        if (fact is LogArrival arrival && IsHuge(arrival.Mill, arrival.Accepted()))
        {
            yield return ("volume", Huge(arrival.Mill, arrival.Accepted()));
        }

        if (fact is not MillOutput output)
        {
            yield break;
        }

        if (IsHuge(output.Mill, output.LogVolume))
        {
            yield return ("log_volume", Huge(output.Mill, output.LogVolume));
        }

        if (output.Pattern is not null && !patterns.Value[(output.Log, output.Pattern)].Any(mill => mill is null || mill == output.Mill))
        {
            yield return ("pattern", Say($"{output.Mill} has no pattern '{output.Pattern}' for {output.Log}."));
        }

        if (output.LogVolume > 0 && output.Boards.Values.Sum() == 0)
        {
            yield return ("log_volume", Say("Logs were sawn, and no boards came of them."));
        }
    }

    private static Message Huge(string mill, double volume) => Say($"{volume:0.#} m³ is more than {mill} saws in a month.");

    /// <summary>A mill with no saw is a yard, and gives no scale.</summary>
    private bool IsHuge(string mill, double volume) => sawnMonthly[mill] > 0 && volume > sawnMonthly[mill];
}
