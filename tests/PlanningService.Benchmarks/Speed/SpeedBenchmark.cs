using System.Diagnostics;
using System.Text.Json.Nodes;
using PlanningService.Tables;
using PlanningService.Tests;

namespace PlanningService.Benchmarks;

/// <summary>
/// Prints the two tables of docs/solving.md, or the ones that are named. Paths of cases take the place of the synthetic companies.
/// </summary>
internal sealed class SpeedBenchmark : IBenchmark
{
    private const int SecondsForALinearPeer = 45;
    private const int SecondsForAnIntegerPeer = 20;

    private static readonly (string Name, Func<Case> Make)[] Linear =
    [
        ("3 mills, 7 boards", () => SyntheticCases.Of(Shape.Three, 1)),
        ("6 pine mills, 84 boards", () => new SyntheticPine(PineShape.Large, 1).Case()),
        ("10 mills, 120 boards", () => SyntheticCases.Of(Shape.Hundred, 1)),
    ];

    private static readonly (string Name, Func<Case> Make)[] InLots =
    [
        ("2 mills, 80 boards", () => WideMill(new(2, 15, 20, 6, 0.3) { Changeover = 10, Sorts = true })),
        ("1 mill, 100 boards, runs of 250 m³", () => WideMill(new(1, 25, 25, 4, 0.3) { MinRun = 250, Changeover = 40 })),
        ("1 mill, 500 boards", () => WideMill(new(1, 30, 125, 14, 0.3))),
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

        var own = args.Where(Path.Exists).Select(path => (Name: path, Path: path)).ToList();
        IEnumerable<(string Name, string Path)> Cases((string Name, Func<Case> Make)[] synthetic) =>
            own.Count > 0 ? own : synthetic.Select(company => (company.Name, Saved(company.Make())));

        var model = Path.Combine(folder.FullName, "model.mps");
        var tables = new Dictionary<string, Func<Task>>
        {
            ["linear"] = () => MonthsBesideThePeers(Cases(Linear), model),
            ["lots"] = () => LotsBesideThePeers(Cases(InLots), model),
            ["replan"] = Replanning.Print,
            ["phases"] = () => Task.Run(() => Phases.Print(Saved)),
            ["memory"] = () => Task.Run(ManySolves.Print),
        };
        try
        {
            foreach (var name in args.Any(tables.ContainsKey) ? args.Where(tables.ContainsKey) : ["linear", "lots"])
            {
                await tables[name]();
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static void Heading(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    private static Case WideMill(WideShape shape)
    {
        var c = new SyntheticWideMill(shape, new Random(1)).Case();
        return c with { Settings = c.Settings with { LookAhead = 3, TimeDetail = TimeDetail.Weeks } };
    }

    private static async Task MonthsBesideThePeers(IEnumerable<(string Name, string Path)> cases, string model)
    {
        Heading("company", "Sawplan", "memory", "proven gap", "HiGHS, interior point", "HiGHS, first-order");
        foreach (var (name, path) in cases)
        {
            string[] command = ["plan", path, "--level", "tactical", "--format", "json"];
            var ours = await Timed.MedianOf(5, Timed.Sawplan, command);
            var (objective, gap) = Result(ours, "tactical");
            await Timed.Run(Timed.Sawplan, [.. command, "--export-model", model]);

            // Each takes one core.
            var peers = await Task.WhenAll(
                Peers.InteriorPoint(model, SecondsForALinearPeer), Peers.FirstOrder(model, SecondsForALinearPeer));
            var trueGap = (peers[0].Objective - objective) / Math.Abs(objective);
            Trace.Assert(!peers[0].Ended || (trueGap >= -1e-6 && trueGap <= gap + 1e-6), "The optimum lies outside the proven gap.");
            Console.WriteLine(
                $"| {name} | {ours.Seconds:0.00} s | {ours.Megabytes:0} MB | {100 * gap:0.####}% | {Time(peers[0])} | {Time(peers[1])} |");
        }
    }

    private static async Task LotsBesideThePeers(IEnumerable<(string Name, string Path)> cases, string model)
    {
        Heading("company", "Sawplan, both levels", "memory", "monthly gap", "weekly gap", "HiGHS", "SCIP");
        foreach (var (name, path) in cases)
        {
            var ours = await Timed.Run(Timed.Sawplan, ["plan", path, "--format", "json", "--export-model", model]);
            var (objective, gap) = Result(ours, "operational");
            var weekly = Path.ChangeExtension(model, ".weekly.mps");
            var peers = await Task.WhenAll(
                Peers.HighsInLots(weekly, SecondsForAnIntegerPeer, gap), Peers.Scip(weekly, SecondsForAnIntegerPeer, gap));
            var bound = objective + ((gap + 1e-6) * Math.Abs(objective));
            Trace.Assert(!peers.Any(peer => peer.Objective > bound), "A peer's plan beats the proven bound.");
            Console.WriteLine(
                $"| {name} | {ours.Seconds:0.0} s | {ours.Megabytes:0} MB | {100 * Result(ours, "tactical").Gap:0.00}% | {100 * gap:0.00}% "
                + $"| {Beside(peers[0], objective)} | {Beside(peers[1], objective)} |");
        }
    }

    private static (double Objective, double Gap) Result(Timed run, string level)
    {
        var plan = JsonNode.Parse(run.Output)![level]!;
        return ((double)plan["objective"]!, (double)plan["gap"]!);
    }

    private static string Time(PeerRun peer) => peer.Ended ? $"{peer.Seconds:0.0} s" : $"over {SecondsForALinearPeer} s";

    private static string Beside(PeerRun peer, double ours)
    {
        string Above(double? figure) => $"{100 * (figure - ours) / Math.Abs(ours):+0.00;−0.00}%";
        var plan = peer.Objective is null ? "no plan" : $"plan {Above(peer.Objective)}";
        var bound = peer.Bound is null ? "no bound" : $"bound {Above(peer.Bound)}";
        return $"{peer.Seconds:0} s: {plan}, {bound}";
    }
}
