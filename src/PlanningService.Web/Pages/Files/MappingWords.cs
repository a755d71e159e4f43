using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>What the pages call mappings and their parts.</summary>
internal static class MappingWords
{
    public static string Of(this Locale l, MappingTarget target) => target.Kind is { } kind ? l.Of(kind) : l.Label(target.Name);

    /// <summary>In one line: <c>volume ← Gross − Tare; mill = North</c>.</summary>
    public static string Of(this Locale l, Mapping mapping) => string.Join(
        "; ",
        from column in MappingTarget.Named(mapping.Into).Columns
        let rule = mapping.Columns.GetValueOrDefault(column.Name)
        where rule is not null
        let name = (l.Language == "es" ? SpanishNames.Of(column.Name) : column.Name).Replace('_', ' ')
        select rule switch
        {
            { Across: true } => $"{name} ← {l.T("One column for each").ToLower(l.Culture)}",
            { From: [] } => $"{name} = {rule.Value}",
            _ => $"{name} ← {string.Join(" + ", rule.From)}"
                + (rule.Less is null ? "" : $" − {rule.Less}") + (rule.Unit is null ? "" : $" ({rule.Unit})"),
        });

    public static string Unit(this Locale l, string basis) => basis == "tonne" ? l.T("tonne") : basis;
}
