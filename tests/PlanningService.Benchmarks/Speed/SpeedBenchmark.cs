using System.Diagnostics;
using System.Text.Json.Nodes;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>Prints the tables of docs/solving.md. Name some of them to skip the others.</summary>
internal sealed class SpeedBenchmark : IBenchmark
{
    private static readonly (string Label, Shape Shape, int Seed, Func<Settings, Settings> Change)[] Races =
    [
        ("", Shape.Ten, 1, same => same),
        ("", Shape.Ten, 2, same => same),
        ("", Shape.Ten, 3, same => same),
        (", demand at 120% of the saws", Shape.Ten with { Demand = 1.2 }, 4, same => same),
        (", no protection", Shape.Ten, 5, settings => settings with { Protection = Protection.None }),
        (", static by pattern", Shape.Ten, 6, settings =>
            settings with { Protection = Protection.Static, UncertaintyBy = UncertaintyBy.Pattern }),
        (", 24 months", Shape.Ten, 7, settings => settings with { Months = 24 }),
        ("", new Shape("one mill, 200 boards", 1, 20, 200, 40), 8, same => same),
        ("", Shape.Hundred, 1, same => same),
        ("", Shape.Hundred, 2, same => same),
    ];

    public string Name => "speed";

    public async Task Run(string[] args)
    {
        var folder = Directory.CreateTempSubdirectory("sawplan-speed");
        string Saved(Case c)
        {
            var path = Path.Combine(folder.FullName, Path.GetRandomFileName().Replace('.', '-'));
            TableFiles.Save(path, CaseTables.Of(Case.Schema, c));
            return path;
        }

        (string Name, Func<Task> Print)[] tables =
        [
            ("peer", () => AgainstThePeers(PlainCompanies(Saved), inexactToo: false)),
            ("pine", () => AgainstThePeers(PineCompanies(Saved, args), inexactToo: true)),
            ("small", () => SmallCompany(Saved)),
            ("replan", Replanning.Print),
            ("phases", () => Task.Run(() => Phases.Print(Saved))),
            ("memory", () => Task.Run(ManySolves.Print)),
        ];
        try
        {
            foreach (var table in tables.Where(table => args.Length == 0 || args.Contains(table.Name)))
            {
                await table.Print();
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static void Heading(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    /// <summary>Cases of the caller's own take the place of the synthetic ones.</summary>
    private static IEnumerable<(string Name, string Path)> PineCompanies(Func<Case, string> saved, string[] args) =>
        args.Where(Path.Exists).ToList() is [_, ..] own
            ? own.Select(path => (Path.GetFileName(path), path))
            : new[] { PineShape.Large, PineShape.FiveTimes }.Select(shape =>
                ($"{shape.Name} | 1", saved(new SyntheticPine(shape, 1).Case())));

    private static IEnumerable<(string Name, string Path)> PlainCompanies(Func<Case, string> saved) =>
        from race in Races
        let c = SyntheticCases.Of(race.Shape, race.Seed)
        select ($"{race.Shape.Name}{race.Label} | {race.Seed}", saved(c with { Settings = race.Change(c.Settings) }));

    private static async Task AgainstThePeers(IEnumerable<(string Name, string Path)> cases, bool inexactToo)
    {
        Heading(
        [
            "case", "seed", "HiGHS, solve alone (processor)", "its memory", "Sawplan, whole process (processor)", "its memory",
            "times faster", "proven gap", "true gap", .. inexactToo ? ["inexact peer", "times faster"] : Array.Empty<string>(),
        ]);
        foreach (var (name, path) in cases)
        {
            var peer = await Peer.On(path);
            var ours = await Timed.MedianOf(3, Timed.Sawplan, ["plan", path, "--level", "tactical", "--format", "json"]);
            var plan = JsonNode.Parse(ours.Output)!["tactical"]!;
            var gap = (double)plan["gap"]!;
            var trueGap = (peer.Objective - (double)plan["objective"]!) / Math.Abs((double)plan["objective"]!);
            Trace.Assert(trueGap >= -1e-6 && trueGap <= gap + 1e-6, "The peer's optimum lies outside the proven gap.");
            Console.Write(
                $"| {name}{(peer.CrossedOver ? " (HiGHS with crossover)" : "")} | {peer.Seconds:0.0} s ({peer.CpuSeconds:0.0}) "
                + $"| {peer.Megabytes:0} MB | {ours.Seconds:0.00} s ({ours.CpuSeconds:0.00}) | {ours.Megabytes:0} MB "
                + $"| {peer.Seconds / ours.Seconds:0.0} | {100 * gap:0.0000}% | {100 * trueGap:0.0000}% |");
            Console.WriteLine(inexactToo && await InexactPeer.On(path) is var (seconds, ended)
                ? $" {seconds:0.0} s{(ended ? "" : ", unfinished")} | {seconds / ours.Seconds:0.0} |"
                : "");
        }
    }

    private static async Task SmallCompany(Func<Case, string> saved)
    {
        Heading("case", "seed", "both levels, whole process", "processor time", "memory");
        (string Name, Func<int, Case> Of)[] companies =
        [
            (Shape.Three.Name, seed => SyntheticCases.Of(Shape.Three, seed)),
            (PineShape.Two.Name, seed => new SyntheticPine(PineShape.Two, seed).Case()),
        ];
        foreach (var (company, seed) in companies.SelectMany(_ => Enumerable.Range(1, 3), (company, seed) => (company, seed)))
        {
            var run = await Timed.MedianOf(3, Timed.Sawplan, ["plan", saved(company.Of(seed))]);
            Console.WriteLine($"| {company.Name} | {seed} | {run.Seconds:0.00} s | {run.CpuSeconds:0.00} s | {run.Megabytes:0} MB |");
        }
    }
}
