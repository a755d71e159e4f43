using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>The forecast, boards by months, beside last year's sales and the orders that are booked.</summary>
internal sealed class ForecastPage(KnowledgeReader knowledge, TotalsStore totals, FactRecorder recorder)
{
    private const int LeastMonths = 12;

    public Task<IResult> Show(Visit visit) => Show(visit, null);

    /// <summary>A figure that is far from the last is queried first.</summary>
    public async Task<IResult> Save(Visit visit, Entries form)
    {
        var updates = new JsonArray();
        foreach (var row in EntryGrid.Merged(EntryGrid.Edits(form), await Figures(visit)))
        {
            // The key holds the first month on show, which may have passed since.
            var first = Month.Parse(row.Key?.Split(' ')[0] ?? "") ?? Month.Of(visit.Today);
            foreach (var column in Enumerable.Range(1, row.Now.Count - 1).Where(row.Changed))
            {
                var month = first.Plus(column - 1);
                var volume = form.Number(row.Field(column), Volume, EntryGrid.Place(row, visit.Locale.Month(month))) ?? 0;
                updates.Add(new JsonObject { ["board"] = row.Was[0], ["month"] = month.ToString(), ["volume"] = volume });
            }
        }

        form.Check();
        if (updates.Count == 0)
        {
            return visit.Done(visit.T("Nothing was changed."));
        }

        var body = JsonSerializer.SerializeToUtf8Bytes(updates);
        return !GridQuestion.IsAnswered(form)
            && await recorder.Record(Kind, body, visit.Caller, preview: true) is { Warnings: [_, ..] doubts }
            ? await Show(visit, new(form, doubts))
            : visit.Done(visit.T("Changes recorded: {0:N0}.", (await recorder.Record(Kind, body, visit.Caller)).Recorded));
    }

    private static FactKind Kind { get; } = FactKind.All.First(kind => kind.Type == typeof(DemandUpdate));

    private static Column Volume { get; } = RowType.Of(typeof(DemandUpdate)).Columns.First(column => column.Name == "volume");

    /// <summary>The grid's rows as they stand, without their notes.</summary>
    private async Task<IEnumerable<GridRow>> Figures(Visit visit)
    {
        var first = Month.Of(visit.Today);
        var months = Enumerable.Range(0, Math.Max(LeastMonths, visit.Company.Settings.Months)).Select(first.Plus).ToList();
        var forecast = (await knowledge.Now()).Ledger.Demand().Forecast
            .ToDictionary(row => (row.Board, row.Month), row => (double?)row.Volume);
        GridCell Cell(string board, Month month) => new(visit.Locale.Typed(forecast.GetValueOrDefault((board, month))));
        return visit.Company.Names["boards"].All.Select(board =>
            new GridRow($"{first} {board}", [new(board), .. months.Select(month => Cell(board, month))]));
    }

    private async Task<IResult> Show(Visit visit, GridQuestion? question)
    {
        if (!visit.Company.IsLoaded)
        {
            return visit.Page("Shared/NoPlan", visit.T("Sales"));
        }

        var l = visit.Locale;
        var settings = visit.Company.Settings;
        var first = Month.Of(visit.Today);
        var months = Enumerable.Range(0, Math.Max(LeastMonths, settings.Months)).Select(first.Plus).ToList();
        var known = await knowledge.Now();
        var books = known.Ledger.Demand();
        var forecast = books.Forecast.ToDictionary(row => (row.Board, row.Month), row => (double?)row.Volume);
        var booked = books.SalesOrders.ToLookup(row => (row.Board, Month.Of(row.Due)), row => row.Volume);
        var past = await totals.Read(known);
        var boards = visit.Company.Tables.Boards.Select(row => row.Board).Order(Locale.Natural).ToList();
        if (Downloads.Format(visit.Http.Request) is { } format)
        {
            var table = new ReportTable(
                "forecast",
                ["board", .. months.Select(month => new ReportColumn(month.ToString()))],
                [.. boards.Select(board => (object?[])[board, .. months.Select(month => forecast.GetValueOrDefault((board, month)))])]);
            return Downloads.File("forecast", [table], format);
        }

        GridCell Cell(string board, Month month)
        {
            var lastYear = past.Sold(board, month.Plus(-12));
            var ordered = booked[(board, month)].Sum();
            return new(
                l.Typed(forecast.GetValueOrDefault((board, month))),
                Note: lastYear + ordered > 0
                    ? $"{l.Number(lastYear > 0 ? lastYear : null)} · {l.Number(ordered > 0 ? ordered : null)}"
                    : "\u00a0");
        }

        return visit.Page("Sales/Grid", new EntryGrid(
            l.T("Forecast"),
            [new(l.T("Board")), .. months.Select(month => new GridColumn(l.Month(month), Input.Number) { Unit = "m³" })],
            [
                .. boards.Select(board =>
                    new GridRow($"{first} {board}", [new(board, IsFixed: true), .. months.Select(month => Cell(board, month))])),
            ])
        {
            Note = l.T(
                "A month's whole demand, with its sales orders but for those promised on top. Under each: shipped a year before · booked."),
            Download = visit.Path,
            Question = question,
        });
    }
}
