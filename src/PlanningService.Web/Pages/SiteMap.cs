using PlanningService.Access;
using PlanningService.Http;

namespace PlanningService.Pages;

/// <summary>Every page and form, with the roles that may use it besides an admin. They match those of the API.</summary>
internal static class SiteMap
{
    private static readonly Role[] Everyone = Enum.GetValues<Role>();
    private static readonly Role[] Planner = [Role.Planner];
    private static readonly Role[] Readers = [Role.Planner, Role.Auditor];
    private static readonly Role[] Floor = [Role.Planner, Role.Auditor, Role.Operator];
    private static readonly Role[] Trade = [Role.Planner, Role.Auditor, Role.Supplier];

    public static IEnumerable<(string Path, string Icon, string Name)> Menu(Caller caller, Locale l) =>
        new (string Path, string Icon, string Name, Role[] Roles)[]
        {
            ("/", "today", l.T("Today"), Readers),
            ("/week", "week", l.T("This week"), Floor),
            ("/year", "year", l.T("The year"), Readers),
            ("/orders", "orders", l.T("Orders"), Trade),
            ("/sales", "sales", l.T("Sales"), Readers),
            ("/record", "record", l.T("Record"), Floor),
            ("/scorecard", "scorecard", l.T("Scorecard"), Readers),
            ("/what-if", "what-if", l.T("What if"), Readers),
            ("/harvest", "harvest", l.T("Harvest"), Readers),
            ("/history", "history", l.T("History"), Readers),
            ("/setup", "setup", l.T("Set-up"), Readers),
        }
            .Where(item => new AllowAttribute(item.Roles).Admits(caller))
            .Select(item => (item.Path, item.Icon, item.Name));

