using System.Diagnostics;
using System.Text.Json.Serialization;
using PlanningService.Optimization;
using PlanningService.Simulation;

namespace PlanningService.Planning;

/// <summary>Work for a solver. It carries all its inputs, so any process can do it.</summary>
[JsonPolymorphic]
[JsonDerivedType(typeof(PlanJob), "plan")]
[JsonDerivedType(typeof(RunJob), "run")]
[JsonDerivedType(typeof(PromiseJob), "promise")]
[JsonDerivedType(typeof(FrontierJob), "frontier")]
internal abstract record Job
{
    /// <summary>A job of many solves may take as long as this many that each reach the time limit.</summary>
    protected const int SolvesAllowed = 10;

    /// <summary>The longest that it should take.</summary>
    public abstract TimeSpan Limit();

    /// <summary>Its own limit, and time to start, build the model and check the plan.</summary>
    public TimeSpan Patience() => (Limit() * 1.25) + TimeSpan.FromSeconds(15);

    public abstract object Run(SolveOptions options);
}

internal sealed record PlanJob(Level Level, Case? Case, HarvestCase? Forest, MillPlan? Previous = null, bool Explain = false) : Job
{
    public override TimeSpan Limit() => TimeSpan.FromSeconds(Case?.Settings.TimeLimit ?? Forest!.Settings.TimeLimit);

    public override object Run(SolveOptions options)
    {
        var timer = Stopwatch.StartNew();
        var mill = Case is null ? null : MillPlanner.Plan(Case, Level, options with { Previous = Previous, Explain = Explain });
        var harvest = Forest is null ? null : HarvestPlanner.Plan(Forest, options: options);
        return new PlanResult(mill, harvest, timer.Elapsed.TotalSeconds, Resources.Version);
    }
}

/// <summary>One run of a backtest.</summary>
internal sealed record RunJob(RunRequest Request) : Job
{
    public override TimeSpan Limit() => TimeSpan.FromSeconds(Request.Case.Settings.TimeLimit) * SolvesAllowed;

    public override object Run(SolveOptions options) => ClosedLoop.Run(Request, options.Cancel);
}

internal sealed record FrontierJob(Case Case, FrontierOptions Options) : Job
{
    public override TimeSpan Limit() => TimeSpan.FromSeconds(Case.Settings.TimeLimit) * SolvesAllowed;

    public override object Run(SolveOptions options) => Frontier.Run(Case, Options, null, options.Cancel);
}

internal sealed record PromiseJob(Case Case, Enquiry Enquiry) : Job
{
    public override TimeSpan Limit() => TimeSpan.FromSeconds(Case.Settings.TimeLimit);

    public override object Run(SolveOptions options) => Promiser.Answer(Case, Enquiry, options.Cancel);
}
