using System.Diagnostics;
using System.Text;
using PlanningService.Setup;
using PlanningService.Storage;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public sealed class WatchedFolderTests : IDisposable
{
    private const string Tickets = "id,at,supplier,mill,log,volume\n";

    private readonly Scratch drop = new();

    [Fact]
    public async Task An_older_forecast_never_overwrites_a_newer_one()
    {
        await using var site = await Start("demand-updates");
        async Task<double> April() => (await site.Admin.PlannedCase()).Forecast.Single(row => row.Month == North.April).Volume;
        void Drop(string name, int day, string volume)
        {
            File.WriteAllText(drop[$"demand-updates/{name}"], $"board,month,volume\nPlank,2027-04,{volume}");
            File.SetLastWriteTimeUtc(drop[$"demand-updates/{name}"], new DateTime(2027, 3, day, 0, 0, 0, DateTimeKind.Utc));
        }

        // Monday's has no last line end, and so gets ten minutes.
        Drop("monday.csv", 8, "120");
        Drop("tuesday.csv", 9, "160\n");
        await Pass(site, DropFolder.Quiet);
        await Pass(site, DropFolder.LongQuiet);
        Assert.Equal(["loaded", "loaded"], (await site.Admin.All("files")).Select(file => file.Text("state")));
        Assert.Equal(160, await April());

        Drop("sunday.csv", 7, "110\n");
        await Pass(site, DropFolder.Quiet);
        Assert.Contains("It is older than tuesday.csv", await site.Admin.Page("/record/files"));
        Assert.Equal(160, await April());
    }

    [Fact]
    public async Task A_copy_that_is_unfilled_or_locked_waits_and_a_changed_ticket_is_reviewed_as_a_correction()
    {
        await using var site = await Start("log-arrivals");
        var whole = Encoding.UTF8.GetBytes($"{Tickets}001,2027-03-04,Woods,North,Pine,30\n002,2027-03-05,Woods,North,Pine,28\n");
        var firstTicket = whole.AsSpan().IndexOf("002"u8);
        File.WriteAllBytes(drop["log-arrivals/day.csv"], [.. whole[..firstTicket], .. new byte[whole.Length - firstTicket]]);
        await Pass(site, DropFolder.Quiet);
        await Pass(site, DropFolder.LongQuiet);
        Assert.Equal(0, await site.Admin.Logs());

        // The copy goes on, in the file that has been moved, and it is then held by another process under a lock of fcntl.
        File.WriteAllBytes(Directory.GetFiles(drop["failed/log-arrivals"], "*.csv").Single(), whole);
        await Pass(site, TimeSpan.Zero);
        using (var holder = await Locking(drop["log-arrivals/day.csv"]))
        {
            await Pass(site, DropFolder.Quiet);
            Assert.Equal(0, await site.Admin.Logs());
            holder.StandardInput.Close();
            await holder.WaitForExitAsync();
        }

        await Pass(site, TimeSpan.Zero);
        Assert.Equal(58, await site.Admin.Logs());
        Assert.DoesNotContain(await site.Admin.All("files"), file => file.Text("state") == "failed");

        File.WriteAllText(drop["log-arrivals/again.csv"], $"{Tickets}001,2027-03-04,Woods,North,Pine,35\n");
        await Pass(site, DropFolder.Quiet);
        var failed = (await site.Admin.All("files")).Single(file => file.Text("state") == "failed");
        using var planner = await Visitor.SignIn(site, site.Admin);
        var review = await planner.Open($"/record/files/file?id={failed.Text("id")}");
        Assert.Contains("New: 0. Already on record: 0. Corrected: 1.", review.Words);
        await planner.Submit(review, "load");
        Assert.Equal((63, 2), (await site.Admin.Logs(), (await site.Admin.All("log-arrivals")).Count));
        Assert.Empty(await site.Admin.All("mappings"));
    }

    [Fact]
    public async Task Starting_again_leaves_none_of_the_trials_failed_files_and_studies()
    {
        await using var site = await Start("log-arrivals");
        var api = site.Admin;
        await api.Plan();
        await api.Ended((await api.Try("studies", new { kind = "whatIf", demand = new[] { new { factor = 1.5 } } })).Ok().Location!);
        File.WriteAllText(drop["log-arrivals/bad.csv"], $"{Tickets}001,2027-03-04,Nobody,North,Pine,30\n");
        await Pass(site, DropFolder.Quiet);
        var failed = Assert.Single(await api.All("files"));
        Assert.Equal("failed", failed.Text("state"));
        Assert.Single(await api.All("studies"));

        await api.Post("start-again", new { reason = "It was a trial." });
        await site.Load(North.Case);
        await Pass(site, DropFolder.Quiet);

        Assert.Empty(await api.All("files"));
        Assert.Empty(await api.All("studies"));
        Assert.Equal(404, (await api.Send(HttpMethod.Get, $"/record/files/file?id={failed.Text("id")}")).Status);
    }

    public void Dispose() => drop.Dispose();

    /// <summary>Moves the clock on, with a whole look at the folder before and after.</summary>
    internal static async Task Pass(Site site, TimeSpan span)
    {
        foreach (var step in new[] { TimeSpan.Zero, span, TimeSpan.Zero })
        {
            var now = site.Clock.GetUtcNow() + step;
            site.Clock.MoveTo(now);
            await Wait.Until("the folder is looked at", () =>
            {
                site.Service.Get<Wakeups>().Raise();
                return site.Service.Get<DropFolder>().LookedAt > now;
            });
        }
    }

    /// <summary>Holds a write lock on the whole file until its input ends. PostgreSQL's own scripts need Perl, so it is there.</summary>
    private static async Task<Process> Locking(string file)
    {
        const string Script = """
            use Fcntl; $| = 1; open(F, "+<", $ARGV[0]) or die;
            my $lock = pack("s x62", F_WRLCK); fcntl(F, F_SETLKW, $lock) or die;
            print "held\n"; <STDIN>;
            """;
        var start = new ProcessStartInfo("perl", ["-e", Script, file]) { RedirectStandardInput = true, RedirectStandardOutput = true };
        var process = Process.Start(start)!;
        Assert.Equal("held", await process.StandardOutput.ReadLineAsync());
        return process;
    }

    private async Task<Site> Start(string route)
    {
        Directory.CreateDirectory(drop[route]);
        var site = await Site.Start(North.Selling(100, 100), options => options with { WatchedFolder = drop.Folder });
        site.MoveTo("2027-03-10T13:00:00Z");
        return site;
    }
}
