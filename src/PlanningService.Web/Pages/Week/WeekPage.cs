using System.Text.Json.Nodes;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Planning;
using PlanningService.Reports;
using PlanningService.Setup;

namespace PlanningService.Pages;

internal sealed record WeekModel(
    string Mill, IReadOnlyList<string> Mills, DateOnly Monday, IReadOnlyList<DateOnly> Mondays, SolvedPlan? Plan, MillWeek? Week)
{
    public bool IsBeingPlanned { get; init; }
}

internal sealed class WeekPage(PlanStore plans, FactLookup facts, WeekEditor editor, FactRecorder recorder)
{
    public async Task<IResult> Show(Visit visit) =>
        await Read(visit) is { } week ? visit.Page("Week/Week", week) : visit.Page("Shared/NoPlan", visit.T("This week"));

    public async Task<IResult> Workbook(Visit visit) => await Read(visit) is { Plan: { } plan, Mill: var mill }
        ? Api.Report(
            visit.Http.Request, $"week-{mill}-{Column.Text(plan.Summary.AsOf)}",
            PlanTables.OfMill(plan.Result.Mill!, Level.Operational, mill))
        : throw new NotFoundException(Say("No weekly plan has been published yet."));

    public async Task<IResult> Fix(Visit visit, Entries form)
    {
        await editor.Fix(form.As<RunFixing>(), visit.Caller);
        return visit.Done(visit.T("That is recorded, and the weeks are being planned around it."));
    }

    public async Task<IResult> Shift(Visit visit) => await Read(visit) is { } week
        ? visit.Page(
            "Week/Shift",
            new ShiftModel(week, await facts.Tickets(week.Mill, new(visit.Today, visit.Today), visit.Company.Zone), visit.Today))
        : visit.Page("Shared/NoPlan", visit.T("Today's shift"));

    /// <summary>Boards that are left as the form showed them follow the logs that were really sawn.</summary>
    public async Task<IResult> Sawn(Visit visit, Entries form)
    {
        var logs = form.Number("log_volume");
        var scale = form.Number("planned") is > 0 and var planned ? logs / planned : 1;
        double? Made(string board) =>
            form.Number($"board:{board}") is var typed && typed == form.Number($"planned:{board}") && typed * scale is { } scaled
                ? Math.Round(scaled, 2)
                : typed;
        var boards = visit.Company.Names["boards"].All.Select(board => KeyValuePair.Create<string, JsonNode?>(board, Made(board)));
        var json = new JsonObject { ["logVolume"] = logs, ["boards"] = new JsonObject(boards.Where(board => board.Value is not null)) };
        Array.ForEach(["id", "at", "mill", "log", "pattern"], (string name) => json[name] = form.Text(name));
        var receipt = await recorder.Record(FactKind.All.First(kind => kind.Type == typeof(MillOutput)), form.Body(json), visit.Caller);
        return visit.Done(visit.T("{0} is recorded.", form.Text("id")), warnings: receipt.Warnings);
    }

    public async Task<IResult> Stopped(Visit visit, Entries form)
    {
        await editor.Stop(form.As<Breakdown>(), visit.Caller);
        return visit.Done(visit.T("That is recorded, and the weeks are being planned around it."));
    }

    private static int IndexOf(DateOnly monday, SolvedPlan? plan) =>
        plan?.Result.Mill!.Periods.ToList().FindIndex(week => Period.MondayOf(week.From) == monday) ?? -1;

    private async Task<WeekModel?> Read(Visit visit)
    {
        List<string> mills = [.. visit.Company.Tables.Mills.Select(row => row.Mill).Where(visit.Caller.Runs).Order(Locale.Natural)];
        var latest = await plans.Latest(Level.Operational);
        if (await plans.Solved(Level.Operational) is not { } inForce || (visit.Query("mill") ?? mills.FirstOrDefault()) is not { } asked)
        {
            return null;
        }

        var mill = visit.Company.Names["mills"].Find(asked) ?? throw new NotFoundException(Say($"There is no mill {asked}."));
        visit.Caller.MustRun(mill);
        var zone = visit.Company.Zone;
        var thisMonday = Period.MondayOf(visit.Today);
        var monday = Query.Instant(visit.Query("week"), "week", zone) is { } day ? Period.MondayOf(zone.DayOf(day)) : thisMonday;
        var plan = IndexOf(monday, inForce) >= 0 ? inForce : await Earlier(monday, zone);
        var mondays = inForce.Result.Mill!.Periods.Select(week => Period.MondayOf(week.From))
            .Concat([thisMonday.AddDays(-7), thisMonday, monday])
            .Distinct()
            .Order();
        var week = plan is null
            ? null
            : new MillWeek(plan, IndexOf(monday, plan), mill, await facts.Tickets(mill, new(monday, monday.AddDays(6)), zone), zone);
        return new(mill, mills, monday, [.. mondays], plan, week)
        {
            IsBeingPlanned = latest is { State: PlanState.Queued or PlanState.Running },
        };
    }

    /// <summary>A past week is held to the plan that it started with, or else to the first that covered any of it.</summary>
    private async Task<SolvedPlan?> Earlier(DateOnly monday, Zone zone)
    {
        foreach (var days in Enumerable.Range(1, 7))
        {
            if (await plans.InForce(Level.Operational, zone.StartOf(monday.AddDays(days))) is { } then
                && await plans.Solved(then.Id) is var plan
                && IndexOf(monday, plan) >= 0)
            {
                return plan;
            }
        }

        return null;
    }
}
