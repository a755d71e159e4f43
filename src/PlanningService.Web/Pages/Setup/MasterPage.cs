using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Planning;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>One table of the master data, to edit in place. An edit meets the checks and the preview of a loaded file.</summary>
internal sealed class MasterPage(MasterEditor editor, CompanyEditor company, PlanStore plans)
{
    public static IEnumerable<Domain.Table> Sheets => Case.Schema.Tables.Where(table => !MasterData.StateTables.Contains(table.Name));

    public static Domain.Table Sheet(Visit visit) =>
        Sheets.FirstOrDefault(table => table.Name == visit.Query("sheet")) ?? Sheets.First(table => table.Name == "log_prices");

    public static Task<IResult> Show(Visit visit) => Task.FromResult(Page(visit, null));

    public async Task<IResult> Save(Visit visit, Entries form)
    {
        var sheet = Sheet(visit);
        var edits = EntryGrid.Merged(EntryGrid.Edits(form), GridRows(sheet, visit));
        var kept = edits.FindAll(row => !row.IsRemoved && row.Now.Any(text => text is not null));
        var added = kept.Count == 0 ? [] : await Rows(sheet, kept, form, visit);
        var replaced = edits.Select(edit => edit.Key).OfType<string>().ToHashSet();
        var seen = sheet.Rows(visit.Company.Tables).Where(row => replaced.Contains(KeyOf(sheet, row))).ToList();
        IEnumerable<object> Edited(Case c)
        {
            if (seen.Count < replaced.Count || seen.Except(sheet.Rows(c)).Any())
            {
                throw new ConflictException(Say("Somebody else has just changed or removed one of these rows. Look, and save again."));
            }

            return sheet.Rows(c).Where(row => !seen.Contains(row)).Concat(added);
        }

        var confirmed = GridQuestion.IsAnswered(form);
        try
        {
            var receipt = await editor.Edit(
                c => Case.Schema.Build(c, table => table == sheet ? Edited(c) : table.Rows(c)), null, visit.Caller, preview: !confirmed);
            return confirmed || receipt.Changed == 0
                ? visit.Done(receipt with { Warnings = [] }, visit.T("Saved. It applies from the next plan on."))
                : Page(visit, new(form, receipt.Warnings, CasePreview.Of("", receipt, visit.Locale).Changes));
        }
        catch (BadInputException refusal) when (NamesTypedOver(sheet, kept, refusal) is [_, ..] problems)
        {
            throw new BadInputException(problems);
        }
    }

    public async Task<IResult> Rename(Visit visit, Entries form)
    {
        var chosen = form.Needed("from").Split(' ', 2);
        var asked = new JsonObject { ["kind"] = chosen[0], ["from"] = chosen[^1], ["to"] = form.Text("to") };
        var replans = await plans.InForce(Level.Tactical) is not null || await plans.InForce(Level.Operational) is not null;
        var done = await company.Rename(RecordReader.One<Renamed>("rename", form.Body(asked), null), visit.Caller);
        var notice = visit.Locale.Message(Say($"{done.From} is now called {done.To}."));
        return visit.Done(replans ? $"{notice} {visit.T("The plans in force are being made again.")} {NewPlans.Fate(visit)}" : notice);
    }

    /// <summary>A new name in a name's own cell breaks every row that uses the old one, and one sentence explains them all.</summary>
    private static List<Problem> NamesTypedOver(Domain.Table sheet, List<GridEdit> edits, BadInputException refusal)
    {
        if (!Enum.GetValues<NameKind>().Any(kind => Renames.TableOf(kind) == sheet.Name))
        {
            return [];
        }

        bool IsSpokenOf(string name) => refusal.Problems.Any(problem => problem.Cause.Values.Any(value => Equals(value.Value, name)));
        return
        [
            .. from row in edits
               where row.Changed(0) && row.Now[0] is not null && row.Was[0] is { } name && IsSpokenOf(name)
               select new Problem(
                   sheet.Name, null, row.Field(0), Say($"{row.Was[0]} is in use, so its name cannot be typed over."),
                   Say($"To call it {row.Now[0]}, use Rename below. Its history, stock, demand and orders then follow.")),
        ];
    }

    /// <summary>A row keeps its key while its other cells change, so two people can edit it.</summary>
    private static string KeyOf(Domain.Table sheet, object row) =>
        RowType.Text(sheet.Row.Keys.Count > 0 ? sheet.Row.Keys : sheet.Row.Columns, row);

    private static List<GridRow> GridRows(Domain.Table sheet, Visit visit)
    {
        string? Typed(Column column, object? value) =>
            Equals(value, column.Blank) && !column.NeedsValue ? null : value is double ? visit.Locale.Typed(value) : Column.Text(value);
        GridRow Row(object row) =>
            new(KeyOf(sheet, row), [.. sheet.Row.Columns.Select(column => new GridCell(Typed(column, column.Get(row))))]);
        return [.. sheet.Rows(visit.Company.Tables).OrderBy(sheet.Row.KeyOf, Locale.Natural).Select(Row)];
    }

    private static Task<List<object>> Rows(Domain.Table sheet, List<GridEdit> edits, Entries form, Visit visit)
    {
        var columns = sheet.Row.Columns;
        var json = edits.ConvertAll(row => new JsonObject(columns.Select((column, n) => KeyValuePair.Create<string, JsonNode?>(
            RowReader.CamelCase(column.Name),
            CellValue.IsNumber(column)
                ? form.NumberIn(row.Now.ElementAtOrDefault(n), row.Field(n), column, EntryGrid.Place(row, column.Name))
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
        GridColumn Heading(Column column) => new(l.Label(column.Name), CellValue.IsNumber(column) ? Input.Number : Input.Text)
        {
            Options = Option.Of(column.Sources.SelectMany(table => visit.Company.Names[table].All).Concat(column.Choices)),
        };
        var rows = GridRows(sheet, visit);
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
