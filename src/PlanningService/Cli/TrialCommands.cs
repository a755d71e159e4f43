using System.CommandLine;
using PlanningService.Reports;
using PlanningService.Simulation;

namespace PlanningService.Cli;

/// <summary>The two commands that run the closed loop.</summary>
internal sealed class TrialCommands(Terminal terminal)
{
    private readonly CaseOptions options = new(terminal);
    private readonly SimulationOptions simulation = new(terminal);
    private readonly Option<int> runs = SimulationOptions.Count("--runs", "Simulated runs of each policy", new TrialOptions().Runs);
    private readonly Option<int> weeks = SimulationOptions.Count(
        "--weeks", $"Weeks in a run. The first {RunRequest.WarmUpWeeks} are not counted", RunRequest.UsualWeeks);
    private readonly Option<string?> forecastError = new("--forecast-error")
    {
        Description = "How far a month's demand strays from its forecast. Default: 0",
        HelpName = "SHARE",
    };

    public Command Backtest()
    {
        var policies = new Option<string?>("--policies")
        {
            Description = "The policies to compare. Default: all",
            HelpName = string.Join(',', BacktestOptions.EveryPolicy),
        };
        var description = Commands.Described(
            "Plans week after week in a simulated world, and compares policies.",
            "backtest mill.xlsx --chart backtest.svg",
            "backtest mill.xlsx --policies current --set gamma=3");
        return Command("backtest", description, policies).Does((parsed, cancel) =>
        {
            var asked = Read(
                parsed,
                new BacktestOptions
                {
                    Policies = parsed.GetValue(policies)?.Split(',', StringSplitOptions.TrimEntries)
                        ?? BacktestOptions.EveryPolicy,
                });
            var loaded = options.MillCase(parsed);
            var c = loaded.Value;
            var currency = loaded.Value.Settings.Currency;
            terminal.Warn([.. Outlook.Warnings(c, asked.Weeks)]);
            var result = terminal.Watch(progress =>
                Simulation.Backtest.Run(c, asked, null, progress, cancel).GetAwaiter().GetResult());
            result = result with { Warnings = loaded.WarningsWith(result.Warnings) };
            options.Deliver(
                parsed, result, () => Show(result.Options, result.Policies, currency), () => BacktestReport.Tables(result, currency));
            simulation.Draw(parsed, () => BacktestReport.Chart(result));
        });
    }

    public Command Tune()
    {
        var usual = new TuneOptions();
        var onTime = new Option<string?>("--on-time")
        {
            Description = $"The share of demand to ship in its week. Default: {usual.OnTime}",
            HelpName = "SHARE",
        };
        var candidates = SimulationOptions.Count("--candidates", "The most settings to try", usual.Candidates);
        var description = Commands.Described(
            "Finds the cheapest protection that is on time often enough, and proves it on fresh draws.", "tune mill.xlsx --on-time 0.995");
        return Command("tune", description, onTime, candidates).Does((parsed, cancel) =>
        {
            var asked = Read(
                parsed,
                new TuneOptions
                {
                    OnTime = SimulationOptions.Share(parsed, onTime) ?? usual.OnTime,
                    Candidates = parsed.GetValue(candidates),
                });
            var loaded = options.MillCase(parsed);
            var c = loaded.Value;
            var currency = loaded.Value.Settings.Currency;
            terminal.Warn([.. Outlook.Warnings(c, asked.Weeks)]);
            var result = terminal.Watch(progress => Tuning.Run(c, asked, null, progress, cancel).GetAwaiter().GetResult());
            result = result with { Warnings = loaded.WarningsWith(result.Warnings) };
            options.Deliver(parsed, result, () => Show(result, currency), () => BacktestReport.Tables(result, currency));
            simulation.Draw(parsed, () => BacktestReport.Chart(result));
        });
    }

    private Command Command(string name, string description, params Option[] more) =>
        options.Command(name, description, [.. more, runs, weeks, forecastError, .. simulation.All]);

    private T Read<T>(ParseResult parsed, T own)
        where T : TrialOptions
    {
        var asked = (TrialOptions)own with
        {
            Seed = simulation.Seed(parsed),
            Runs = parsed.GetValue(runs),
            Weeks = parsed.GetValue(weeks),
            ForecastError = SimulationOptions.Share(parsed, forecastError) ?? 0,
        };
        asked.Check();
        return (T)asked;
    }

    private void Show(TrialOptions asked, IReadOnlyList<Score> policies, string currency)
    {
        terminal.Show(BacktestReport.Summary(asked, policies, currency));
        terminal.Print(
            policies.Select(policy =>
                Verbatim($"{policy.Name}: {string.Join(' ', policy.Settings.Select(setting => "--set " + setting))}")));
    }

    private void Show(TuneResult result, string currency)
    {
        Show(result.Options, result.Policies, currency);
        terminal.Print(Verbatim(""), BacktestReport.Verdict(result, currency));
    }
}
