using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class CycleTests
{
    [Fact]
    public async Task A_plan_exports_inputs_that_the_command_line_solves_to_the_same_objective()
    {
        await using var site = await Site.Start(Yard.Case);
        using var scratch = new Scratch();
        (await site.Admin.Send(HttpMethod.Get, "weekly-plan?mill=M")).Is(404, "No weekly plan");
        foreach (var level in new[] { "tactical", "operational" })
        {
            var plan = await site.Admin.Plan(level);
            await File.WriteAllBytesAsync(scratch["case.zip"], await site.Admin.File($"plans/{plan.Text("id")}/case"));
            var again = await CommandRun.Of("plan", scratch["case.zip"], "--level", level, "--format", "json");

            Assert.Equal(("published", "admin", "request"), (plan.Text("state"), plan.Text("requestedBy"), plan.Text("cause")));
            Assert.Matches("[0-9]+[.][0-9]+", plan.Text("solver"));
            Assert.Equal(plan.Number("objective"), again.Json[level]!.Number("objective"), 4);
            Assert.Equal("PK"u8.ToArray(), (await site.Admin.File($"plans/{plan.Text("id")}/workbook"))[..2]);
        }

        Assert.Equal(
            [("firm", 200.0), ("forecast", 200), ("forecast", 200)],
            (await site.Admin.All("log-orders")).Select(order => (order.Text("status"), order.Number("volume"))));
        Assert.Equal(50, (await site.Admin.Get("weekly-plan?mill=m")).List("weeks")[0].List("sawing").Single().Number("volume"));
    }

    [Fact]
    public async Task A_plan_for_another_day_is_a_trial_that_publishes_and_firms_nothing()
    {
        await using var site = await Site.Start(Yard.Case);
        var trial = await site.Admin.Plan(asOf: "2027-02-22");

        Assert.Equal(("trial", "2027-02-22"), (trial.Text("state"), trial.List("periods")[0].Text("from")));
        Assert.Empty(await site.Admin.All("events?stream=orders"));
        Assert.Empty(await new Amqp().Drain("sawplan.orders.S"));
        Assert.True((await site.Admin.Post($"plans/{trial.Text("id")}/replay")).Is("passed"));
    }

    [Fact]
    public async Task A_plan_says_what_changed_since_the_one_before_and_an_unchanged_order_is_not_sent_again()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        await site.Admin.Post("demand-updates", new { id = "D1", board = "B", month = "2027-04", volume = 150 });
        var second = await site.Admin.Plan();
        var changes = await site.Admin.Get($"plans/{second.Text("id")}/changes");
        await site.OutboxIsEmpty();

        Assert.Contains(changes.List("inputs"), input =>
            (input.Text("table"), (string?)input["before"], (string?)input["after"]) == ("forecast", "100", "150"));
        Assert.Contains(changes.List("results"), line =>
            (line.Text("kind"), line.Text("when"), line.Number("before"), line.Number("after")) == ("order", "2027-04", 200, 300));
        Assert.Equal(
            [Yard.February, Yard.March, Yard.April, Yard.April],
            (await new Amqp().Drain("sawplan.orders.S")).Select(message => message.Body.Text("orderId")).Order());
        var history = await site.Admin.All($"log-orders/history?orderId={Yard.April}");
        Assert.Equal(second.Text("id"), history[^1].Text("planId"));
        Assert.Contains("demand", history[^1]["why"]!.ToJsonString(), StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task After_three_weeks_of_downtime_the_service_catches_up_once_for_today()
    {
        await using var site = await Site.Start(Yard.Case);
        await Wait.Until("the triggers are stored", () =>
            site.AsOwner(db => db.Value<bool>("select count(*) = 3 from sawplan_quartz.qrtz_triggers")));
        await site.Stop();
        site.MoveTo("2027-02-24T10:00:00Z");
        await site.Restart();
        await site.Admin.Ended("plans/operational-20270222T050000Z");

        Assert.Equal(
            [("operational-20270222T050000Z", "2027-02-24", "published"), ("tactical-20270222T050000Z", "2027-02-24", "published")],
            (await site.Admin.All("plans")).Select(plan => (plan.Text("id"), plan.Text("asOf"), plan.Text("state"))).Order());
    }

    [Fact]
    public async Task With_approval_on_a_draft_waits_for_a_planner_and_a_stale_one_cannot_be_published()
    {
        await using var site = await Site.Start(Yard.Case.With(settings => settings with { Approval = true }));
        var planner = await site.As("planner");
        var (first, second) = (await planner.Plan(), await planner.Plan());
        Assert.Equal(("draft", "draft"), (first.Text("state"), second.Text("state")));
        Assert.Empty(await planner.All("log-orders"));

        var published = await planner.Post($"plans/{second.Text("id")}/publish");

        Assert.Equal(("published", "planner"), (published.Text("state"), published.Text("finishedBy")));
        Assert.Equal(3, (await planner.All("log-orders")).Count);
        (await planner.Try($"plans/{first.Text("id")}/publish")).Is(409, "stale");
        Assert.Equal("discarded", (await planner.Post($"plans/{first.Text("id")}/discard")).Text("state"));
        var third = await planner.Plan();
        site.MoveTo("2027-02-04T12:00:00Z");
        (await planner.Try($"plans/{third.Text("id")}/publish")).Is(409, "more than a day");
    }

    [Theory]
    [InlineData("kill -SEGV $$", "crashed")]
    [InlineData("exec sleep 600", "no answer")]
    public async Task A_solver_that_crashes_or_hangs_costs_one_attempt(string fault, string reason)
    {
        using var scratch = new Scratch();
        await using var site = await Site.Start(Yard.Case, options =>
            options.SolvingAfter($"if [ -e '{scratch["broken"]}' ]; then {fault}; fi"));
        var good = await site.Admin.Plan();
        await site.Admin.Post("demand-updates", new { id = "D1", board = "B", month = "2027-04", volume = 150 });
        await site.Admin.Set(new { time_limit = 1 });
        await File.WriteAllTextAsync(scratch["broken"], "");

        var failed = await site.Admin.Plan();

        Assert.Equal("failed", failed.Text("state"));
        Assert.Contains(reason, failed.Text("error"), StringComparison.Ordinal);
        Assert.Null(failed["orders"]);
        Assert.Equal(good.Text("id"), (await site.Admin.Order(Yard.April)).Text("planId"));
        var health = await site.Admin.Get("/health/ready");
        Assert.Equal(("degraded", "tactical"), (health.Text("status"), (string?)health.List("failedLevels").Single()));

        File.Delete(scratch["broken"]);
        await site.Admin.Set(new { time_limit = 600 });
        site.MoveTo("2027-02-01T13:00:00Z");
        await Wait.Until("it is tried again", async () =>
            (await site.Admin.Get($"plans/{failed.Text("id")}")).Text("state") == "published");
        Assert.Equal(300, (await site.Admin.Order(Yard.April)).Number("volume"));
        Assert.Empty((await site.Admin.Get("/health/ready")).List("failedLevels"));
    }

    [Fact]
    public async Task An_order_that_is_pinned_during_a_solve_makes_the_cycle_plan_again()
    {
        using var scratch = new Scratch();
        await using var site = await Site.Start(Yard.Case, options =>
            options.SolvingAfter($"while [ -e '{scratch["hold"]}' ]; do touch '{scratch["held"]}'; sleep 0.1; done"));
        await site.Admin.Plan();
        await File.WriteAllTextAsync(scratch["hold"], "");
        var planning = site.Admin.Plan();
        await Wait.Until("the solve has begun", () => File.Exists(scratch["held"]));
        await site.Admin.Post("log-orders/pins", new { orderId = Yard.March, volume = 260, reason = "The road closes in April." });
        File.Delete(scratch["hold"]);

        Assert.Equal(2, (await planning).Number("attempts"));
        Assert.Equal(
            (260, 140), ((await site.Admin.Order(Yard.March)).Number("volume"), (await site.Admin.Order(Yard.April)).Number("volume")));
    }

    [Fact]
    public async Task Cycles_that_fall_due_during_a_slow_solve_share_one_plan()
    {
        using var scratch = new Scratch();
        await File.WriteAllTextAsync(scratch["hold"], "");
        await using var site = await Site.Start(Yard.Case, options =>
            options.SolvingAfter($"while [ -e '{scratch["hold"]}' ]; do sleep 0.1; done"));
        await site.Admin.Set(new { tactical_cron = "* * * * * ?", operational_cron = "off" });
        Task<long?> LastFiring() =>
            site.AsOwner(db =>
                db.Value<long?>("select prev_fire_time from sawplan_quartz.qrtz_triggers where trigger_name = 'tactical'"));
        await Wait.Until("one runs and one waits", async () => (await site.Admin.All("plans")).Count == 2);
        for (var firing = 0; firing < 3; firing++)
        {
            var last = await LastFiring();
            await Wait.Until("it fires again", async () => await LastFiring() != last);
        }

        Assert.Equal(["queued", "running"], (await site.Admin.All("plans")).Select(plan => plan.Text("state")));
    }

    [Fact]
    public async Task A_job_whose_answer_is_lost_is_solved_by_the_node_itself()
    {
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan("operational");
        var (silent, taken) = (new Amqp(), 0);
        var plan = await silent.Use(async channel =>
        {
            var worker = new RabbitMQ.Client.Events.AsyncEventingBasicConsumer(channel);
            worker.ReceivedAsync += (_, _) => Task.FromResult(Interlocked.Increment(ref taken));
            await channel.QueueDeclareAsync("sawplan.work", true, false, false);
            await channel.BasicConsumeAsync("sawplan.work", autoAck: true, "", false, false, null, worker);
            return await site.Admin.Plan();
        });

        Assert.Equal((1, "published", 1), (taken, plan.Text("state"), plan.Number("attempts")));
    }

    [Fact]
    public async Task A_worker_takes_solves_and_backtest_runs_from_the_broker()
    {
        await using var site = await Site.Start(Yard.Case, options => options.SolvingAfter("exit 1"));
        await using var worker = site.Run("worker");
        await Wait.Until("the worker listens", () =>
            new Amqp().Use(async channel => (await channel.QueueDeclareAsync("sawplan.work", true, false, false)).ConsumerCount > 0));

        var plan = await site.Admin.Plan();
        var study = await site.Admin.Ended((
                await site.Admin.Try("studies", new { kind = "backtest", runs = 2, weeks = 6, policies = new[] { "current" } })
            ).Ok().Location!);

        Assert.Equal(("published", "done"), (plan.Text("state"), study.Text("state")));
        Assert.Equal(0, (await worker.Terminate()).Exit);
    }
}