    public static void Map(RouteGroupBuilder site)
    {
        site.MapGet("/assets/{name}", Assets.Serve).AllowAnyone();
        site.MapGet("/language", Locale.Choose).AllowAnyone();
        site.MapGet("/sign-in", SignInPage.Show).AllowAnyone();
        site.MapPost("/sign-in", SignInPage.Enter).AllowAnyone();
        site.MapPost("/sign-out", SignInPage.Leave).WithMetadata(new AllowAttribute(Everyone));

        site.Page<TodayPage>("/", page => page.Show, Everyone)
            .Form("plan", page => page.PlanNow, Planner);
        site.Page<WeekPage>("/week", page => page.Show, Floor)
            .Form("fix", page => page.Fix, Planner);
        site.Page<WeekPage>("/week/shift", page => page.Shift, Floor)
            .Form("sawn", page => page.Sawn, [Role.Planner, Role.Operator])
            .Form("stopped", page => page.Stopped, [Role.Planner, Role.Operator]);
        site.Page<SalesPage>("/sales", page => page.Show, Readers)
            .Grid(page => page.Save, Planner);
        site.Page<ForecastPage>("/sales/forecast", page => page.Show, Readers)
            .Grid(page => page.Save, Planner);
        site.Page<ScorecardPage>("/scorecard", page => page.Show, Readers);
        site.Page<PromisePage>("/sales/promise", _ => PromisePage.Show, Readers)
            .Form("ask", page => page.Ask, Planner)
            .Form("book", page => page.Book, Planner);
        site.Page<WeekPage>("/week/workbook", page => page.Workbook, Floor);
        site.Page<PlanPage>("/year", page => page.Year, Readers);

        site.Page<OrderPages>("/orders", page => page.Book, Trade)
            .Form("confirm", page => page.ConfirmAll, [Role.Planner, Role.Supplier])
            .Form("add", page => page.Add, Planner)
            .Form("amend", page => page.Amend, Planner);
        site.Page<OrderPages>("/orders/order", page => page.Order, Trade)
            .Form("answer", page => page.Answer, [Role.Planner, Role.Supplier])
            .Form("amend", page => page.Amend, Planner)
            .Form("pin", page => page.Pin, Planner)
            .Form("unpin", page => page.Unpin, Planner);

        site.Page<CausesPage>("/orders/why", page => page.Show, Readers);
        site.Page<ForestryPage>("/orders/harvest", page => page.Show, Trade);
        site.Page<RefusedPage>(RefusedPage.Path, page => page.Show, Trade)
            .Form("retry", page => page.Retry, Planner)
            .Form("discard", page => page.Discard, Planner);

        site.Page<StockPages>("/record", page => page.Stock, Floor);
        site.Page<StockPages>("/record/downtime", page => page.Downtime, Floor)
            .Form("add", page => page.AddStop, Planner)
            .Form("remove", page => page.RemoveStop, Planner);
        Role[] loaders = [Role.Planner, Role.Operator];
        site.Page<FilesPage>(FilesPage.Path, page => page.Show, Floor)
            .Upload(page => page.Upload, loaders)
            .Form("remove", page => page.Remove, Planner)
            .Form("dismiss", page => page.Dismiss, Planner);
        site.Page<ExportPage>(ExportPage.Path, page => page.Show, loaders)
            .Form("check", page => page.Check, Planner)
            .Form("convert", page => page.Convert, Planner)
            .Form("save", page => page.Save, Planner)
            .Form("load", page => page.Load, loaders);
        site.Page<YieldsPage>(YieldsPage.Path, page => page.Show, Planner)
            .Upload(page => page.Upload, Planner)
            .Form("accept", page => page.Accept, Planner);
        site.Page<YieldsPage>($"{YieldsPage.Path}/workbook", page => page.Workbook, Planner);
        foreach (var kind in FactKind.All)
        {
            Role[] writers = kind.IsOfAMill ? [Role.Planner, Role.Operator] : Planner;
            var list = site.Page<FactPages>($"/record/{kind.Route}", page => page.List, [.. writers, Role.Auditor], kind)
                .Form("add", page => page.Add, writers)
                .Upload(page => page.Upload, writers);
            if (kind.Type == typeof(LogArrival))
            {
                list.Form("reconvert", page => page.Reconvert, Planner);
            }

            site.Page<FactPages>($"/record/{kind.Route}/fact", page => page.Fact, [.. writers, Role.Auditor], kind)
                .Form("correct", page => page.Correct, writers)
                .Form("void", page => page.Void, writers);
        }

        site.Page<StudyPages>("/what-if", page => page.WhatIf, Readers)
            .Form("compare", page => page.Compare, Planner);
        site.Page<StudyPages>("/what-if/protection", page => page.Protection, Readers)
            .Form("frontier", page => page.Frontier, Planner)
            .Form("backtest", page => page.Backtest, Planner)
            .Form("tune", page => page.Tune, Planner);
        site.Page<StudyPages>("/what-if/studies/{id}", page => page.Study, Readers)
            .Form("adopt", page => page.Adopt, Planner)
            .Form("remove", page => page.Remove, Planner);
        site.Page<CalibrationPage>("/what-if/calibration", page => page.Show, Readers)
            .Form("accept", page => page.Accept, Planner);

        site.Page<HarvestPage>("/harvest", page => page.Show, Readers)
            .Form("plan", page => page.PlanNow, Planner)
            .Form("accept", page => page.AcceptLimits, Planner)
            .Form("price", page => page.Price, Planner)
            .Form("rule", page => page.Rule, Planner)
            .Upload(page => page.Upload, Planner);
        site.Page<StandMapPage>(StandMapPage.Path, page => page.Show, Planner)
            .Upload(page => page.Upload, Planner);

        site.Page<HistoryPages>("/history", page => page.Plans, Readers)
            .Form("trial", page => page.Trial, Planner);
        site.Page<HistoryPages>("/history/compare", page => page.Compare, Readers);
        site.Page<HistoryPages>("/history/events", page => page.Events, Readers)
            .Form("verify", page => page.Verify, Readers);
        site.Page<PlanPage>("/history/plans/{id}", page => page.Show, Readers)
            .Form("replay", page => page.Replay, Readers)
            .Form("publish", page => page.Publish, Planner)
            .Form("discard", page => page.Discard, Planner);

        site.Page<SetupPage>("/setup", page => page.Show, Readers)
            .Form("start-again", page => page.StartAgain, [])
            .Upload(page => page.Upload, Planner);
        site.Page<MasterPage>("/setup/master", _ => MasterPage.Show, Readers)
            .Grid(page => page.Save, Planner)
            .Form("rename", page => page.Rename, Planner);
        site.Page<SettingsPages>("/setup/settings", page => page.Settings, Readers)
            .Form("save", page => page.Save, Planner);
        site.Page<SettingsPages>("/setup/schedules", page => page.Schedules, Readers)
            .Form("save", page => page.SaveSchedules, Planner);
        site.Page<KeysPage>("/setup/keys", page => page.Show, [Role.Auditor])
            .Form("issue", page => page.Issue, [])
            .Form("revoke", page => page.Revoke, []);
    }
}
