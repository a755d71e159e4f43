using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PlanningService.Tables;

/// <summary>Decodes CSV and JSON: by the byte-order mark, else as UTF-16, UTF-8 or Windows-1252, whichever fits first.</summary>
internal static partial class TextFile
{
    public static string Decode(string name, byte[] bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            throw Limits.Past(name, $"{Limits.FileBytes >> 20} MB");
        }

        // The reader only finds the encoding: reading through it would hold the text twice.
        using var reader = new StreamReader(new MemoryStream(bytes), Guess(bytes), detectEncodingFromByteOrderMarks: true);
        reader.Peek();
        var encoding = reader.CurrentEncoding;
        var start = bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;

        // Files joined end to end have a mark in the middle as well.
        var text = encoding.GetString(bytes.AsSpan(start)).Replace("\ufeff", "").TrimEnd('\u001a', '\0');
        var damageAt =
            encoding.IsSingleByte && OtherAlphabet().Match(text) is { Success: true } garbled
                ? garbled.Index
                : text.AsSpan().IndexOfAny('\0', '\ufffd');
        if (damageAt >= 0)
        {
            var cause = Say("This is not text in UTF-8, UTF-16 or Windows-1252, or some of its characters are damaged.");
            throw new BadInputException([
                new(name, text.AsSpan(0, damageAt).Count('\n') + 1, null, cause, Say("Save it as CSV in UTF-8, or as .xlsx.")),
            ]);
        }

        return text;
    }

    /// <summary>Enough of a file to tell what it is, from its first character that shows.</summary>
    public static string Start(byte[] bytes)
    {
        var head = bytes[..Math.Min(bytes.Length, 4096)];
        using var reader = new StreamReader(new MemoryStream(head), Guess(head), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimStart();
    }

    private static Encoding Guess(byte[] bytes)
    {
        // In UTF-16, every other byte of Western text is zero.
        var head = bytes.AsSpan(0, Math.Min(bytes.Length, 200));
        if (head.Count((byte)0) > head.Length / 4)
        {
            return head[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        return Utf8.IsValid(bytes) || IsMostlyUtf8(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>Taken for Windows-1252, a UTF-8 file with one stray byte would have all its other accents garbled.</summary>
    private static bool IsMostlyUtf8(byte[] bytes) =>
        Encoding.UTF8.GetString(bytes).Sum(c => c == '\ufffd' ? -1 : char.IsAscii(c) ? 0 : 1) >= 0;

    /// <summary>No Western word has such a run, and the words of other code pages do.</summary>
    [GeneratedRegex(@"[\u00a1-\u00ff]{4}")]
    private static partial Regex OtherAlphabet();
}
