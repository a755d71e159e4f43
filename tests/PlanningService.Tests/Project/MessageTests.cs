using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PlanningService.Tests;

public class MessageTests
{
    private static readonly CultureInfo Chile = CultureInfo.GetCultureInfo("es-CL");

    [Fact]
    public void Every_message_in_the_source_has_its_Spanish()
    {
        var said = Directory.GetFiles(Repo.Path("src"), "*.cs", SearchOption.AllDirectories).SelectMany(SaidIn).ToList();
        var faults = said
            .Where(message => message.Key is null || (message.Key.Any(char.IsLetter) && !Catalogue.Spanish.ContainsKey(message.Key)))
            .Select(message => $"{message.File}: {message.Key ?? "Say takes one literal or interpolated string."}")
            .Distinct()
            .ToList();

        Assert.Contains(("Problem.cs", "row {0}"), said);
        Assert.True(faults.Count == 0, $"Add these to a catalogue in Domain/Language:\n{string.Join('\n', faults)}");
    }

    [Fact]
    public void Every_heading_of_a_report_has_its_Spanish()
    {
        var headings = Directory.GetFiles(Repo.Path("src/PlanningService.Reports"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantNodes())
            .OfType<LiteralExpressionSyntax>()
            .Where(literal => !literal.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => call.Expression.ToString() == "Say"))
            .Select(literal => literal.Token.ValueText)
            .Where(text => Regex.IsMatch(text, "^[A-Z][a-z].*[^.]$|^To$"))
            .ToList();
        var missing = headings.Except(Catalogue.Spanish.Keys).Select(heading => $"labels.cs: {heading}").ToList();

        Assert.Contains("Still unshipped", headings);
        Assert.True(missing.Count == 0, $"Add these to es.labels.json:\n{string.Join('\n', missing)}");
    }

    [Fact]
    public void A_translation_holds_the_same_values_as_its_English()
    {
        static string Placeholders(string text) =>
            string.Concat(Regex.Matches(text, "[{][0-9]+[}]").Select(m => m.Value).Distinct().Order());

        Assert.Empty(Catalogue.Read("language/").Where(entry => Placeholders(entry.Key) != Placeholders(entry.Value)).ToList());
    }

    [Fact]
    public void Numbers_days_and_inner_messages_follow_the_reader_and_a_users_text_does_not()
    {
        const string Name = "row {0}";
        var message = Say($"{Name}: {1234.5:N1}; {new DateOnly(2027, 1, 17):d MMMM}; {new[] { Say($"row {2027}"), Verbatim("row 1") }}");

        Assert.Equal("row {0}: 1,234.5; 17 January; row 2027, row 1", message.ToString());
        Assert.Equal("row {0}: 1.234,5; 17 de enero; fila 2027, row 1", message.In(Chile));
    }

    [Fact]
    public void A_stored_message_is_still_English_in_its_field_and_reads_back_in_Spanish()
    {
        var stored = Json.Write(new Record(Say($"row {0.5}")) { Warnings = [Say($"column {"A"}"), Message.FromEnglish("Keep one.")] });
        var read = Json.Read<Record>(stored);

        Assert.Equal("row 0.5", JsonElement.Parse(stored).GetProperty("error").GetString());
        Assert.Equal(["fila 0,5", "columna A", "Deje solo una."], read.Warnings.Prepend(read.Error!).Select(message => message.In(Chile)));
        Assert.DoesNotContain("Keyed", JsonSerializer.Serialize(read, Json.Indented));
    }

    [Theory]
    [InlineData("'M9' is not in mills.", "'M9' no está en mills.")]
    [InlineData("'{0}' is not a number.", "'{0}' no es un número.")]
    [InlineData("Words that nobody has translated.", "Words that nobody has translated.")]
    public void What_release_1_stored_as_bare_English_is_translated_around_its_values(string english, string spanish) =>
        Assert.Equal(spanish, Json.Read<Record>(Json.Write(new { error = english })).Error!.In(Chile));


    private static IEnumerable<(string File, string? Key)> SaidIn(string file) =>
        File.ReadAllText(file) is var source && source.Contains("Say(")
            ? CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
                .Where(call => call.Expression.ToString() is "Say" or "Wording.Say")
                .Select(call => (Path.GetFileName(file), KeyOf(call.ArgumentList.Arguments[0].Expression)))
            : [];

    private static string? KeyOf(ExpressionSyntax words)
    {
        var values = 0;
        string? Key(SyntaxNode node) => node switch
        {
            LiteralExpressionSyntax literal when values == 0 => literal.Token.ValueText.Replace("{", "{{").Replace("}", "}}"),
            InterpolatedStringTextSyntax text => text.TextToken.ValueText,
            InterpolationSyntax => $"{{{values++}}}",
            InterpolatedStringExpressionSyntax whole => string.Concat(whole.Contents.Select(Key)),
            BinaryExpressionSyntax sum when sum.Left is LiteralExpressionSyntax == sum.Right is LiteralExpressionSyntax
                || sum.Left is BinaryExpressionSyntax => Key(sum.Left) is { } left && Key(sum.Right) is { } right ? left + right : null,
            _ => null,
        };
        return Key(words);
    }

    private sealed record Record(Message? Error)
    {
        public IReadOnlyList<Message> Warnings { get; init; } = [];
    }
}
