using System.Globalization;

namespace PlanningService.Tables;

/// <summary>Takes each stand's age and curve from the fields of its largest feature.</summary>
internal sealed class StandGrowth(MapFile map, MapOptions options, Remarks remarks)
{
    private readonly string? ageField = options.Age is null ? null : StandNames.Field(map, options.Age);
    private readonly string[] curveFields = [.. options.Curve.Select(name => StandNames.Field(map, name))];
    private readonly Dictionary<string, List<YieldCurveRow>> curves = [];

    public (List<StandRow> Stands, List<YieldCurveRow> Curves) Of(IReadOnlyList<IGrouping<string, MapFeature>> stands, List<StandRow> rows)
    {
        var grown = rows.Zip(stands, (row, parts) => Grown(row, parts.MaxBy(part => part.Shape!.Area)!)).ToList();
        if (curveFields.Length > 0 && grown.Where(row => row.Curve is null).Select(row => row.Stand).ToList() is [_, ..] without)
        {
            remarks.Warn(
                new(map.Name, null, curveFields[^1], Say($"No curve fits {Names.Some(without)}."), Say(
                    "Give their yields in stand_yields.")));
        }

        return (grown, [.. curves.Values.SelectMany(points => points)]);
    }

    private StandRow Grown(StandRow row, MapFeature feature) => row with { Age = Age(feature), Curve = Curve(feature) };

    private double? Age(MapFeature feature)
    {
        if (ageField is null || !feature.Fields.TryGetValue(ageField, out var text))
        {
            return null;
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var age) && age is >= 0 and <= 1e4)
        {
            return age;
        }

        remarks.Refuse(new(map.Name, feature.Number, ageField, Say($"'{text}' is not an age in years."), Say("Mend it in your GIS.")));
        return null;
    }

    private string? Curve(MapFeature feature)
    {
        string[] themes = [.. curveFields.Select(field => feature.Fields.GetValueOrDefault(field, ""))];
        var name = Names.Tidy(string.Join(' ', themes));
        if (name != "" && options.Yields is { } yields && !curves.ContainsKey(name))
        {
            curves[name] = yields.For(themes, name);
        }

        return name == "" || curves.GetValueOrDefault(name) is [] ? null : name;
    }
}
