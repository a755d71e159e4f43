using System.Text.Json;
using PlanningService.Setup;
using PlanningService.Studies;

namespace PlanningService.Pages;

internal sealed class StudyPages(StudyStore studies, MasterEditor masters)
{
    public static string Url(string id) => $"/what-if/studies/{id}";

    public Task<IResult> WhatIf(Visit visit) => List(visit, "WhatIf/WhatIf", whatIfs: true);

    public Task<IResult> Protection(Visit visit) => List(visit, "WhatIf/Protection", whatIfs: false);

    public async Task<IResult> Study(Visit visit) => visit.Page("WhatIf/Study", await studies.Get(visit.Route("id")));

    public Task<IResult> Compare(Visit visit, Entries form)
    {
        Scaling[] Scaled(string name) =>
            form.Number(name, Percent(-100, 9900)) is { } change and not 0 ? [new(1 + (change / 100), form.Text($"{name}_of"))] : [];
        var settings = new Dictionary<string, object?>
        {
            ["gamma"] = form.Number("gamma", Case.Schema.Settings.First(setting => setting.Name == "gamma")),
            ["protection"] = form.Text("protection"),
        };
        var request = new StudyRequest(StudyKind.WhatIf)
        {
            Demand = Scaled("demand"),
            BoardPrices = Scaled("board_price"),
            LogPrices = Scaled("log_price"),
            Settings = settings
                .Where(setting => setting.Value is not null)
                .ToDictionary(setting => setting.Key, setting => JsonSerializer.SerializeToElement(setting.Value)),
            Downtime = Stops.Fields(visit, required: false).Any(field => form.Text(field.Name) is not null) ? [Stops.Read(form)] : [],
        };
        form.Check();
        return Start(
            visit,
            form,
            Question(request, visit.Locale).Any()
                ? request
                : throw new BadInputException("form", null, Say("Change at least one thing.")));
    }

    public Task<IResult> Frontier(Visit visit, Entries form) =>
        Start(visit, form, new(StudyKind.Frontier) { Scenarios = Whole(form, "scenarios") });

    public Task<IResult> Backtest(Visit visit, Entries form) => Start(visit, form, Runs(StudyKind.Backtest, form));

    public Task<IResult> Tune(Visit visit, Entries form) =>
        Start(
            visit,
            form,
            Runs(StudyKind.Tune, form) with
            {
                OnTime = (form.Number("on_time", Percent(0, 100)) ?? 0) / 100,
                Candidates = Whole(form, "candidates"),
            });

    public async Task<IResult> Adopt(Visit visit, Entries _)
    {
        var tuning = (await studies.Get(visit.Route("id"))).Result?.Tune
            ?? throw new NotFoundException(Say("This study recommends no settings."));
        var receipt = await masters.Edit(
            c => c with { Settings = tuning.Recommended.Into(c.Settings) }, "Protection settings recommended by a tuning.", visit.Caller);
        return visit.Done(receipt, visit.T("Saved. It applies from the next plan on."));
    }

    public async Task<IResult> Remove(Visit visit, Entries _)
    {
        var study = await studies.Get(visit.Route("id"));
        await studies.Remove(study.Id);
        return visit.Done(visit.T("The study is removed."), study.Request.Kind == StudyKind.WhatIf ? "/what-if" : "/what-if/protection");
    }

    public static string Name(StudyKind kind, Locale l) => kind switch
    {
        StudyKind.WhatIf => l.T("What if"),
        StudyKind.Frontier => l.T("Frontier"),
        StudyKind.Backtest => l.T("Backtest"),
        _ => l.T("Tuning"),
    };

    public static (string Name, Tone Tone) State(Study study, Locale l) => study.State switch
    {
        StudyState.Queued => (l.T("Queued"), Tone.Info),
        StudyState.Running => (l.T("Running"), Tone.Info),
        StudyState.Done => (l.T("Finished"), Tone.Good),
        _ => (l.T("Failed"), Tone.Bad),
    };

    /// <summary>What a study changes on its copy, and how it is run.</summary>
    public static IEnumerable<string> Question(StudyRequest request, Locale l)
    {
        IEnumerable<string> Scaled(string what, IReadOnlyList<Scaling>? scalings) =>
            (scalings ?? []).Select(by =>
                $"{what}{(by.Name is null ? "" : $" ({by.Name})")} "
                    + $"{(by.Factor > 1 ? "+" : "")}{l.Share(by.Factor - 1, Math.Round(100 * by.Factor, 6) % 1 == 0 ? 0 : 1)}");
        return
        [
            .. Scaled(l.T("Demand"), request.Demand),
            .. Scaled(l.T("Board price"), request.BoardPrices),
            .. Scaled(l.T("Log price"), request.LogPrices),
            .. (request.Downtime ?? []).Select(stop => $"{l.T("Stop")}: {l.Of(stop)}"),
            .. (request.Settings ?? []).Select(setting =>
                $"{l.Label(setting.Key)} = {(setting.Key == "protection" ? l.Label($"{setting.Value}") : l.Stored($"{setting.Value}"))}"),
            .. request.Kind == StudyKind.Frontier ? [l.T("{0:N0} scenarios", request.Scenarios)]
            : request.Kind == StudyKind.WhatIf ? Array.Empty<string>()
            : [l.T("{0:N0} runs of {1:N0} weeks", request.Runs, request.Weeks)],
        ];
    }

    private static StudyRequest Runs(StudyKind kind, Entries form) =>
        new(kind)
        {
            Runs = Whole(form, "runs"),
            Weeks = Whole(form, "weeks"),
            ForecastError = (form.Number("forecast_error", Percent(0, 100)) ?? 0) / 100,
        };

    private static int Whole(Entries form, string name) => (int)(form.Number(name, RowType.Of(typeof(Options)).Columns[0]) ?? 0);

    private static Column Percent(double least, double most) =>
        new(
            typeof(Options).GetProperty(nameof(Options.Percent))!,
            new ColumnAttribute("") { Min = least, Max = most },
            null,
            needsValue: false);

    private async Task<IResult> Start(Visit visit, Entries form, StudyRequest request)
    {
        form.Check();
        return Results.Redirect(Url((await studies.Request(request, visit.Caller)).Id));
    }

    private async Task<IResult> List(Visit visit, string view, bool whatIfs) => visit.Company.IsLoaded
        ? visit.Page(view, (await studies.List()).FindAll(study => study.Request.Kind == StudyKind.WhatIf == whatIfs))
        : visit.Page("Shared/NoPlan", visit.T("What if"));

    private sealed record Options([Column("", Min = 1, Max = 1_000_000)] int Count, [Column("")] double Percent);
}
