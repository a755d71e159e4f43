using System.Text;
using System.Text.RegularExpressions;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

/// <summary>
/// Damaged files must be read or refused, within bounded memory. SAWPLAN_FUZZ_ROUNDS makes the run longer, with the same seeds first.
/// </summary>
public partial class FuzzTests
{
    private const long MostBytesAllocated = 2L << 30;

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("SAWPLAN_FUZZ_ROUNDS"), out var n) ? n : 250;

    private static readonly string[] Oddities =
    [
        "", "0", "-1", "1e999", "2147483647", "4294967296", "1048576", "NaN", "9999-12-31", "2026-W53", "\"", ";", ",", "\n", "\0",
        "\ud800",
        "null", "[]", "{}", "true", "A1:XFD1048576", "../..", "<", "&#0;", "(kg)", "(%)", "Total", "#REF!", "PT99999999H", "25:61", "é",
        "id", "at", "volume", "board", "month", "mill-output", "demand-updates", "yields", "boards", "across", "day", "unit", new('9', 400),
    ];

    private static readonly byte[] Xlsx = RawWorkbook.Of(
        RawWorkbook.Rows(
            ["id", "at", "time", "supplier", "mill", "log", "volume"],
            [
                "<c r='A2' s='3'><v>7</v></c>",
                "<c s='1'><v>46463</v></c>",
                "<c t='d'><v>PT14H</v></c>",
                "<c t='s'><v>0</v></c>",
                "M1",
                "L1",
                "28.5",
            ],
            ["8", "<c t='d'><v>2027-03-18</v></c>", "<c s='5'><v>0.25</v></c>", "S1", "", "L1", "<c><f>1+2</f><v>3</v></c>"])
        + "<mergeCell ref='E2:E3'/>",
        "<workbookPr date1904='0'/>",
        "<si><t>S1</t></si>");

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    [InlineData("xls")]
    [InlineData("html")]
    [InlineData("xml")]
    public Task A_damaged_workbook_is_read_or_refused(string kind)
    {
        var sound = kind switch
        {
            "xlsx" => Xlsx,
            "html" => Encoding.UTF8.GetBytes(OtherWorkbookTests.Page),
            "xml" => Encoding.UTF8.GetBytes(OtherWorkbookTests.Xml),
            _ => OtherWorkbookTests.Saved($"tickets.{kind}"),
        };
        return Run(random => Tickets.Read("log-arrivals", Damaged(sound, random)));
    }

    [Fact]
    public Task A_damaged_mapping_or_export_is_read_or_refused() => Run(random =>
    {
        var (json, bytes) = (Encoding.UTF8.GetBytes(Weighbridge.Mapping), Encoding.UTF8.GetBytes(Weighbridge.Text()));
        var export = new Export("export.csv", random.Next(3) > 0 ? Damaged(bytes, random) : bytes);
        var mapping = random.Next(3) switch
        {
            0 => MappingFile.Read(json),
            1 => MappingFile.Read(Damaged(json, random)),
            _ => MappingFile.Checked(
                new MappingProposal(export, MappingTests.Context).For(MappingTarget.All[random.Next(MappingTarget.All.Count)])),
        };
        var mapped = Mapper.Apply(mapping, export, MappingTests.Context);
        mapped.Unconverted(MappingTests.Master, MappingTests.Context);
        _ = MappingTarget.Named(mapping.Into).Kind is null
            ? MappedRecords.Merged(MappingTests.Master, mapping, mapped.Rows(mapping, MappingTests.Master, MappingTests.Context))
            : (object)mapped.Facts(mapping, MappingTests.Master, MappingTests.Context);
    });

    [Fact]
    public Task Any_rules_for_any_target_are_applied_or_refused() => Run(random =>
    {
        string[] headings = ["Nº guía", "Fecha", "Hora", "Cód. proveedor", "Patente", "Producto", "Bruto (kg)", "Tara (kg)", "Estado"];
        T Any<T>(params T[] items) => items[random.Next(items.Length)];
        var target = Any([.. MappingTarget.All]);
        ColumnRule Rule(Column column) => new()
        {
            From = random.Next(4) == 0 ? [.. random.GetItems(headings, Any(1, 1, 2))] : [],
            Value = random.Next(20) == 0 ? Any(Oddities)
                : CellValue.IsNumber(column) ? "1"
                : column.Sources is [var source, ..] ? MappingTests.Context.Names.GetValueOrDefault(source)?.All.First() ?? "A"
                : column.Choices is [var choice, ..] ? choice
                : "2027-03-01",
            Unit = CellValue.IsNumber(column) ? Any(null, null, null, "kg", "pcs", "MBF", "%") : null,
            Per = column.Name == "id" ? [.. random.GetItems(Enum.GetValues<IdPart>(), random.Next(2))] : [],
            Across = column.Name == target.Across && random.Next(2) == 0,
        };
        var rules = target.Columns.Where(column => column.Required || random.Next(8) == 0).ToDictionary(column => column.Name, Rule);
        rules.Remove(rules.Values.Any(rule => rule.Across) ? target.Figure.Name : "");
        var mapping = MappingFile.Checked(new("any", target.Name, rules) { Culture = "es-CL" });
        var mapped = Mapper.Apply(mapping, new("export.csv", Weighbridge.Export()), MappingTests.Context);
        mapped.Rows(mapping, MappingTests.Master, MappingTests.Context);
        _ = target.Kind is null ? null : mapped.Facts(mapping, MappingTests.Master, MappingTests.Context);
    });

    private static async Task Run(Action<Random> read)
    {
        var (taken, most) = (0, 0L);
        void Round(int seed)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                read(new(seed));
                taken++;
            }
            catch (Exception e)
            {
                Assert.True(e is BadInputException, $"Seed {seed}: {e}");
            }

            most = Math.Max(most, GC.GetAllocatedBytesForCurrentThread() - before);
            Assert.True(most < MostBytesAllocated, $"Seed {seed} allocated {most >> 20} MB.");
        }

        for (var seed = 0; seed < Rounds; seed++)
        {
            // The limit only ends a round that would hang.
            var round = Task.Run(() => Round(seed));
            Assert.True(await Task.WhenAny(round, Task.Delay(TimeSpan.FromMinutes(1))) == round, $"Seed {seed} hangs.");
            await round;
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{taken} of {Rounds} were read. The most allocated was {most >> 20} MB.");
        Assert.InRange(taken, 1, Rounds - 1);
    }

    /// <summary>A zip is mostly damaged within a part, since its checksum would catch anything else.</summary>
    private static byte[] Damaged(byte[] sound, Random random)
    {
        if (Archive.IsZip(sound) && random.Next(10) > 0)
        {
            var parts = Archive.Unzip("sound", sound).FindAll(part => part.Path.StartsWith("xl/", StringComparison.Ordinal)
                || part.Path is "content.xml" or "META-INF/manifest.xml");
            var hit = random.Next(parts.Count);
            return CsvCase.Zip(parts.Select((part, n) => (part.Path, n == hit ? Damaged(part.Bytes, random) : part.Bytes)));
        }

        var bytes = sound;
        for (var blows = random.Next(1, 4); blows > 0 && bytes.Length > 8; blows--)
        {
            var (at, length) = (random.Next(bytes.Length - 4), random.Next(1, 200));
            var end = Math.Min(bytes.Length, at + length);
            bytes = random.Next(sound[0] is 0xD0 or (byte)'P' ? 5 : 12) switch
            {
                0 or 1 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                2 =>
                [
                    .. bytes[..at],
                    .. BitConverter.GetBytes(random.GetItems([0, -1, -2, int.MaxValue, 65535, 1 << 24], 1)[0]),
                    .. bytes[(at + 4)..],
                ],
                3 => [.. bytes[..at], .. bytes[end..]],
                4 => [.. bytes[..end], .. bytes[at..]],
                _ => WithAnOddWord(Encoding.UTF8.GetString(bytes), random),
            };
        }

        return bytes;
    }

    private static byte[] WithAnOddWord(string text, Random random)
    {
        var words = Word().Matches(text);
        var word = words.Count == 0 ? Match.Empty : words[random.Next(words.Count)];
        var other = random.Next(4) == 0 && words.Count > 0 ? words[random.Next(words.Count)].Value : Oddities[random.Next(Oddities.Length)];
        return Encoding.UTF8.GetBytes(text.Remove(word.Index, word.Length).Insert(word.Index, other));
    }

    /// <summary>A value between quotes, tags or separators, so that the file often still parses.</summary>
    [GeneratedRegex("""(?<=["'>;=\n])[^"'<>;=\r\n\s:,][^"'<>;=\r\n]*(?=["'<>;\r])""")]
    private static partial Regex Word();
}
