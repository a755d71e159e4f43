using System.Globalization;

namespace PlanningService.Tests;

/// <summary>The optima come from an independent implementation of the model, on HiGHS.</summary>
public class OptimaTests
{
    public static TheoryData<string, string, string, double> Optima() =>
    [
        .. File.ReadLines(Repo.Path("tests/cases/optima.csv")).Skip(1).Select(line => line.Split(',')).Where(row => row[1] != "harvest")
            .Select(row => (row[0], row[1], row[2], double.Parse(row[3], CultureInfo.InvariantCulture))),
    ];

    [Theory]
    [MemberData(nameof(Optima))]
    public async Task The_command_line_finds_the_known_optimum(string name, string level, string settings, double optimum)
    {
        var set = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).SelectMany(setting => new[] { "--set", setting });
        var run = await CommandRun.Of(["plan", Repo.CasePath(name), "--level", level, "--format", "json", .. set]);

        Assert.Equal([level], run.Json.AsObject().Select(property => property.Key));
        Assert.Equal(optimum, (double)run.Json[level]!["objective"]!, Math.Abs(optimum) * 1e-6);
    }
}
