using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>One kind of fact as a form and as a table. Both follow from the columns that its files have.</summary>
/// <param name="corrected">The fact that the form corrects. Its names are offered even where they have been removed since.</param>
internal sealed class FactForm(FactKind kind, Visit visit, HarvestCase? forest, Fact? corrected = null)
{
    private const string BoardPrefix = "board:";
    private const string ExactTime = "at:exact";

    private readonly Locale l = visit.Locale;
    private readonly IReadOnlyDictionary<string, Names> names = visit.Company.NamesWith(corrected);

    /// <summary>Its tickets may be in something other than m³.</summary>
    public bool HasUnits => kind.Type == typeof(LogArrival) && visit.Company.Tables.Conversions.Count > 0;

    private bool IsOutput => kind.Type == typeof(MillOutput);

    private bool IsRun => kind.Type == typeof(ProcessRun);

    /// <summary>Output and runs have a field per item that comes out, in place of a file's last two columns.</summary>
    private IEnumerable<Column> Columns => FactReader.ColumnsOf(kind).SkipLast(IsOutput || IsRun ? 2 : 0);

    private IEnumerable<string> Outputs =>
        IsOutput
            ? Names("boards")
            : IsRun
                ? new ProcessRoutes(visit.Company.Tables).All.SelectMany(each => each.Outputs, (_, output) => output.Item)
                    .Union((corrected as ProcessRun)?.Outputs?.Keys ?? [])
                : [];

    public static string NewId(Visit visit) =>
        $"W{visit.Today.ToString("yyMMdd", CultureInfo.InvariantCulture)}-{RandomNumberGenerator.GetHexString(6)}";

    /// <param name="fact">Null for a new one, which gets a number of its own, so that sending the form twice records it once.</param>
    public IReadOnlyList<Field> Fields(Fact? fact)
    {
        object? Start(Column column) =>
            column.Name switch
            {
                "id" => NewId(visit),
                "at" => visit.Now,
                "mill" => visit.Query("mill"),
                _ => null,
            };
        var fields = Columns
            .Select(column => Worded(column, Field.Of(column, fact is null ? Start(column) : Value(fact, column), l, Names)))
            .Select(field => fact is not null && field.Name == "id" ? Field.Hidden("id", fact.Id) : field)
            .ToList();
        if (fields.Find(field => field.Name == "basis") is { } basis)
        {
            fields.Remove(basis);
            fields.Insert(fields.FindIndex(field => field.Name == "volume") + 1, UnitField(basis.Value ?? ""));
        }

        var boards = Option
            .Of(Outputs)
            .Select(board => new Field(BoardPrefix + board.Value, board.Label, Input.Number)
            {
                Group = IsRun ? l.T("What came out (m³). Blank: the usual yields") : l.T("Boards made (m³)"),
                Value = ((fact as MillOutput)?.Boards ?? (fact as ProcessRun)?.Outputs)?.TryGetValue(board.Value, out var volume) == true
                    ? l.Typed(volume)
                    : null,
            });
        return [.. fields, Field.Hidden(ExactTime, (fact as TimedFact)?.At ?? visit.Now) with { Sticks = true }, .. boards];
    }

    /// <summary>
    /// The form shows minutes. A time that was left alone keeps its seconds, and so its place among that minute's records.
    /// </summary>
    public byte[] Body(Entries form)
    {
        var json = form.Json(Columns);
        if (DateTimeOffset.TryParse(form.Text(ExactTime), CultureInfo.InvariantCulture, out var exact)
            && form.Text("at") == l.Typed(exact))
        {
            json["at"] = Column.Text(exact);
        }

        if (IsOutput || IsRun)
        {
            json[IsRun ? "outputs" : "boards"] = new JsonObject(
                Outputs
                    .Select(board => KeyValuePair.Create<string, JsonNode?>(board, form.Number(BoardPrefix + board, VolumeColumn)))
                    .Where(board => board.Value is not null));
        }

        return form.Body(json);
    }

