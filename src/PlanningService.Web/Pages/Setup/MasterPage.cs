using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>One table of the master data, to edit in place. An edit meets the checks and the preview of a loaded file.</summary>
internal sealed class MasterPage(MasterEditor editor, CompanyEditor company)
{
    public static IEnumerable<Domain.Table> Sheets => Case.Schema.Tables.Where(table => !MasterData.StateTables.Contains(table.Name));

    public static Domain.Table Sheet(Visit visit) =>
        Sheets.FirstOrDefault(table => table.Name == visit.Query("sheet")) ?? Sheets.First(table => table.Name == "log_prices");

    public static Task<IResult> Show(Visit visit) => Task.FromResult(Page(visit, null));

    public async Task<IResult> Save(Visit visit, Entries form)
    {
        var sheet = Sheet(visit);
        var edits = EntryGrid.Edits(form);
        var kept = edits.FindAll(row => !row.IsRemoved && row.Now.Any(text => text is not null));
        var added = kept.Count == 0 ? [] : await Rows(sheet, kept, form, visit);
        IEnumerable<object> Edited(Case c)
        {
            var rows = sheet.Rows(c).ToLookup(row => edits.Exists(edit => edit.Key == sheet.Row.Text(row)));
            return rows[true].Count() >= edits.Count(edit => edit.Key is not null)
                ? rows[false].Concat(added)
                : throw new ConflictException(Say("Somebody else has changed one of these rows. Load the page again."));
        }

        var confirmed = GridQuestion.IsAnswered(form);
        var receipt = await editor.Edit(
            c => Case.Schema.Build(c, table => table == sheet ? Edited(c) : table.Rows(c)), null, visit.Caller, preview: !confirmed);
        return receipt.Changed == 0 ? visit.Done(visit.T("Nothing was changed."))
            : confirmed ? visit.Done(visit.T("Saved. It applies from the next plan on."))
            : Page(visit, new(form, receipt.Warnings, CasePreview.Of("", receipt, visit.Locale).Changes));
    }

    public async Task<IResult> Rename(Visit visit, Entries form)
    {
        var chosen = form.Needed("from").Split(' ', 2);
        var asked = new JsonObject { ["kind"] = chosen[0], ["from"] = chosen[^1], ["to"] = form.Text("to") };
        var done = await company.Rename(RecordReader.One<Renamed>("rename", form.Body(asked), null), visit.Caller);
        return visit.Done(visit.Locale.Message(Say($"{done.From} is now called {done.To}.")));
    }

    private static Task<List<object>> Rows(Domain.Table sheet, List<GridEdit> edits, Entries form, Visit visit)
    {
        var columns = sheet.Row.Columns;
        var json = edits.ConvertAll(row => new JsonObject(columns.Select((column, n) => KeyValuePair.Create<string, JsonNode?>(
            RowReader.CamelCase(column.Name),
            CellValue.IsNumber(column)
                ? form.Number(row.Field(n), column, EntryGrid.Place(row, column.Name))
                : row.Now.ElementAtOrDefault(n)))));
        form.Check();
        var type =
            typeof(Case).GetProperties().First(property => Column.NameOf(property.Name) == sheet.Name).PropertyType.GenericTypeArguments[0];
        return EntryGrid.AtTheirCells(edits, [.. columns.Select(column => column.Name)], () =>
        {
            var reader = new RecordReader(sheet.Name, visit.Company.Context with { Culture = visit.Locale.Culture });
            var rows = reader.Read(type, JsonSerializer.SerializeToUtf8Bytes(json)).Select(row => row.Row).ToList();
            reader.Remarks.ThrowIfRefused();
            return Task.FromResult(rows);
        });
    }

    private static IResult Page(Visit visit, GridQuestion? question)
    {
        var l = visit.Locale;
        var sheet = Sheet(visit);
        string? Typed(Column column, object? value) =>
            Equals(value, column.Blank) && !column.NeedsValue ? null : value is double ? l.Typed(value) : Column.Text(value);
        GridColumn Heading(Column column) => new(l.Label(column.Name), CellValue.IsNumber(column) ? Input.Number : Input.Text)
        {
            Options = Option.Of(column.Sources.SelectMany(table => visit.Company.Names[table].All).Concat(column.Choices)),
        };
        var rows = sheet.Rows(visit.Company.Tables).OrderBy(sheet.Row.KeyOf, Locale.Natural).Select(row =>
            new GridRow(sheet.Row.Text(row), [.. sheet.Row.Columns.Select(column => new GridCell(Typed(column, column.Get(row))))]));
        return !visit.Company.IsLoaded
            ? Results.Redirect("/setup")
            : visit.Page("Setup/Master", new EntryGrid(l.Label(sheet.Name), [.. sheet.Row.Columns.Select(Heading)], [.. rows])
            {
                Note = l.T("As in the workbook. Volumes are m³; capacities and holding costs are per week."),
                Removal = l.T("Remove"),
                Question = question,
            });
    }
}
