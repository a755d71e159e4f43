using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>How to read an uploaded map. The fields are the options of <c>sawplan stands</c>.</summary>
internal sealed record MapRequest(
    [Column("The field that names the stands. Blank: a usual one, such as stand or id.")] string? Id = null,
    [Column("Where the file has several.")] string? Layer = null,
    [Column("Stands this many metres apart are neighbours too.", Max = 10_000)] double Within = 0,
    [Column("Where the file does not say.")] MapUnits? Units = null,
    [Column("Features with the same name are parts of one stand.")] bool Merge = false,
    [Column("Stands that touch only at a point are neighbours too.")] bool Corners = false,
    [Column("Numbers the stands in the order of the file.")] bool Number = false)
{
    public Loaded<StandMap> Read(string name, byte[] bytes)
    {
        Simulation.Require.Within("within", Within, 0, 10_000, Say("in metres"));
        var options = new MapOptions { Id = Id, Within = Within, Units = Units, Merge = Merge, Corners = Corners, Number = Number };
        return StandMap.Read(MapFile.In(name, bytes, Layer), options);
    }
}
