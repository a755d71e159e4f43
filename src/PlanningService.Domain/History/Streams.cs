namespace PlanningService.Domain;

/// <summary>The event streams. They are cut so that mills do not contend.</summary>
internal static class Streams
{
    public const string Master = "master";
    public const string Demand = "demand";
    public const string Orders = "orders";
    public const string Forest = "forest";
    public const string Harvested = "harvested";
    public const string Access = "access";
    public const string Mappings = "mappings";
    public const string MillPrefix = "mill/";
    public const string PlanPrefix = "plan/";

    public static string Plan(string id) => PlanPrefix + id;

    public static string Of(Fact fact) => fact switch
    {
        MillFact at => MillPrefix + at.Mill,
        ForestFact => Harvested,
        _ => Demand,
    };

    public static bool HoldsFacts(string stream) =>
        stream is Demand or Harvested || stream.StartsWith(MillPrefix, StringComparison.Ordinal);
}
