using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Orders;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Demo;

/// <summary>Lives through some weeks of the sample company, up to today, with the service's own features, cycles and bus.</summary>
internal sealed class DemoHistory(Service service, MovableClock clock, Action<string> say)
{
    public const int Weeks = 4;
    private static readonly Caller Planner = new("demo-planner", Role.Planner, [], null);
    private static readonly Caller Forestry = new("demo-forestry", Role.Supplier, [], "forestry");
    private static readonly Zone Zone = Zone.Named(SampleCase.Pine(new DateOnly(2027, 1, 1)).Settings.TimeZone);
    private readonly Random luck = new(1);

    /// <summary>The Monday on which the books open, some weeks before the last cycle that was due.</summary>
    public static DateOnly FirstDay(DateTimeOffset now) => Period.MondayOf(Zone.DayOf(now.AddHours(-6))).AddDays(-7 * Weeks);

    public static DateTimeOffset CycleTime(DateOnly monday) => Zone.Instant(monday.ToDateTime(new TimeOnly(5, 0)));

    public async Task Live(DateTimeOffset now, CancellationToken cancel)
    {
        var first = FirstDay(now);
        await service.Get<MasterEditor>().Load(CaseTables.AsSources(Case.Schema, SampleCase.Pine(first)), new ReadOptions(), Planner);
        foreach (var week in Enumerable.Range(0, Weeks + 1))
        {
            var monday = first.AddDays(7 * week);
            say($"Planning the week of {Column.Text(monday)}");
            clock.MoveTo(CycleTime(monday).AddMinutes(1));
            await Plan(Schedule.CycleId(Level.Tactical, CycleTime(monday)), Level.Tactical, PlanCause.Schedule, Authors.Schedule, cancel);
            var weekly = await Plan(
                Schedule.CycleId(Level.Operational, CycleTime(monday)), Level.Operational, PlanCause.Schedule, Authors.Schedule, cancel);
            clock.MoveTo(week < Weeks ? CycleTime(monday.AddDays(7)).AddHours(-6) : now);
            await Confirm();

            // Deliveries run a little short and yields a little poor, so that the plans have something to answer.
            var tickets = new SyntheticWeek(weekly, () => 0.8 + (0.3 * luck.NextDouble()), () => 0.92 + (0.1 * luck.NextDouble())).Before(
                Zone.DayOf(now));
            foreach (var (kind, body) in tickets)
            {
                await service.Get<FactRecorder>().Record(kind, body, Planner);
            }
        }

        clock.Release();
        say("Planning the harvest");
        await service
            .Get<ForestEditor>()
            .Load(CaseTables.AsSources(HarvestCase.Schema, SampleForest.ForTheMills(Zone.DayOf(now))), new ReadOptions(), Planner);
        await Plan(PlanStore.NewId(), Level.Harvest, PlanCause.Request, Planner.Name, cancel);
    }

    /// <summary>All but one of the firm orders, which is left for the first page to point out.</summary>
    private async Task Confirm()
    {
        var firm = await service.Get<OrderReader>().List(new OrderFilter(Status: "firm"), new Paging(), Forestry);
        foreach (var order in firm.Items.SkipLast(1).Where(order => order.Confirmed is null))
        {
            await service
                .Get<OrderEditor>()
                .Answer(new Confirmation($"{order.OrderId}#{order.Revision}", order.OrderId, order.Revision, order.Volume), Forestry);
        }
    }

    private async Task<SolvedPlan> Plan(string id, Level level, PlanCause cause, string by, CancellationToken cancel)
    {
        var plans = service.Get<PlanStore>();
        await service.Get<PlanPublisher>().Request(id, level, null, cause, by);
        while (await plans.Get(id) is { State: not PlanState.Published } plan)
        {
            if (plan.State == PlanState.Failed)
            {
                throw new CannotRunException(Say($"The demo's plan failed: {plan.Error}"));
            }

            await Task.Delay(50, cancel);
        }

        return await plans.Solved(id);
    }
}
