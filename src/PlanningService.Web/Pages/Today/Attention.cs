using PlanningService.Bus;
using PlanningService.Hosting;
using PlanningService.Reports;
using PlanningService.Setup;

namespace PlanningService.Pages;

internal sealed record Concern(Tone Tone, string Title, string? Link, params IReadOnlyList<string> Details);

/// <summary>What a planner should look at today, the gravest first.</summary>
internal sealed class Attention(Locale l, DateOnly today)
{
    private const double Least = PlanOutlook.Least;
    private const int MostDetails = 3;

    public List<Concern> Of(
        IReadOnlyList<Freshness> levels, IReadOnlyList<LogOrder> firm, Standing standing, IReadOnlyList<PlanSummary> failing,
        Health health, IReadOnlyList<Undelivered> deadAddresses)
    {
        IEnumerable<Concern> all =
        [
            .. failing.Select(Failed),
            .. levels.SelectMany(Waiting),
            .. Unsent(health),
            .. Unmailed(deadAddresses),
            .. Refused(health.RefusedMessages),
            .. Overdue(standing.Books),
            .. levels.Reverse().SelectMany(level => Late(level.InForce)),
            .. Yards(levels[1].InForce),
            .. Orders(firm),
            .. Forest(levels.ElementAtOrDefault(2)?.InForce?.Result.Harvest),
            .. standing.Notices.GroupBy(notice => notice.Kind).Select(OfNotices),
            .. Bottlenecks(levels[0].InForce),
        ];
        return
        [
            .. all.OrderBy(concern =>
                concern.Tone switch
                {
                    Tone.Bad => 0,
                    Tone.Warn => 1,
                    _ => 2,
                }),
        ];
    }

    /// <param name="trouble">Why the watched folder cannot be used.</param>
    public IEnumerable<Concern> OfFiles(List<ReceivedFile> failed, string? trouble)
    {
        if (trouble is not null)
        {
            yield return new(Tone.Bad, l.T("The watched folder cannot be used"), FilesPage.Path, trouble);
        }

        if (failed.Count > 0)
        {
            yield return new(
                Tone.Bad, l.T("Files in the watched folder were not loaded: {0:N0}", failed.Count), FilesPage.Path,
                Some(failed, file =>
                    l.Message(file.Outcome[0]) is var why && why.StartsWith(file.Name, StringComparison.Ordinal)
                        ? why
                        : $"{file.Name}: {why}"));
        }
    }

    private Concern Failed(PlanSummary plan) =>
        new(
            Tone.Bad,
            l.T("{0}: the last cycle failed", l.Of(plan.Level)),
            PlanPage.Url(plan.Id),
            l.Message(plan.Error!),
            plan.DueAt is { } retry
                ? l.T("Nothing was published. It is tried again on {0}.", l.Instant(retry))
                : l.T("Nothing was published, and it will not be tried again by itself."));

    private IEnumerable<Concern> Waiting(Freshness level) =>
        level switch
        {
            { Latest: { State: PlanState.Draft } draft } =>
            [
                new(
                    Tone.Warn,
                    l.T("{0}: a draft waits for approval", l.Of(level.Level)),
                    PlanPage.Url(draft.Id, draft.Held is null ? null : "logs"),
                    [.. Some([.. draft.Held ?? []], l.Message), l.T("Nothing goes out until it is published.")]),
            ],
            { Overdue: true, IsWorking: false, InForce.Summary.FinishedAt: { } made } =>
            [
                new(
                    Tone.Warn,
                    l.T("{0}: out of date", l.Of(level.Level)),
                    null,
                    l.T("It was made on {0}. Plan again to take in what has happened since.", l.Instant(made))),
            ],
            { InForce: null, Latest: null, Level: Level.Tactical } => [new(Tone.Warn, l.T("There is no plan yet"), "/setup")],
            _ => [],
        };

    private IEnumerable<Concern> Unsent(Health health) =>
        health.OutboxLagSeconds < HealthMonitor.LongestFairLag
            ? []
            :
            [
                new(
                    Tone.Bad,
                    l.T("Messages are not going out"),
                    null,
                    [
                        l.T(
                            "The oldest has waited {0:N0} min for the broker or the mail server. None is lost; they go once it is back.",
                            health.OutboxLagSeconds / 60),
                        .. health.Causes.Select(l.Message),
                    ]),
            ];

    private IEnumerable<Concern> Unmailed(IReadOnlyList<Undelivered> dead) => dead.Count == 0 ? [] :
    [
        new(Tone.Warn, l.T("The weekly plan could not be mailed"), "/setup", [.. dead.Select(each => $"{each.Address}: {each.Reason}")]),
    ];

    private IEnumerable<Concern> Refused(int count) => count == 0 ? [] :
    [
        new(Tone.Warn, l.T("Messages from the bus were refused: {0:N0}", count), RefusedPage.Path, l.T("What they say is not on record.")),
    ];

    private IEnumerable<Concern> Late(SolvedPlan? solved)
    {
        if (solved is not { Result.Mill: { } plan, Summary: { Level: var level } summary })
        {
            return [];
        }

        var worst = Lateness
            .Of(plan)
            .Where(late => late.Volume >= Least && plan.Periods[late.Period].To >= today)
            .GroupBy(late => late.Board, (_, periods) => periods.MaxBy(late => late.Volume)!)
            .OrderByDescending(late => late.Volume)
            .ToList();
        var boards = l.Some(worst.Select(late => late.Board));
        return worst.Count == 0
            ? []
            :
            [
                new(
                    level == Level.Operational ? Tone.Bad : Tone.Warn,
                    level == Level.Operational
                        ? l.T("Late in the coming weeks: {0}", boards)
                        : l.T("Late in the coming months: {0}", boards),
                    PlanPage.Url(summary.Id, "limits"),
                    Some(worst, late =>
                        l.T("{0}: {1} unshipped on {2}.", late.Board, l.Volume(late.Volume), l.ShortDay(plan.Periods[late.Period].To))
                        + " "
                        + late.Why(l, plan))),
            ];
    }

