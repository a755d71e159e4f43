namespace PlanningService.Optimization;

/// <summary>A stand in a season: what the search decides to open or not.</summary>
internal readonly record struct StandCut(int Stand, int Season)
{
    /// <summary>A smaller share of a stand is the solver's noise.</summary>
    public const double Trace = 1e-9;
}

/// <summary>A partly opened stand.</summary>
/// <param name="BreaksARule">No plan can have it as it is. Otherwise it only pays too little of its stand_cost.</param>
internal readonly record struct UnsettledCut(StandCut Cut, double Share, bool BreaksARule);
