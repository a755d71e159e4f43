using System.Globalization;
using PlanningService.Reports;

namespace PlanningService.Pages;

/// <summary>Two plans side by side.</summary>
internal static class Comparison
{
    public static ITable Money(string firstName, MillPlan first, string secondName, MillPlan second, Locale l) =>
        new Table<MoneyLine>("money", l.T("Money"), PlanAccounts.Of(first, second), l)
            .Whole()
            .Strong(line => line.IsSum)
            .Note(l.T("Discounted. Penalties and credits only steer the plan."))
            .Text(l.T("Item"), line => line.Name)
            .Number(firstName, first.Currency, line => line.Amount(first))
            .Number(secondName, second.Currency, line => line.Amount(second))
            .Change(l.T("Difference"), second.Currency, line => line.Amount(second) - line.Amount(first));

    public static ITable Lines(string firstName, string secondName, IReadOnlyList<LineChange> lines, Locale l)
    {
        var unit = lines.Any(line => line.Kind == "cut") ? "ha" : "m³";
        string Kind(LineChange line) =>
            line.Kind switch
            {
                "order" => l.T("Log order"),
                "sawing" => l.T("Sawing"),
                "late" => l.T("Late"),
                "work" => l.T("Process"),
                _ => l.T("Harvest"),
            };
        return new Table<LineChange>("lines", l.T("What changes in the plan"), lines, l)
            .Note(l.T("The largest first, over the periods that both plans cover alike."))
            .Empty(l.T("The plans are the same."))
            .Text(l.T("Kind"), Kind)
            .Text(l.T("When"), line => line.Kind == "cut" ? line.When : When(line))
            .Text(l.T("What"), line => line.What)
            .Number(firstName, unit, line => line.Before, 1)
            .Number(secondName, unit, line => line.After, 1)
            .Change(l.T("Difference"), unit, line => line.After - line.Before, 1);
    }

    /// <summary>The month or the week of a mill plan's line.</summary>
    public static object When(LineChange line) => Month.Parse(line.When) ?? (object)DateOnly.Parse(line.When, CultureInfo.InvariantCulture);
}
