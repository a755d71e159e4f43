using PlanningService.Optimization;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Simulation;
using PlanningService.Storage;

namespace PlanningService.Studies;

/// <summary>
/// Works through the studies, one at a time over all nodes. What-ifs have a runner of their own, so they never wait behind a tuning.
/// </summary>
internal sealed class StudyRunner(
    bool quick,
    Database database,
    StudyStore studies,
    PlanStore plans,
    Solvers solvers,
    Wakeups wakeups,
    ILogger<StudyRunner> log
) : Loop(wakeups, log)
{
    protected override async Task<bool> Step(CancellationToken stopping) =>
        await studies.Next(quick) is not null && await database.Alone(quick ? "what-ifs" : "studies", async () =>
        {
            if (await studies.Next(quick) is { } id && await studies.Inputs(id) is { } c)
            {
                await Run(await studies.Get(id) with { State = StudyState.Running }, c, stopping);
            }

            return true;
        });

    private async Task Run(Study study, Case c, CancellationToken stopping)
    {
        using var wanted = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Step? progress = null;
        var work = Answer(study, c, step => progress = step, wanted.Token);
        try
        {
            while (await studies.Save(study with { Progress = progress }))
            {
                if (await Task.WhenAny(work, Task.Delay(Poll / 2, stopping)) == work)
                {
                    await studies.Save(study with { State = StudyState.Done, Result = await work });
                    return;
                }

                stopping.ThrowIfCancellationRequested();
            }
        }
        catch (Exception e) when (!Database.IsOutage(e) && !stopping.IsCancellationRequested)
        {
            var expected = e is SolverException || Failures.IsRefusal(e);
            log.LogWarning(expected ? null : e, "The study {Study} failed: {Reason}", study.Id, e.Message);
            await studies.Save(study with { State = StudyState.Failed, Error = expected ? Message.Of(e) : Failures.OurOwn });
        }
        finally
        {
            await wanted.CancelAsync();
            await ((Task)work).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task<StudyResult> Answer(Study study, Case c, Action<Step> progress, CancellationToken cancel)
    {
        RunBatch runs = async (requests, oneDone, stop) =>
            await solvers.RunAll<RunResult>([.. requests.Select(request => new RunJob(request))], oneDone, stop);
        return study.Request.Kind switch
        {
            StudyKind.WhatIf => new(WhatIf: await WhatIf(study, c, cancel)),
            StudyKind.Frontier => new(Frontier: await Frontier(study.Request, c, progress, cancel)),
            StudyKind.Backtest => new(Backtest: await Backtest.Run(c, study.Request.ForBacktest(), runs, progress, cancel)),
            _ => new(Tune: await Tuning.Run(c, study.Request.ForTuning(), runs, progress, cancel)),
        };
    }

    /// <summary>The position is solved as it is too, so that the change is all that sets the two plans apart.</summary>
    private async Task<WhatIfResult> WhatIf(Study study, Case c, CancellationToken cancel)
    {
        var before = (await plans.Result(study.PlanId!))!;
        var position = await studies.Baseline(study.Id);
        if (position is not null)
        {
            before = await solvers.Run<PlanResult>(
                new PlanJob(Level.Tactical, position, null, before.Mill!.AsStart(), Explain: true), cancel);
        }

        var after = await solvers.Run<PlanResult>(new PlanJob(Level.Tactical, c, null, before.Mill, Explain: true), cancel);
        var changed = Money.WithEarlierLogsAt((position ?? c).LogPrices, c, after.Mill!);
        return new(before.Mill!.AsShown(), changed.AsShown(), PlanChanges.Lines(before, after, Level.Tactical));
    }

    /// <summary>One job per deviation, which shares out the work and gives progress.</summary>
    private async Task<FrontierResult> Frontier(StudyRequest request, Case c, Action<Step> progress, CancellationToken cancel)
    {
        var deviations = Simulation.Frontier.UsualDeviations;
        var parts = await solvers.RunAll<FrontierResult>(
            [
                .. deviations.Select(deviation => new FrontierJob(
                    c, new() { Seed = request.Seed, Scenarios = request.Scenarios, Deviations = [deviation] })),
            ],
            Simulation.Work.Counter(Say("Deviations"), deviations.Count, progress),
            cancel);
        return parts[0] with
        {
            Options = parts[0].Options with { Deviations = deviations },
            Points = [.. parts.SelectMany(part => part.Points)],
        };
    }
}
