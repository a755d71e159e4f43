using System.IO.Compression;
using System.Text.Json;
using PlanningService.Storage;

namespace PlanningService.Tests.Facts;

/// <summary>
/// tests/history holds random histories with the case hashes that each release gave for them. A new one is a copy of
/// artifacts/folds.json.gz from a run with SAWPLAN_RECORD_FOLDS set, and an old one is never touched.
/// </summary>
public class RecordedFoldTests
{
    [Theory]
    [InlineData("folds-1.json.gz", "First")]
    [InlineData("folds-2.json.gz", "Second")]
    public void The_histories_of_a_release_fold_into_the_cases_that_it_made_of_them(string file, string edition)
    {
        var histories = Read(Repo.Path($"tests/history/{file}"));
        var rules = Enum.Parse<BookRules>(edition);

        Assert.All(histories, history => Assert.All(history.Folds, fold => Assert.Equal(fold.Hash, HashOf(history.Events, fold, rules))));

        // The histories tell this edition from every other.
        foreach (var other in Enum.GetValues<BookRules>().Where(other => other != rules))
        {
            Assert.Contains(histories, history => history.Folds.Any(fold => fold.Hash != HashOf(history.Events, fold, other)));
        }
    }

    [Fact]
    public void New_histories_fold_the_same_once_they_have_been_stored()
    {
        var isRelease = Environment.GetEnvironmentVariable("SAWPLAN_RECORD_FOLDS") is not null;
        var path = Repo.Path("artifacts/folds.json.gz");
        Write(path, [.. Enumerable.Range(1, isRelease ? 16 : 1).Select(seed => Record(new(new Random(seed))))]);

        Assert.All(Read(path), history =>
            Assert.All(history.Folds, fold => Assert.Equal(fold.Hash, HashOf(history.Events, fold, Editions.Latest))));
    }

    private static RecordedHistory Record(RandomHistory history)
    {
        List<RecordedFold> folds = [];
        for (var step = 0; step < 120; step++)
        {
            history.Step();
            if (step % 24 == 3)
            {
                history.Plan();
            }

            if (step % 10 == 9)
            {
                var today = new RecordedFold(history.Events.Count, Level.Tactical, history.Today, history.Now, null, "");
                folds.Add(today);
                folds.Add(today with { Level = Level.Harvest });
                folds.Add(today with { AsOf = history.Today.AddDays(step % 20 == 9 ? 4 : -1) });
                folds.Add(today with { Level = Level.Operational, Tactical = ForHandOver(history.Months!) });
            }
        }

        return new(history.Events, [.. folds.Select(fold => fold with { Hash = HashOf(history.Events, fold, Editions.Latest) })]);
    }

    private static MillPlan ForHandOver(MillPlan plan) => new()
    {
        Objective = plan.Objective,
        Currency = plan.Currency,
        Money = plan.Money,
        Periods = plan.Periods,
        Orders = plan.Orders,
        Late = plan.Late,
        Cover = plan.Cover,
        Solved = plan.Solved is null ? null : ForHandOver(plan.Solved),
    };

    private static string HashOf(IReadOnlyList<StoredEvent> events, RecordedFold fold, BookRules rules)
    {
        var known = RandomHistory.Fold(events.Take(fold.Events));
        (string, MillPlan)? tactical = fold.Tactical is null ? null : ("months", fold.Tactical);
        return PlanInputs.Of(known, fold.Level, fold.AsOf, tactical, known.Master.Zone().DayOf(fold.MadeAt), rules).Hash;
    }

    private static List<RecordedHistory> Read(string path)
    {
        using var file = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        var histories = JsonSerializer.Deserialize<List<RecordedHistory>>(file, Json.Options)!;
        return histories.ConvertAll(history => history with { Events = [.. history.Events.Select(e => e with { Made = e.Read() })] });
    }

    private static void Write(string path, List<RecordedHistory> histories)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var file = new GZipStream(File.Create(path), CompressionLevel.SmallestSize);
        JsonSerializer.Serialize(file, histories, Json.Options);
    }

    private sealed record RecordedHistory(IReadOnlyList<StoredEvent> Events, IReadOnlyList<RecordedFold> Folds);

    /// <param name="Events">How many of the history's events were known.</param>
    private sealed record RecordedFold(int Events, Level Level, DateOnly AsOf, DateTimeOffset MadeAt, MillPlan? Tactical, string Hash);
}
