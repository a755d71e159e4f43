using System.Text;

namespace PlanningService.Optimization;

/// <summary>Writes a mill model for another solver, with names that lead back to the case.</summary>
internal sealed class ModelExport
{
    /// <summary>SCIP reads names of up to 255 bytes.</summary>
    private const int LongestName = 200;

    private readonly MillData data;
    private readonly string[] columns;
    private readonly string[] rows;

    private ModelExport(MillModel model)
    {
        data = model.Data;
        columns = [.. Enumerable.Range(0, model.Program.Columns).Select(number => $"x{number}")];
        rows = [.. Enumerable.Range(0, model.Program.Rows).Select(number => $"r{number}")];
        NameColumns(model);
        NameRows(model);
    }

    public static void Write(MillModel model, TextWriter file)
    {
        var names = new ModelExport(model);
        MpsFile.Write(file, model.Program, (names.columns, names.rows), model.Lots.Select(lots => lots.Count));
    }

    private void NameColumns(MillModel model)
    {
        foreach (var (name, byPeriod) in model.Variables.AsSeries())
        {
            foreach (var period in data.EachPeriod.Where(period => byPeriod[period].Exists))
            {
                columns[byPeriod[period].Index] += Label(name, period);
            }
        }

        foreach (var lots in model.Lots)
        {
            columns[lots.Count.Index] += Label($"lots/{MillVariables.NameOf(lots.Decision)}", lots.Period);
        }
    }

    private void NameRows(MillModel model)
    {
        foreach (var period in data.EachPeriod)
        {
            foreach (var point in data.Points)
            {
                Name(model.Balances[point, period], $"stock/{point.Mill.Name}/{point.Item.Name}", period);
            }

            foreach (var capacity in data.Capacities)
            {
                Name(model.CapacityLimits[capacity, period], capacity.Name, period);
            }

            foreach (var board in data.Boards)
            {
                Name(model.Demands[board, period], $"demand/{board.Name}", period);
            }
        }

        foreach (var (limit, row) in data.SoftLimits.Zip(model.SoftLimits))
        {
            Name(row, limit.Penalty.Name, limit.Period);
        }
    }

    private void Name(Row row, string name, int period)
    {
        if (row.Exists)
        {
            rows[row.Index] += Label(name, period);
        }
    }

    /// <summary>It follows the number, which keeps two names apart that differ only in letters that the format does not allow.</summary>
    private string Label(string name, int period)
    {
        var label = new StringBuilder("/");
        foreach (var letter in name.AsSpan(0, Math.Min(name.Length, LongestName)))
        {
            label.Append(char.IsAsciiLetterOrDigit(letter) || letter is '/' or '.' or '-' ? letter : '_');
        }

        return label.Append('/').Append(Column.Text(data.Periods[period].From)).ToString();
    }
}
