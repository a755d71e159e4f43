using System.Text.Json.Nodes;
using PlanningService.Cli;

namespace PlanningService.Tests;

/// <summary>The command line, run in this process on a fixed day.</summary>
internal sealed record CommandRun(int Exit, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static async Task<CommandRun> Of(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        var exit = await Commands.Run(
            args, new Terminal(output, error, new FixedClock(new DateTimeOffset(2027, 3, 10, 12, 0, 0, TimeSpan.Zero))));
        return new(exit, output.ToString(), error.ToString());
    }
}

internal sealed class FixedClock(DateTimeOffset now) : TimeProvider
{
    public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

    public override DateTimeOffset GetUtcNow() => now;
}