    public Table<T> Into<T>(Table<T> table, Func<T, Fact> fact, Func<T, string?>? link = null)
    {
        foreach (var column in Columns.Where(column => column.Name is not ("order_id" or "basis")))
        {
            if (CellValue.IsNumber(column))
            {
                table.Number(Name(column), Unit(column), row => (double?)Value(fact(row), column), column.Name == "area" ? 2 : 1);
            }
            else
            {
                table.Text(Name(column), row => Value(fact(row), column), column.Name == "id" ? link : null);
            }

            table.If(!column.Required, minor => minor.Minor());
            if (column.Name == "volume" && HasUnits)
            {
                table.Text(l.T("Unit"), row => UnitName(TicketUnits.BasisOf((LogArrival)fact(row), visit.Company.Tables)));
            }
        }

        return table
            .If(IsOutput, into => into.Number(l.T("Boards"), "m³", row => ((MillOutput)fact(row)).Boards.Values.Sum(), 1))
            .If(kind.Type == typeof(LogArrival), into => into.Number(l.T("Accepted"), "m³", row => ((LogArrival)fact(row)).Accepted(), 1)
                .InFileOnly(l.Label("basis"), row => ((LogArrival)fact(row)).Basis));
    }

    public string Headings() =>
        string.Join(", ", FactReader.ColumnsOf(kind).Select(column => column.Required ? column.Name : $"[{column.Name}]"));

    private static IEnumerable<string> Kept(IEnumerable<string> choices, string? own) => choices.Union(own is null ? [] : [own]);

    /// <summary>By name, since a file's row is not always the fact's own type.</summary>
    private static object? Value(Fact fact, Column column) =>
        Array.Find(fact.GetType().GetProperties(), property => Column.NameOf(property.Name) == column.Name)!.GetValue(fact);

    private Column VolumeColumn => FactReader.ColumnsOf(kind)[^1];

    /// <summary>An arrival is in whatever its ticket measures.</summary>
    private string Unit(Column column) =>
        column.Name == "area" ? "ha"
        : HasUnits ? l.T("as on the ticket")
        : "m³";

    private string UnitName(string basis) => Conversion.IsOurs(basis) ? "m³" : l.Unit(basis);

    private Field UnitField(string basis)
    {
        if (!HasUnits)
        {
            return Field.Hidden("basis", basis);
        }

        var suppliers = visit.Company.Tables.Suppliers;
        var usual = suppliers.Select(row => UnitName(row.Basis ?? Conversion.OurBasis)).Distinct().ToList();
        string[] units = [basis, .. usual is ["m³"] ? [] : new[] { Conversion.OurBasis }, .. TicketUnits.Convertible(visit.Company.Tables)];
        return new("basis", l.T("Unit"), Input.Choice, basis)
        {
            Blank = usual is [var only] ? only : l.T("The supplier's usual one"),
            Options = [.. units.Where(unit => unit != "").DistinctBy(UnitName).Select(unit => new Option(unit, UnitName(unit)))],
        };
    }

    private string Name(Column column) => column.Name switch
    {
        "id" => l.T("Number"),
        "at" => l.T("When"),
        "order_id" => l.T("Log order"),
        "order" => l.T("Sales order"),
        _ => l.Label(column.Name),
    };

    private Field Worded(Column column, Field field) => field with
    {
        Label = Name(column),
        Unit = CellValue.IsNumber(column) ? Unit(column) : null,
        Hint = column.Name == "at" ? l.T("Time in {0}", visit.Company.Settings.TimeZone) : field.Hint,
        Options = column.Name switch
        {
            "to_mill" => Option.Of(visit.Company.Names["mills"].All),
            "pattern" => Option.Of(Kept(visit.Company.Tables.PatternNames(), (corrected as MillOutput)?.Pattern)),
            "process" => Option.Of(Kept(visit.Company.Tables.Processes.Select(row => row.Process), (corrected as ProcessRun)?.Process)),
            "input" => Option.Of(Kept(visit.Company.Tables.Processes.Select(row => row.Input), (corrected as ProcessRun)?.Input)),
            _ => field.Options,
        },
    };

    private IEnumerable<string> Names(string table) => table switch
    {
        _ when kind.IsOfTheForest => forest is null ? [] : ForestFact.NamesIn(forest)[table].All,
        "mills" => names[table].All.Where(visit.Caller.Runs),
        _ => names[table].All,
    };
}
