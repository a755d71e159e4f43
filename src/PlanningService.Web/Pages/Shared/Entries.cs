using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>What was typed into a form. It is turned into the JSON that the API takes, and so meets the same checks.</summary>
internal sealed class Entries(IFormCollection form, Visit visit)
{
    private const string Place = "form";

    /// <summary>1.2 for a share is more likely a slip for 120% or 12% than 1.2%.</summary>
    private const double LeastBarePercent = 0.02;

    private static readonly Column AnyNumber = RowType.Of(typeof(Typed)).Columns[0];
    private readonly List<Problem> problems = [];

    public static async Task<Entries> Of(Visit visit) =>
        new(visit.Http.Request.HasFormContentType ? await visit.Http.Request.ReadFormAsync() : FormCollection.Empty, visit);

    /// <summary>
    /// How a file writes numbers and dates, where the visitor has said. Their own language is no guide to somebody else's file.
    /// </summary>
    public System.Globalization.CultureInfo? Culture => ReadOptions.CultureNamed(Text("culture"));

    public bool HasFile => form.Files.Count > 0;

    public IEnumerable<string> Names => form.Keys;

    public bool Has(string name) => form.ContainsKey(name);

    public string? Text(string name) => form[name].FirstOrDefault()?.Trim() is { Length: > 0 } text ? text : null;

    public IReadOnlyList<string> All(string name) => [.. form[name].OfType<string>()];

    public string Needed(string name) => Text(name) ?? throw new BadInputException(Place, name, Say("A value is needed here."));

    /// <summary>
    /// Where the spelling leaves a doubt, as 1.500 does, the visitor's language settles it. A fault waits for <see cref="Check"/>.
    /// </summary>
    public double? Number(string name, Column? column = null, string? place = null) => NumberIn(Text(name), name, column, place);

    /// <param name="name">The field at which a fault is shown.</param>
    public double? NumberIn(string? text, string name, Column? column, string? place)
    {
        if (text is null)
        {
            return null;
        }

        column ??= AnyNumber;
        var convention = Convention.Settle(CellValue.HabitIn(text, column), Habits.None, visit.Locale.Culture, Habits.None);
        var read = CellValue.Read(text, column, convention, visit.Company.Zone);

        // A share that cannot pass 1 is meant in per cent where it does.
        if (read is BadCell && column.Marks is { Share: true, Max: <= 1 }
            && CellValue.Read($"{text}%", column, convention, visit.Company.Zone) is double share && share >= LeastBarePercent)
        {
            read = share;
        }

        if (read is BadCell bad)
        {
            problems.Add(
                new(Place, null, name, place is null ? bad.Cause : Say($"{place}: {bad.Cause}"), bad.Mend == Say("") ? null : bad.Mend));
        }

        return read switch
        {
            double number => number,
            int whole => whole,
            _ => null,
        };
    }

    public void Refuse(string name, Message cause) => problems.Add(new(Place, null, name, cause));

    public void Check() => BadInputException.ThrowIfAny([.. problems]);

    public JsonObject Json(IEnumerable<Column> columns) => new(columns.Select(column => KeyValuePair.Create<string, JsonNode?>(
        RowReader.CamelCase(column.Name), CellValue.IsNumber(column) ? Number(column.Name, column) : Text(column.Name))));

    public byte[] Body(JsonObject json)
    {
        Check();
        return JsonSerializer.SerializeToUtf8Bytes(json);
    }

    public T As<T>() => RecordReader.One<T>(Place, Body(Json(RowType.Of(typeof(T)).Columns)), visit.Company.Context);

    public async Task<(string Name, byte[] Bytes)> File()
    {
        var file = form.Files is [var only] ? only : throw new BadInputException(Place, "file", Say("Choose a file."));
        using var bytes = new MemoryStream();
        await file.CopyToAsync(bytes);
        return (file.FileName, bytes.ToArray());
    }

    private sealed record Typed([Column("", Min = -1e12)] double Number);
}
