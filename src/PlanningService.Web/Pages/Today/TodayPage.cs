using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Setup;

namespace PlanningService.Pages;

/// <summary>How one level of planning stands.</summary>
/// <param name="Latest">The newest request that is not a trial, whatever came of it.</param>
/// <param name="NewFacts">Recorded since the plan in force read the books.</param>
/// <param name="Overdue">A cycle was due after the plan in force was made; with no schedule, the plan is over a week old.</param>
internal sealed record Freshness(
    Level Level, SolvedPlan? InForce, PlanSummary? Latest, DateTimeOffset? Next, long NewFacts, bool MasterChanged, bool Overdue)
{
    public bool OrdersChanged { get; init; }

    public bool IsWorking => Latest?.State is PlanState.Queued or PlanState.Running;
}

internal sealed record TodayModel(
    IReadOnlyList<Freshness> Levels,
    IReadOnlyList<Concern> Concerns,
    IReadOnlyList<LogOrder> FirmOrders,
    Standing Standing,
    SolvedPlan? Before,
    PlanChanges? Changes)
{
    public MillPlan? Months => Levels[0].InForce?.Result.Mill;

    /// <summary>What is promised on firm orders and opening deliveries, and has not come.</summary>
    public double StillToCome(DateOnly today) =>
        FirmOrders.Sum(order => Math.Max(0, order.Promised() - Standing.Receipts.Delivered(order.Key)))
        + Standing.Receipts.OpeningBalance(today);

    public MillPlan? Weeks => Levels[1].InForce?.Result.Mill;
}

internal sealed class TodayPage(
    PlanStore plans, PlanPublisher publisher, PageCache cache, HealthMonitor monitor, WeeklyMail mail, ReceivedFiles files,
    FolderWatcher folder, PlanNotes notes)
{
    public async Task<IResult> Show(Visit visit)
    {
        var home = visit.Caller.Role switch
        {
            Role.Operator => "/week",
            Role.Supplier => "/orders",
            _ => visit.Company.IsLoaded ? null : "/setup",
        };
        if (home is not null)
        {
            return Results.Redirect(home);
        }

        var latest = new Dictionary<Level, PlanSummary?>();
        foreach (var level in Schedule.Levels)
        {
            latest[level] = await plans.Latest(level);
        }

        var standing = await cache.Standing(visit.Today);
        var levels = new List<Freshness>();
        foreach (var level in Schedule.Levels.Where(level => level != Level.Harvest || standing.Known.Forest is not null))
        {
            levels.Add(await Of(level, latest[level], standing, visit));
        }

        List<LogOrder> firm =
        [
            .. standing.Known.Orders.InOrder().Where(order => order.Status == OrderStatus.Firm && order.Key.Month.Last >= visit.Today),
        ];
        var concerns = new Attention(visit.Locale, visit.Today)
            .Of(levels, firm, standing, await plans.Failing(), await monitor.Now(), await mail.GivenUp(visit.Company.Tables));
        concerns.InsertRange(0, new Attention(visit.Locale, visit.Today).OfFiles(await files.Watched(onlyFailed: true), folder.Trouble));
        concerns.InsertRange(concerns.Count(concern => concern.Tone != Tone.Info), WeeklyWarnings(levels[1].InForce, visit.Locale));
        var before = levels[0].InForce is { } months ? await plans.Before(months.Summary) : null;
        return visit.Page(
            "Today/Today",
            new TodayModel(levels, concerns, firm, standing, before, before is null ? null : cache.Changes(before, levels[0].InForce!)));
    }

    /// <summary>With no level named, the months and then the weeks. A draft of the months plans its weeks once it is published.</summary>
    public async Task<IResult> PlanNow(Visit visit, Entries form)
    {
        Level[] levels = form.Needed("level") != "both" ? [Query.Choice<Level>(form.Text("level"), "level")!.Value]
            : visit.Company.Settings.Approval ? [Level.Tactical] : [Level.Tactical, Level.Operational];
        var isFirst = await plans.InForce(Level.Tactical) is null;
        foreach (var level in levels)
        {
            await publisher.Request(PlanStore.NewId(), level, null, isFirst ? PlanCause.SetUp : PlanCause.Request, visit.Caller.Name);
        }

        return Results.Redirect("/");
    }

    /// <summary>Those about the plan's inputs have lines of their own, which follow the books as they stand.</summary>
    private static Concern[] WeeklyWarnings(SolvedPlan? weekly, Locale l)
    {
        var warnings = weekly?.Result.Mill!.Warnings.Except(weekly.Inputs.Warnings).Select(l.Message).ToList() ?? [];
        return warnings.Count == 0 ? [] : [new(Tone.Warn, l.T("The weekly plan has warnings"), "/week#plan-warnings", warnings)];
    }

    private async Task<Freshness> Of(Level level, PlanSummary? latest, Standing standing, Visit visit)
    {
        var inForce = await plans.Solved(level);
        var cron = Schedule.Cron(visit.Company, level);
        long Since(string stream) =>
            inForce is null
                ? 0
                : standing.Known.Marks.GetValueOrDefault(stream, Mark.Start).Version
                    - inForce.Inputs.Streams.GetValueOrDefault(stream, Mark.Start).Version;
        return new(
            level,
            inForce,
            latest,
            cron?.GetNextValidTimeAfter(visit.Now),
            standing
                .Known.Marks.Keys.Where(stream => Streams.HoldsFacts(stream) && (stream == Streams.Harvested) == (level == Level.Harvest))
                .Sum(Since),
            level == Level.Harvest ? Since(Streams.Forest) > 0 : Since(Streams.Master) > 0 && await notes.IsSetUpChanged(inForce!),
            inForce?.Summary.FinishedAt < (cron?.GetPreviousValidTimeBefore(visit.Now) ?? visit.Now.AddDays(-7)))
        {
            OrdersChanged = level == Level.Harvest && inForce is not null && await cache.OrdersChanged(inForce, visit.Today),
        };
    }
}
