using PlanningService.Simulation;
using Spectre.Console;

namespace PlanningService.Cli;

internal static class ProgressBars
{
    /// <summary>A bar per stage on standard error. A log file gets a line per stage.</summary>
    public static T Watch<T>(this Terminal terminal, Func<Action<Step>, T> work)
    {
        if (!terminal.IsLive)
        {
            return work(step =>
            {
                if (step.Done == 0)
                {
                    terminal.Tell(step.Total > 1 ? Say($"{step.Stage}: {step.Total} to do") : step.Stage);
                }
            });
        }

        var console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes });
        return console
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask? bar = null;
                return work(step =>
                {
                    bar =
                        step.Done == 0 || bar is null
                            ? context.AddTask(Markup.Escape(step.Stage.In(terminal.Reader)), maxValue: Math.Max(1, step.Total))
                            : bar;
                    bar.Value = step.Done;
                });
            });
    }
}
