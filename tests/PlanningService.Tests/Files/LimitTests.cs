using System.Buffers.Binary;
using System.IO.Compression;
using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class LimitTests
{
    [Theory]
    [InlineData("forecast.csv")]
    [InlineData("xl/workbook.xml")]
    public void A_zip_or_workbook_that_expands_past_the_limit_is_refused(string entry)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            using var stream = zip.CreateEntry(entry, CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            Enumerable.Range(0, 257).ToList().ForEach(_ => stream.Write(megabyte));
        }

        Refusal(() => ReadFile(bytes.ToArray())).Is("case", null, null, "256 MB once expanded");
    }

    [Fact]
    public void A_zip_that_understates_a_size_is_refused_and_not_read_in_part()
    {
        const int SizeInDirectory = 24;
        var zip = Zip(Entries());
        var size = zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + SizeInDirectory);
        BinaryPrimitives.WriteInt32LittleEndian(size, BinaryPrimitives.ReadInt32LittleEndian(size) - 2);
        Refusal(() => ReadFile(zip)).Is("case", null, null, "damaged");
    }

    [Fact]
    public void A_zip_with_a_changed_digit_or_a_missing_end_is_refused()
    {
        var zip = Zip(Entries(), CompressionLevel.NoCompression);
        Refusal(() => ReadFile(zip[..^40])).Is("case", null, null, "damaged");
        zip[zip.AsSpan().IndexOf("1000"u8)] = (byte)'9';
        Refusal(() => ReadFile(zip)).Is("case", null, null, "damaged");
    }

    [Fact]
    public void A_zip_of_too_many_files_is_refused() =>
        Refusal(() => ReadFile(Zip(Enumerable.Range(0, 1001).Select(n => ($"{n}.csv", Array.Empty<byte>())))))
            .Is("case", null, null, "1000 files");

    [Fact]
    public void A_file_past_the_limit_is_refused_by_its_size()
    {
        using var scratch = new Scratch();
        using (var file = File.Create(scratch["case.zip"]))
        {
            file.SetLength((64 << 20) + 1);
        }

        Refusal(() => Sources.At(scratch["case.zip"])).Is(scratch["case.zip"], null, null, "64 MB");
    }

    [Theory]
    [InlineData("|B", 500_100, "500000 rows")]
    [InlineData(",", 2000, "2000 columns")]
    [InlineData("x", 1_100_000, "characters in a line")]
    public void A_CSV_file_past_a_limit_is_refused(string piece, int times, string limit) =>
        Refusal(("backlog", "board,volume" + string.Concat(Enumerable.Repeat(piece, times)))).Is("backlog.csv", null, null, limit);

    [Theory]
    [InlineData("<row><c><v>1</v></c></row>", 500_100, "500000 rows")]
    [InlineData("<row><c r='XFD1'><v>1</v></c></row>", 1, "2000 columns")]
    [InlineData("<row><c r='BXX1'><v>1</v></c></row>", 5001, "unfolds into far more")]
    public void A_sheet_past_a_limit_is_refused(string row, int times, string limit) =>
        Refusal(() => ReadWith("backlog.xlsx", RawWorkbook.Of($"<sheetData>{string.Concat(Enumerable.Repeat(row, times))}</sheetData>")))
            .Is("backlog.xlsx", null, null, limit);

    [Fact]
    public void A_zip_inside_a_zip_is_not_opened_further() =>
        Refusal(() => ReadFile(Zip([("case.xlsx", Zip(Entries()))]))).Is("case.xlsx", null, null, "not an .xlsx workbook");
}
