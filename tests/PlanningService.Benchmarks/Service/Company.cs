using PlanningService.Access;
using PlanningService.Demo;
using PlanningService.Hosting;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>The sample company on private servers, with the schedule off and a clock that the benchmark moves.</summary>
internal sealed class Company(string folder, Servers servers, Service service, MovableClock clock) : IAsyncDisposable
{
    public const string Key = "sp_benchmark-key-0123456789";
    public static readonly DateOnly FirstDay = new(2027, 1, 4);
    public static readonly Caller Planner = new("benchmark", Role.Planner, [], null);

    public Service Service => service;

    public MovableClock Clock => clock;

    public static DateTimeOffset Start => new(FirstDay, new TimeOnly(8, 0), TimeSpan.Zero);

    /// <param name="c">In place of the sample company.</param>
    public static async Task<Company> Open(Case? c = null)
    {
        var (folder, clock) = (Directory.CreateTempSubdirectory("sawplan-bench-").FullName, new MovableClock(TimeProvider.System));
        clock.MoveTo(Start);
        var servers = await Servers.Open(folder, Servers.Kinds.Both, CancellationToken.None);
        var service = await Service.Start(
            ServiceOptions.On(servers) with { Urls = "http://127.0.0.1:0", AdminKey = Key, Clock = clock, Logging = _ => { } });
        c ??= Repo.Case("three-mills").MovedTo(FirstDay);
        await service
            .Get<MasterEditor>()
            .Load(
                CaseTables.AsSources(Case.Schema, c),
                new ReadOptions { Overrides = ["tactical_cron=off", "operational_cron=off"] },
                Planner);
        return new(folder, servers, service, clock);
    }

    /// <summary>Asks for a plan, and waits until it is published.</summary>
    public async Task Plan(Level level)
    {
        var id = await service.Get<PlanPublisher>().Request(PlanStore.NewId(), level, null, PlanCause.Request, Planner.Name);
        while (await service.Get<PlanStore>().Get(id) is { State: not PlanState.Published } plan)
        {
            if (plan.Error is not null)
            {
                throw new InvalidOperationException(plan.Error?.ToString());
            }

            await Task.Delay(50);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await service.DisposeAsync();
        await servers.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}
