using System.Text.Json;
using System.Text.Json.Serialization;
using PlanningService.Setup;
using PlanningService.Simulation;
using PlanningService.Tables;

namespace PlanningService.Studies;

internal enum StudyKind { WhatIf, Frontier, Backtest, Tune }

/// <summary>Multiplies a figure of one board or log, or of all where none is named.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record Scaling([property: JsonRequired] double Factor, string? Name = null);

/// <summary>
/// A question about a copy of the company. The changes apply to every kind; each of the options is for the kinds that have it as a flag.
/// </summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record StudyRequest([property: JsonRequired] StudyKind Kind)
{
    private const double MostFactor = 100;

    /// <summary>By their names in a case.</summary>
    public Dictionary<string, JsonElement>? Settings { get; init; }

    /// <summary>Of the forecast. Sales orders stay as they are.</summary>
    public IReadOnlyList<Scaling>? Demand { get; init; }

    public IReadOnlyList<Scaling>? BoardPrices { get; init; }

    public IReadOnlyList<Scaling>? LogPrices { get; init; }

    public IReadOnlyList<DowntimeRow>? Downtime { get; init; }

    public int Seed { get; init; } = 1;

    public int Runs { get; init; } = new TrialOptions().Runs;

    public int Weeks { get; init; } = RunRequest.UsualWeeks;

    public double ForecastError { get; init; }

    public double OnTime { get; init; } = new TuneOptions().OnTime;

    public int Candidates { get; init; } = new TuneOptions().Candidates;

    public int Scenarios { get; init; } = new FrontierOptions().Scenarios;

    public IReadOnlyList<string>? Policies { get; init; }

    public BacktestOptions ForBacktest() =>
        new()
        {
            Seed = Seed,
            Runs = Runs,
            Weeks = Weeks,
            ForecastError = ForecastError,
            Policies = Policies ?? BacktestOptions.EveryPolicy,
        };

    public TuneOptions ForTuning() =>
        new() { Seed = Seed, Runs = Runs, Weeks = Weeks, ForecastError = ForecastError, OnTime = OnTime, Candidates = Candidates };

    /// <summary>The changed copy, which meets every check that a loaded file does.</summary>
    public Case Applied(Case c)
    {
        ForBacktest().Check();
        ForTuning().Check();
        Require.Within("--scenarios", Scenarios, 1, StressTest.MostScenarios);
        var boards = new Names(c.Boards.Select(row => row.Board));
        var logs = new Names(c.Logs.Select(row => row.Log));
        var demand = Factors(Demand, "demand", boards);
        var boardPrice = Factors(BoardPrices, "boardPrices", boards);
        var logPrice = Factors(LogPrices, "logPrices", logs);
        var changed = c with
        {
            Forecast = [.. c.Forecast.Select(row => row with { Volume = row.Volume * demand(row.Board) })],
            Boards = [.. c.Boards.Select(row => row with { Price = row.Price * boardPrice(row.Board) })],
            BoardPrices = [.. c.BoardPrices.Select(row => row with { Price = row.Price * boardPrice(row.Board) })],
            LogPrices = [.. c.LogPrices.Select(row => row with { Price = row.Price * logPrice(row.Log) })],
            Downtime =
            [
                .. c.Downtime,
                .. (Downtime ?? []).Select(row =>
                    row is not null && row.From != default
                        ? row
                        : throw new BadInputException("study", "downtime", Say("A stop needs a first day."))),
            ],
        };
        return MillCases
            .Read(
                CaseTables.AsSources(Case.Schema, changed),
                new ReadOptions { Overrides = MasterEditor.Overrides(Settings ?? []), OverridesFrom = "settings" })
            .Value;
    }

    private static Func<string, double> Factors(IReadOnlyList<Scaling>? stated, string field, Names names)
    {
        Scaling Checked(Scaling? scaling) => scaling switch
        {
            not { Factor: >= 0 and <= MostFactor } =>
                throw new BadInputException("study", field, Say($"A factor is from 0 to {MostFactor}."), Say("Write 1.1 for 10% more.")),
            { Name: { } name } =>
                scaling with
                {
                    Name = names.Find(name) ?? throw new BadInputException("study", field, Say($"'{name}' is not in the case.")),
                },
            _ => scaling,
        };
        var scalings = (stated ?? []).Select(Checked).ToList();
        return name =>
            scalings.Where(scaling => (scaling.Name ?? name) == name).Aggregate(1.0, (product, scaling) => product * scaling.Factor);
    }
}
