using System.CommandLine;
using System.Globalization;
using System.Text;
using PlanningService.Tables;

namespace PlanningService.Cli;

/// <summary>What every command that simulates takes.</summary>
internal sealed class SimulationOptions(Terminal terminal)
{
    private readonly Option<int> seed = new("--seed")
    {
        Description = "The same seed gives the same result on any number of cores",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<string?> chart = new("--chart") { Description = "Also draws the result", HelpName = "FILE.svg" };

    public Option[] All => [seed, chart];

    public static Option<int> Count(string name, string description, int usual) =>
        new(name) { Description = description, HelpName = "N", DefaultValueFactory = _ => usual };

    /// <summary>Numbers with a decimal point, separated by commas. <c>5%</c> is 0.05.</summary>
    public static double[] Numbers(ParseResult parsed, Option<string?> option) =>
    [
        .. (parsed.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries) ?? []).Select(text =>
            Number(option, text, Say("Separate numbers with commas, such as 0.05,0.1."))),
    ];

    public static double? Share(ParseResult parsed, Option<string?> option) =>
        parsed.GetValue(option) is { } text ? Number(option, text, Say("Write a share as 0.95 or 95%.")) : null;

    /// <summary>Also refuses a wrong chart name now, and not after minutes of work.</summary>
    public int Seed(ParseResult parsed) => parsed.GetValue(chart) is { } path && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase)
        ? throw new BadInputException("--chart", null, Say($"'{path}' is not the name of an SVG file."), Say("End it in .svg."))
        : parsed.GetValue(seed);

    public void Draw(ParseResult parsed, Func<Chart> picture)
    {
        if (parsed.GetValue(chart) is { } path)
        {
            TableFiles.Save(path, Encoding.UTF8.GetBytes(SvgChart.Write(picture())));
            terminal.Tell(Say($"Wrote {path}"));
        }
    }

    private static double Number(Option option, string text, Message mend) =>
        double.TryParse(text.TrimEnd('%'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number / (text.EndsWith('%') ? 100 : 1)
            : throw new BadInputException(option.Name, null, Say($"'{text}' is not a number."), mend);
}
