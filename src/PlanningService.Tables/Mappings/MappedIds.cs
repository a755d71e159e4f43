namespace PlanningService.Tables;

/// <param name="Cells">One for each of the mapping's columns, and then any that run across.</param>
/// <param name="AnnulledAs">Its status, where that annuls it.</param>
internal sealed record MappedLine(int Row, object?[] Cells, string? AnnulledAs);

/// <summary>Makes each row's id unique, and tells the tickets that count from those that are annulled.</summary>
internal sealed class MappedIds(string place, string family, List<MappedColumn> columns, RecordContext context, Remarks remarks)
{
    private readonly int id = columns.FindIndex(column => column.Column.Name == "id");
    private readonly int at = columns.FindIndex(column => column.Column.Name == "at");
    private readonly int mill = columns.FindIndex(column => column.Column.Name == "mill");

    private readonly Dictionary<object, string> mills = [];

    /// <summary>By row, where something was put in front of it.</summary>
    public Dictionary<int, string> Own { get; } = [];

    /// <param name="leaveOut">Told the status of each row that is left out because another row annuls it.</param>
    public (List<MappedLine> Kept, List<Annulled> Annulled) Settle(List<MappedLine> lines, Action<string> leaveOut)
    {
        if (id < 0)
        {
            return (lines.FindAll(line => line.AnnulledAs is null), []);
        }

        Prefix(lines);
        var annulled = new Dictionary<string, MappedLine>();
        foreach (var line in lines.Where(line => line.AnnulledAs is not null && line.Cells[id] is not null))
        {
            if (IdOf(line) is string own)
            {
                annulled.TryAdd(own, line);
            }
            else if (IdOf(line) is BadCell bad)
            {
                remarks.Refuse(new(place, line.Row, "id", bad.Cause, bad.Mend));
            }
        }

        var kept = new List<MappedLine>(lines.Count);
        foreach (var line in lines.Where(line => line.AnnulledAs is null))
        {
            if (annulled.Count == 0 || IdOf(line) is not string own || !annulled.TryGetValue(own, out var other))
            {
                kept.Add(line);
            }
            else if (line.Cells.SequenceEqual(other.Cells))
            {
                leaveOut(other.AnnulledAs!);
            }
            else
            {
                // It may be the ticket that was annulled, or the one that took its place.
                remarks.Refuse(new(
                    place, line.Row, "id", Say($"{own} is also in row {other.Row}, annulled and with other content."),
                    Say("Keep the row that holds.")));
            }
        }

        return (kept, [.. annulled.Select(each => new Annulled(each.Value.Row, each.Key, each.Value.AnnulledAs!))]);
    }

    private object? IdOf(MappedLine line) => line.Cells[id] is { } cell
        ? CellValue.Read(cell, columns[id].Column, default, context.Zone)
        : null;

    private void Prefix(List<MappedLine> lines)
    {
        var parts = columns[id].Rule.Per.Distinct().Order().ToList();
        if (parts.Count == 0)
        {
            return;
        }

        var dates = Enumerable.Range(0, columns.Count).Where(n => CellValue.IsDate(columns[n].Column)).ToList();
        var all = new RawTable(
            place, family, 0, dates.ConvertAll(n => columns[n].Column),
            lines.ConvertAll(line => new RawRow(line.Row, [.. dates.Select(n => line.Cells[n])])));
        var convention = at < 0 ? default : new RowReader([all], context.Culture, remarks).Conventions(all)[dates.IndexOf(at)];
        var applied = at < 0 ? null : Units.Applier(columns[at].Unit, columns[at].Column);
        foreach (var line in lines)
        {
            if (IdOf(line) is not string own)
            {
                continue;
            }

            var time = parts.Exists(part => part != IdPart.Mill) && line.Cells[at] is { } cell
                ? CellValue.Read(applied!(cell)!, columns[at].Column, convention, context.Zone)
                : null;
            var day = time is DateTimeOffset instant ? Column.Text(context.Zone.DayOf(instant)) : null;
            var front = parts.ConvertAll(part => part switch
            {
                IdPart.Mill => MillOf(line),
                IdPart.Year => day?[..4],
                IdPart.Month => day?[..7],
                _ => day,
            });
            if (front.IndexOf(null) is >= 0 and var lacking)
            {
                var column = parts[lacking] == IdPart.Mill ? columns[mill].Column : columns[at].Column;
                var bad = time as BadCell ?? new(Say("A value is needed here."), column.Note);
                remarks.Refuse(new(place, line.Row, time is BadCell ? "at" : column.Name, bad.Cause, bad.Mend));
            }

            // Reading dates is the slowest part, but the text must stay where it shows how another column is written.
            if (time is DateTimeOffset && dates.Count == 1)
            {
                line.Cells[at] = time;
            }

            Own[line.Row] = own;
            line.Cells[id] = string.Join('/', [.. front, own]);
        }
    }

    /// <summary>In our spelling, but under the name that the mapping knows: a mill's new name must not make old tickets new.</summary>
    private string? MillOf(MappedLine line)
    {
        if (line.Cells[mill] is not { } cell)
        {
            return null;
        }

        if (!mills.TryGetValue(cell, out var name))
        {
            name = ExportTable.Text(cell);
            mills[cell] = name = context.Names.GetValueOrDefault("mills")?.Find(name) is { } ours && Names.Key(ours) == Names.Key(name)
                ? ours
                : name;
        }

        return name;
    }
}
