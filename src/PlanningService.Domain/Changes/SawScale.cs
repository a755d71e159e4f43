namespace PlanningService.Domain;

/// <summary>What each mill saws, as the scale against which a figure is large. A mill with no saw is a yard, and gives none.</summary>
internal sealed class SawScale(Case master)
{
    private const double WeeksInAMonth = 31 / 7.0;

    private readonly Dictionary<string, (double Weekly, int Days)> mills = master.Mills.ToDictionary(
        row => row.Mill, row => (row.SawCapacity, (WorkWeek.Parse(row.WorkDays) ?? WorkWeek.EveryDay).Days));

    public double InADay(string mill) => mills.TryGetValue(mill, out var saw) ? saw.Weekly / saw.Days : 0;

    public double InAMonth(string mill) => mills.GetValueOrDefault(mill).Weekly * WeeksInAMonth;

    public bool IsOverAMonth(string mill, double volume) => InAMonth(mill) > 0 && volume > InAMonth(mill);

    public Objection OverAMonth(string column, string mill, double volume) =>
        Objection.ToSlip(column, Say($"{volume:0.#} m³ is more than {mill} saws in a month."), new(volume, InAMonth(mill)));
}
