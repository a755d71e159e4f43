namespace PlanningService.Tables;

/// <summary>Which features of a map make which stand.</summary>
internal static class StandNames
{
    private static readonly string[] Usual = ["stand", "standid", "rodal", "idrodal", "id", "name"];

    /// <summary>As the map spells it.</summary>
    public static string Field(MapFile map, string name) =>
        Find(map, name) ?? throw new BadInputException(map.Name, name, Say("No feature has this field."), Known(map));

    public static IReadOnlyList<IGrouping<string, MapFeature>> Group(MapFile map, MapOptions options, Remarks remarks)
    {
        if (options.Number)
        {
            return Numbered(map);
        }

        var id = options.Id is null
            ? Usual.Select(name => Find(map, name)).FirstOrDefault(field => field is not null && !IsUnfilled(map, field))
            : Field(map, options.Id);
        if (id is null)
        {
            remarks.Warn(
                new(
                    map.Name,
                    null,
                    null,
                    Say("No field names the stands, so they are numbered in the order of the file."),
                    Say($"Name one with --id. {Known(map)}")));
            return Numbered(map);
        }

        var names = new Names();
        var column = RowType.Of(typeof(StandRow)).Columns[0];
        string? Name(MapFeature feature)
        {
            var name = feature.Fields.GetValueOrDefault(id) switch
            {
                null => new BadCell(Say("This feature has no name."), Say("Fill it in, or choose another field with --id.")),
                var text when text.Contains('\ufffd') => new BadCell(
                    Say($"'{text}' has letters that cannot be read."),
                    Say("Export it in UTF-8, or put a .cpg file beside the .shp that holds its code page, such as 1252.")),
                var text => CellValue.Read(text, column, default, Zone.Utc),
            };
            if (name is BadCell bad)
            {
                remarks.Refuse(new(map.Name, feature.Number, id, bad.Cause, bad.Mend));
            }

            return name is string good ? names.Add(good) : null;
        }

        List<IGrouping<string, MapFeature>> stands =
        [
            .. map.Features.GroupBy(feature => Name(feature) ?? "").Where(stand => stand.Key != ""),
        ];
        foreach (var stand in options.Merge ? [] : stands)
        {
            foreach (var repeat in stand.Skip(1))
            {
                var cause = Say($"'{stand.Key}' is also the name of row {stand.First().Number}.");
                remarks.Refuse(
                    new(
                        map.Name,
                        repeat.Number,
                        id,
                        cause,
                        Say("Add --merge if they are parts of one stand. Or choose another field with --id, or add --number.")));
            }
        }

        return stands;
    }

    private static List<IGrouping<string, MapFeature>> Numbered(MapFile map) =>
        [.. map.Features.GroupBy(feature => Column.Text(feature.Number))];

    /// <summary>A GIS gives a new layer an id field, and leaves it at 0.</summary>
    private static bool IsUnfilled(MapFile map, string field) =>
        map.Features.Count > 1 && map.Features.All(feature => feature.Fields.GetValueOrDefault(field) is null or "0");

    private static List<string> Fields(MapFile map) => [.. map.Features.SelectMany(feature => feature.Fields.Keys).Distinct()];

    private static string? Find(MapFile map, string name) =>
        Fields(map).Where(field => Units.KeyOf(field) == Units.KeyOf(name)).OrderBy(field => field != name).FirstOrDefault();

    private static Message Known(MapFile map) =>
        Fields(map) is [_, ..] fields ? Say($"Its fields are {string.Join(", ", fields.Take(30))}.") : Say("It has no fields.");
}
