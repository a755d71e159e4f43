using System.IO.Compression;
using System.Text;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

/// <summary>A small clean case as CSV text, of which a test replaces some files. In the text, | ends a line.</summary>
internal static class CsvCase
{
    public static Dictionary<string, string> Files(params (string Table, string Text)[] changed)
    {
        var files = new Dictionary<string, string>
        {
            ["settings"] = "setting,value|as_of,2027-03-01|months,1|protection,none",
            ["mills"] = "mill,saw_capacity,dry_holding_cost|M1,1000,1|M2,500,1",
            ["logs"] = "log|L1",
            ["boards"] = "board,price|B1,100|B2,80",
            ["yields"] = "log,pattern,board,yield|L1,P1,B1,0.3|L1,P1,B2,0.2",
            ["suppliers"] = "supplier|S1",
            ["log_prices"] = "supplier,log,price|S1,L1,10",
            ["forecast"] = "board,month,volume|B1,2027-03,300|B2,2027-03,200",
        };
        changed.ToList().ForEach(file => files[file.Table] = file.Text);
        return files.ToDictionary(file => file.Key, file => file.Value.Replace('|', '\n') + "\n");
    }

    public static List<(string Name, byte[] Bytes)> Entries(params (string Table, string Text)[] changed) =>
        [.. Files(changed).Select(file => (file.Key + ".csv", Encoding.UTF8.GetBytes(file.Value)))];

    public static Loaded<Case> Read(params (string Table, string Text)[] changed) => ReadAs(null, changed);

    /// <summary>For tests of layout, whose mills have only the columns that they need.</summary>
    public static Loaded<Case> ReadBare(params (string Table, string Text)[] changed)
    {
        var (c, warnings) = Read(changed);
        return new(c,
        [
            .. warnings.Where(warning => !warning.Cause.ToString().StartsWith("No mill has a holding cost", StringComparison.Ordinal)),
        ]);
    }

    public static Loaded<Case> ReadAs(string? culture, params (string Table, string Text)[] changed) =>
        ReadFile(Zip(Entries(changed)), culture);

    public static Loaded<Case> ReadFile(byte[] file, string? culture = null) =>
        MillCases.Read(Sources.In("case", file), new ReadOptions { Culture = ReadOptions.CultureNamed(culture) });

    /// <summary>The clean case, with one table taken from elsewhere.</summary>
    public static Loaded<Case> ReadWith(string name, byte[] bytes) =>
        ReadFile(Zip([.. Entries().Where(entry => entry.Name != Path.ChangeExtension(name, ".csv")), (name, bytes)]));

    public static Problem Refusal(params (string Table, string Text)[] changed) => Refusal(() => Read(changed));

    public static Problem Refusal(Func<object> read) => Assert.Single(Assert.Throws<BadInputException>(read).Problems);

    public static void Is(this Problem problem, string table, int? row, string? column, string words)
    {
        Assert.Equal((table, row, column), (problem.Table, problem.Row, problem.Column));
        Assert.Contains(words, $"{problem.Cause.ToString()} {problem.Mend?.ToString()}");
    }

    public static string Write(string folder, params (string Table, string Text)[] changed)
    {
        Directory.CreateDirectory(folder);
        Entries(changed).ForEach(entry => File.WriteAllBytes(Path.Combine(folder, entry.Name), entry.Bytes));
        return folder;
    }

    public static byte[] Zip(IEnumerable<(string Name, byte[] Bytes)> entries, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var stream = zip.CreateEntry(name, level).Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
