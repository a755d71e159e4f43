namespace PlanningService.Optimization;

/// <summary>A stand in a season: what the search decides to open or not.</summary>
internal readonly record struct Opening(int Stand, int Season)
{
    /// <summary>A smaller share of a stand is the solver's noise.</summary>
    public const double Trace = 1e-9;
}

/// <summary>A partly opened stand.</summary>
internal readonly record struct UnsettledCut(Opening Opening, double Share, bool Clashes);
