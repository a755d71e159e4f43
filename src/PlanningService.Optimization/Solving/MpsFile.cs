using System.Globalization;

namespace PlanningService.Optimization;

/// <summary>Writes a program in free MPS, in the case's own money, so that another solver's optimum is the plan's objective.</summary>
internal static class MpsFile
{
    /// <param name="names">Of the columns and rows. They are unique, and have no spaces.</param>
    /// <param name="whole">The columns that must be whole numbers.</param>
    public static void Write(TextWriter file, LinearProgram program, (string[] Columns, string[] Rows) names, IEnumerable<Variable> whole)
    {
        file.Write("NAME sawplan\nOBJSENSE\n MAX\nROWS\n N objective\n");
        for (var row = 0; row < program.Rows; row++)
        {
            file.Write($" {Sense(program, row)} {names.Rows[row]}\n");
        }

        var wholeColumns = whole.Select(variable => variable.Index).ToHashSet();
        WriteColumns(file, program, names, wholeColumns);
        WriteLimits(file, program, names.Rows);
        WriteBounds(file, program, names.Columns, wholeColumns);
        file.Write("ENDATA\n");
    }

    private static char Sense(LinearProgram program, int row)
    {
        if (program.RowLeast[row] == program.RowMost[row])
        {
            return 'E';
        }

        return double.IsFinite(program.RowMost[row]) ? 'L' : 'G';
    }

    private static void WriteColumns(TextWriter file, LinearProgram program, (string[] Columns, string[] Rows) names, HashSet<int> whole)
    {
        file.Write("COLUMNS\n");
        var matrix = SparseMatrix.RowsOf(program).Transposed(program.Columns);
        for (var column = 0; column < program.Columns; column++)
        {
            if (whole.Contains(column) && !whole.Contains(column - 1))
            {
                file.Write(" MARKER 'MARKER' 'INTORG'\n");
            }

            var name = names.Columns[column];
            file.Write($" {name} objective {Text(program.Worth[column])}\n");
            for (var entry = matrix.Start[column]; entry < matrix.Start[column + 1]; entry++)
            {
                file.Write($" {name} {names.Rows[matrix.Index[entry]]} {Text(matrix.Weight[entry])}\n");
            }

            if (whole.Contains(column) && !whole.Contains(column + 1))
            {
                file.Write(" MARKER 'MARKER' 'INTEND'\n");
            }
        }
    }

    private static void WriteLimits(TextWriter file, LinearProgram program, string[] rows)
    {
        // The format takes the objective's constant with its sign turned.
        file.Write($"RHS\n limit objective {Text(0 - program.Constant)}\n");
        for (var row = 0; row < program.Rows; row++)
        {
            var limit = Sense(program, row) == 'G' ? program.RowLeast[row] : program.RowMost[row];
            if (limit != 0)
            {
                file.Write($" limit {rows[row]} {Text(limit)}\n");
            }
        }

        file.Write("RANGES\n");
        for (var row = 0; row < program.Rows; row++)
        {
            if (Sense(program, row) == 'L' && double.IsFinite(program.RowLeast[row]))
            {
                file.Write($" range {rows[row]} {Text(program.RowMost[row] - program.RowLeast[row])}\n");
            }
        }
    }

    private static void WriteBounds(TextWriter file, LinearProgram program, string[] columns, HashSet<int> whole)
    {
        file.Write("BOUNDS\n");
        for (var column = 0; column < program.Columns; column++)
        {
            if (program.Least[column] != 0)
            {
                file.Write($" LO bound {columns[column]} {Text(program.Least[column])}\n");
            }

            if (double.IsFinite(program.Most[column]))
            {
                file.Write($" UP bound {columns[column]} {Text(program.Most[column])}\n");
            }
            else if (whole.Contains(column))
            {
                // Some readers take a whole number with no stated bound to be 0 or 1.
                file.Write($" PL bound {columns[column]}\n");
            }
        }
    }

    private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);
}
