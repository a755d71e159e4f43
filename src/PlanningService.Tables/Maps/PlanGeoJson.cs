using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PlanningService.Tables;

/// <summary>A harvest plan for a GIS: one feature per stand, in the coordinates that the stands came in.</summary>
internal static class PlanGeoJson
{
    public const string MediaType = "application/geo+json";

    /// <summary>How every such file begins, by which it is known again.</summary>
    public const string Opening = $$"""{"type":"FeatureCollection","generator":"{{Generator}}",""";

    private const string Generator = "Sawplan harvest plan";

    /// <param name="season">The one in which each stand's state is given. Null is the first.</param>
    public static string Write(HarvestCase c, HarvestPlan plan, string? season = null, CultureInfo? culture = null)
    {
        var states = new StandStates(c, plan);
        var cuts = plan.Cuts.ToLookup(cut => cut.Stand);
        var map = new JsonObject { ["type"] = "FeatureCollection", ["generator"] = Generator };
        if (c.Settings.Crs is { } crs && !CoordinateSystem.IsWgs84(crs))
        {
            // RFC 7946 knows only longitude and latitude on WGS 84. This is how GeoJSON named other systems before it.
            map["crs"] = new JsonObject { ["type"] = "name", ["properties"] = new JsonObject { ["name"] = crs } };
        }

        map["features"] = new JsonArray([
            .. from stand in c.Stands
            let state = states.Of(stand.Stand, season)
            select new JsonObject
            {
                ["type"] = "Feature",
                ["id"] = stand.Stand,
                ["properties"] = new JsonObject
                {
                    ["stand"] = stand.Stand,
                    ["area"] = stand.Area,
                    ["season"] = cuts[stand.Stand].MaxBy(cut => cut.Area)?.Season,
                    ["areaCut"] = Math.Round(cuts[stand.Stand].Sum(cut => cut.Area), 4),
                    ["statusIn"] = season ?? plan.Seasons[0].Season,
                    ["status"] = Column.Text(state.Status),
                    ["opening"] = state.Opening?.Number,
                    ["openingArea"] = state.Opening is { } opening ? Math.Round(opening.Ground.Area, 4) : null,
                    ["reason"] = state.Why is null ? null : Column.Text(state.Why.Reason),
                    ["why"] = state.Why?.Why.In(culture ?? CultureInfo.InvariantCulture),
                    ["cuts"] = new JsonArray([
                        .. cuts[stand.Stand]
                            .Select(cut => new JsonObject { ["season"] = cut.Season, ["area"] = Math.Round(cut.Area, 4) }),
                    ]),
                },
                ["geometry"] = JsonSerializer.SerializeToNode(StandShapes.Of(stand), GeoJsonStands.Shapes),
            },
        ]);
        return map.ToJsonString();
    }
}
