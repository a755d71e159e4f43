using System.Text.Json.Nodes;
using PlanningService.Facts;
using PlanningService.Hosting;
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

/// <param name="Stops">Today's, as they are on record now.</param>
internal sealed record ShiftModel(WeekModel Week, MillShift Shift, IReadOnlyList<DowntimeRow> Stops);

internal sealed class WeekPage(PlanStore plans, FactLookup facts, WeekEditor editor, FactRecorder recorder)
{
    public async Task<IResult> Show(Visit visit) =>
        await Read(visit) is { } week ? visit.Page("Week/Week", week) : visit.Page("Shared/NoPlan", visit.T("This week"));

    public async Task<IResult> Workbook(Visit visit)
    {
        if (await Read(visit) is not { Plan: { } plan, Week: { } week })
        {
            throw new NotFoundException(Say("No weekly plan has been published yet."));
        }

        var sheets = PlanTables.OfMill(plan.Result.Mill!, Level.Operational, week.Mill);
        return Api.Report(
            visit.Http.Request, $"week-{week.Mill}-{Column.Text(plan.Summary.AsOf)}",
            week.Sawing.Any(line => line.Before > 0) ? [week.SawingTable(), .. sheets] : sheets);
    }

    public async Task<IResult> Fix(Visit visit, Entries form) => NewPlans.Done(visit, await editor.Fix(form.As<RunFixing>(), visit.Caller));

    public async Task<IResult> Shift(Visit visit) =>
        await ReadShift(visit) is { } shift ? visit.Page("Week/Shift", shift) : visit.Page("Shared/NoPlan", visit.T("Today's shift"));

    /// <summary>The ticket is dated when it is sent, however long the page has been open.</summary>
    public async Task<IResult> Sawn(Visit visit, Entries form)
    {
        var kind = FactKind.All.First(kind => kind.Type == typeof(MillOutput));
        var sentBefore = (await facts.List(kind, form.Needed("id"), new Paging(), visit.Caller)).Items is [var only] ? only.Original : null;
        if (sentBefore is null && form.Number("recorded") is { } shown && await ReadShift(visit, form.Text("mill")) is { } now
            && now.Shift.Sawn(form.Needed("log"), form.Needed("pattern")) is var recorded && recorded > shown + LateLine.Noticeable)
        {
            var meanwhile = Say($"{recorded - shown:0.#} m³ of this run were recorded after the page was opened.");
            return visit.Done(
                visit.T("Nothing was recorded."), warnings: [new("", null, null, meanwhile, Say("If more was sawn, record it again."))]);
        }

        var boards = visit.Company.Names["boards"].All
            .Select(board => (board, form.Number($"planned:{board}"), form.Number($"board:{board}")));
        var ticket = new ShiftTicket(form.Number("log_volume"), form.Number("planned"), [.. boards]);
        var json = new JsonObject
        {
            ["at"] = Column.Text((sentBefore as TimedFact)?.At ?? visit.Now),
            ["logVolume"] = ticket.Logs,
            ["boards"] = new JsonObject(ticket.Made().Select(made => KeyValuePair.Create<string, JsonNode?>(made.Board, made.Volume))),
        };
        Array.ForEach(["id", "mill", "log", "pattern"], (string name) => json[name] = form.Text(name));
        var receipt = await recorder.Record(kind, form.Body(json), visit.Caller);
        var notice = receipt.Recorded > 0
            ? visit.T("{0} is recorded.", form.Text("id"))
            : visit.T("{0} was already on record, and counts once.", form.Text("id"));
        return visit.Done(notice, warnings: receipt.Warnings);
    }

    public async Task<IResult> Stopped(Visit visit, Entries form) =>
        NewPlans.Done(visit, await editor.Stop(form.As<Breakdown>(), visit.Caller));

    private static int IndexOf(DateOnly monday, SolvedPlan? plan) =>
        plan?.Result.Mill!.Periods.ToList().FindIndex(week => Period.MondayOf(week.From) == monday) ?? -1;

    private async Task<ShiftModel?> ReadShift(Visit visit, string? mill = null)
    {
        if (await Read(visit, mill, Period.MondayOf(visit.Today)) is not { } week)
        {
            return null;
        }

        var zone = visit.Company.Zone;
        var today = visit.Today;
        var tickets = week.Week?.Tickets ?? await facts.Tickets(week.Mill, new(today, today), zone);
        var replaced = (await plans.WeeklyOn(today, zone)).Where(plan => plan.Summary.Id != week.Plan?.Summary.Id);
        var shift = new MillShift(
            today, [.. tickets.Where(ticket => zone.DayOf(ticket.At) == today)], week.Plan?.Result.Mill, week.Week, replaced);
        var stops = visit.Company.Tables.Downtime.Where(stop =>
            (stop.Mill ?? week.Mill) == week.Mill && new Period(stop.From, stop.To ?? stop.From).Contains(today));
        return new(week, shift, [.. stops]);
    }

    private async Task<WeekModel?> Read(Visit visit, string? ofMill = null, DateOnly? ofMonday = null)
    {
        List<string> mills = [.. visit.Company.Tables.Mills.Select(row => row.Mill).Where(visit.Caller.Runs).Order(Locale.Natural)];
        var latest = await plans.Latest(Level.Operational);
        var asked = ofMill ?? visit.Query("mill") ?? mills.FirstOrDefault();
        if (await plans.Solved(Level.Operational) is not { } inForce || asked is null)
        {
            return null;
        }

        var mill = visit.Company.Names["mills"].Find(asked) ?? throw new NotFoundException(Say($"There is no mill {asked}."));
        visit.Caller.MustRun(mill);
        var zone = visit.Company.Zone;
        var thisMonday = Period.MondayOf(visit.Today);
        var monday = ofMonday
            ?? (Query.Instant(visit.Query("week"), "week", zone) is { } day ? Period.MondayOf(zone.DayOf(day)) : thisMonday);
        var heldTo = monday >= thisMonday ? inForce : await plans.FirstOfWeek(monday, zone);
        var plan = IndexOf(monday, heldTo) >= 0 ? heldTo : null;
        var mondays = inForce.Result.Mill!.Periods.Select(week => Period.MondayOf(week.From))
            .Concat([thisMonday.AddDays(-7), thisMonday, monday])
            .Distinct()
            .Order();
        var tickets = plan is null ? [] : await facts.Tickets(mill, new(monday, monday.AddDays(6)), zone);
        var week = plan is null ? null : new MillWeek(plan, IndexOf(monday, plan), mill, tickets, zone, Locale.Natural);
        return new(mill, mills, monday, [.. mondays], plan, week)
        {
            IsBeingPlanned = latest is { State: PlanState.Queued or PlanState.Running },
        };
    }
}