    private IEnumerable<Concern> Overdue(Books books)
    {
        var lines = PlanOutlook.Overdue(books.SalesOrders, today).ToList();
        if (lines.Count > 0)
        {
            yield return new(
                Tone.Bad,
                l.T("Sales orders are overdue: {0}", l.Some(lines.Select(line => line.Order).Distinct())),
                "/sales",
                Some(lines, line => l.T(
                    "{0}: {1} of {2} were due on {3}.",
                    line.Order, l.Volume(line.Volume - line.Shipped), line.Board, l.ShortDay(line.Due))));
        }
    }

    private IEnumerable<Concern> Yards(SolvedPlan? weekly)
    {
        if (weekly?.Result.Mill is not { } plan)
        {
            return [];
        }

        var empty = PlanOutlook.EmptyYards(plan, today).GroupBy(line => (line.Period, line.Mill)).ToList();
        return empty.Count == 0
            ? []
            :
            [
                new(
                    Tone.Warn,
                    l.T("Logs run out at {0}", l.Some(empty.Select(yard => yard.Key.Mill).Distinct())),
                    Visit.Url("/week", ("mill", empty[0].Key.Mill), ("week", Period.MondayOf(plan.Periods[empty[0].Key.Period].From))),
                    Some(empty, yard =>
                        l.T(
                            "{0} has no {1} left on {2}.",
                            yard.Key.Mill,
                            l.Some(yard.Select(line => line.Log)),
                            l.ShortDay(plan.Periods[yard.Key.Period].To)))),
            ];
    }

    private IEnumerable<Concern> Orders(IReadOnlyList<LogOrder> firm)
    {
        if (firm.Where(order => order.Confirmed is null).ToList() is { Count: > 0 } open)
        {
            yield return new(
                Tone.Warn,
                open.Count == 1 ? l.T("A firm order is not confirmed") : l.T("{0:N0} firm orders are not confirmed", open.Count),
                "/orders?show=unconfirmed",
                Some([.. open.GroupBy(order => (order.Key.Supplier, order.Key.Month))], same =>
                    $"{same.Key.Supplier}, {l.Month(same.Key.Month)}: {l.Volume(same.Sum(order => order.Volume))}."));
        }

        if (firm.Where(order => order.Confirmed < order.Volume).ToList() is { Count: > 0 } cut)
        {
            yield return new(
                Tone.Warn,
                l.T("Suppliers have cut firm orders by {0}", l.Volume(cut.Sum(order => order.Volume - order.Promised()))),
                "/orders?show=cut",
                Some(cut, order =>
                    l.T(
                        "{0} will bring {1} of the {2} of {3} ordered for {4} in {5}.",
                        order.Key.Supplier,
                        l.Volume(order.Promised()),
                        l.Volume(order.Volume),
                        order.Key.Log,
                        order.Key.Mill,
                        l.Month(order.Key.Month))));
        }
    }

    private IEnumerable<Concern> Forest(HarvestPlan? plan) =>
        plan?.Shortfalls.Where(line => line.Volume >= Least).OrderByDescending(line => line.Volume).ToList() is { Count: > 0 } lacking
            ?
            [
                new(
                    Tone.Warn,
                    l.T("The forest falls short by {0}", l.Volume(lacking.Sum(line => line.Volume))),
                    "/harvest",
                    Some(lacking, line => $"{line.Destination}, {line.Log}, {line.Season}: {l.Volume(line.Volume)}.")),
            ]
            : [];

    private IEnumerable<Concern> Bottlenecks(SolvedPlan? monthly) =>
        monthly?.Result.Mill is { Explanations.Bottlenecks: [_, ..] limits } plan
            ?
            [
                new(
                    Tone.Info,
                    l.T("Where more capacity or supply would pay"),
                    "/year?tab=limits",
                    [.. limits.Take(2).Select(limit => l.Sentence(Sentences.Of(plan, limit)))]),
            ]
            : [];

    private Concern OfNotices(IGrouping<NoticeKind, Notice> notices)
    {
        var (title, link) = notices.Key switch
        {
            NoticeKind.NegativeStock => (l.T("Some book stock is negative"), "/record/stock-counts"),
            NoticeKind.NoRecentOutput => (l.T("Mill data is stale"), "/record/mill-output"),
            NoticeKind.ShortForecast => (l.T("The forecast is too short"), "/record/demand-updates"),
            NoticeKind.DeliveryLapsed => (l.T("An opening delivery has not come"), "/orders#opening"),
            _ => (l.T("The books are not open yet"), "/setup"),
        };
        return new(Tone.Warn, title, link, Some([.. notices], notice => l.Of(notice)));
    }

    private List<string> Some<T>(List<T> items, Func<T, string> say) =>
    [
        .. items.Take(MostDetails).Select(say),
        .. items.Count > MostDetails ? [l.T("And {0:N0} more.", items.Count - MostDetails)] : Array.Empty<string>(),
    ];
}
