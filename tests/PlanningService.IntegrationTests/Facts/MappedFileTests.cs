using PlanningService.Facts;
using PlanningService.Setup;
using PlanningService.Storage;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class MappedFileTests
{
    private static readonly Case InTonnes = North.Case with
    {
        Mills = [.. North.Case.Mills, North.Case.Mills[0] with { Mill = "South" }],
        Conversions = [new("Woods", null, "tonne", 0.9)],
    };

    [Fact]
    public async Task An_export_is_recorded_once_and_its_changes_become_corrections_and_voids_after_a_preview()
    {
        await using var site = await Start(InTonnes);
        var api = site.Admin;
        var first = await api.Post("files", Weighbridge.Export());
        Assert.Equal((2, 1, 52.2), (first.Number("recorded"), first.Number("leftOut"), await api.Logs()));
        Assert.Equal(2, (await api.Post("files?mapping=North", Weighbridge.Export())).Number("repeated"));

        // The first load was 1 t heavier, the third is annulled, and a fourth of 10 t is new: 40.75 t in all.
        var changed = Weighbridge.Export(
            Weighbridge.First.Replace("44.980", "45.980"), Weighbridge.Third.Replace("OK", "Anulada"),
            "4;06-03-2027;10:00;P-017;;PIN-ASE;25.000;15.000;OK");
        (await api.Try("files", changed)).Is(409, "Corrections: 1. Voids: 1.");
        var preview = await api.Post("files?preview=true", changed);
        Assert.Equal((1, 1, 1), (preview.Number("recorded"), preview.Number("corrected"), preview.Number("voided")));
        (await api.Try($"files?confirm={preview.Text("confirm")}", Weighbridge.Export(Weighbridge.First.Replace("OK", "Anulada"))))
            .Is(409, "since the preview");
        Assert.Equal(52.2, await api.Logs());

        await api.Post($"files?confirm={preview.Text("confirm")}&name=friday.csv", changed);
        Assert.Equal(36.675, await api.Logs());
        Assert.Equal("Anulada in friday.csv.", (await api.All("log-arrivals?id=North/2027/3"))[0].Text("reason"));
        Assert.Equal(0, (await api.Post("files", changed)).Number("voided"));
        Assert.Contains("corrected or voided since", (await api.Post("files", Weighbridge.Export())).Warnings());
        Assert.Equal(36.675, await api.Logs());

        var south = await site.As("operator", mills: ["South"]);
        (await south.Try("files", Weighbridge.Export("4;06-03-2027;10:00;P-017;;PIN-ASE;;;Anulada"))).Is(403, "not for North");
    }

    [Fact]
    public async Task Numbers_that_start_again_all_count_through_a_mapping_and_the_refusal_says_so()
    {
        await using var site = await Start(InTonnes);
        var api = site.Admin;
        site.MoveTo("2028-03-10T09:00:00Z");
        const string Tickets = "id,at,supplier,mill,log,volume\n1001,2027-03-04,Woods,North,Pine,30\n1001,2027-03-05,Woods,South,Pine,28\n"
            + "1001,2028-03-04,Woods,North,Pine,31\n";
        var mapping = await api.Post("mapping-proposals?into=log-arrivals", Tickets);
        (await api.Send(HttpMethod.Put, "mappings/numbers", mapping.ToJsonString())).Ok();
        await api.Post("files", Tickets);
        Assert.Equal(89, await api.Logs());

        await api.Post("log-arrivals", North.Logs(4, 30));
        (await api.Try("log-arrivals", North.Logs(4, 28))).Is(409, "mapping that adds the mill and the year");
        var twice = await api.Post("files?preview=true", "id,at,supplier,mill,log,volume\nt4,2027-03-04,Woods,North,Pine,30");
        Assert.Contains("would count twice", twice.Warnings());
    }

    [Fact]
    public async Task Mappings_are_events_that_outlast_a_rebuild_and_may_fill_a_table()
    {
        await using var site = await Start(InTonnes);
        var api = site.Admin;
        var prices = new
        {
            into = "log_prices",
            columns = new { supplier = "Vendor", log = new { value = "Pine" }, price = "Rate (USD/t)" },
        };
        (await api.Send(HttpMethod.Put, "mappings/prices", prices)).Ok();
        (await api.Send(HttpMethod.Put, "mappings/prices", prices)).Ok();
        (await api.Send(HttpMethod.Delete, "mappings/north")).Ok();
        (await api.Try("files", Weighbridge.Export())).Is(400, "No saved mapping");
        Assert.Equal(["mapping_removed", "mapping_saved", "mapping_saved"], (await api.All("events?stream=mappings")).Select(e =>
            e.Text("type")).Order());

        await ReadModels.Rebuild(site.Service.Get<Journal>());
        Assert.Equal("prices", Assert.Single(await api.All("mappings")).Text("name"));
        Assert.DoesNotContain(Streams.Mappings, (await site.AsOwner(ReadModels.InputHeads)).Keys);
        await api.Post("files", "Vendor,Rate (USD/t)\nWoods,45\n");
        Assert.Equal(50, (await api.PlannedCase()).LogPrices.Single().Price);

        await api.Post("yields?accept=true", "id,at,mill,log,pattern,log_volume,Plank\n1,2026-05-04,North,Pine,Cut,200,90\n");
        Assert.Contains(
            new YieldRow("North", "Pine", "Cut", "Plank", 0.45), (await site.Service.Get<MasterStore>().Current()).Tables.Yields);
    }

    [Fact]
    public async Task A_watched_folders_files_are_read_once_they_are_whole_and_moved_with_the_reason()
    {
        using var drop = new Scratch();
        await using var site = await Start(InTonnes, drop.Folder);
        string[] In(string folder) => Directory.Exists(drop[folder]) ? [.. Directory.GetFiles(drop[folder]).Order()] : [];
        Task After(TimeSpan span) => WatchedFolderTests.Pass(site, span);

        // First it stops within a line, then it has only just changed, and then another program holds it.
        var whole = Weighbridge.Export();
        Directory.CreateDirectory(drop["north"]);
        File.WriteAllBytes(drop["north/day.csv"], whole[..^2]);
        File.WriteAllBytes(drop["next.csv.part"], whole);
        await After(DropFolder.Quiet);
        File.WriteAllBytes(drop["north/day.csv"], whole);
        await After(DropFolder.Quiet / 3);
        using (File.Open(drop["north/day.csv"], FileMode.Open, FileAccess.Write, FileShare.Read))
        {
            await After(DropFolder.Quiet);
            Assert.Empty(await site.Admin.All("log-arrivals"));
        }

        File.WriteAllBytes(drop["changed.csv"], Weighbridge.Export(Weighbridge.First.Replace("OK", "Anulada")));
        File.WriteAllBytes(drop["strange.csv"], Weighbridge.Export(Weighbridge.Third.Replace("P-017", "P-099")));
        await After(DropFolder.Quiet);

        Assert.Equal(52.2, await site.Admin.Logs());
        Assert.Equal([drop["next.csv.part"]], In(""));
        Assert.Equal(whole, File.ReadAllBytes(In("done/north")[0]));
        Assert.StartsWith("New: 2.", File.ReadAllText(In("done/north")[1]), StringComparison.Ordinal);
        Assert.Contains("North/2027/1 would be voided", File.ReadAllText(In("failed")[1]));
        var today = await site.Admin.Page("/");
        Assert.Contains("Files in the watched folder were not loaded: 2", today);
        Assert.Contains("strange.csv, row 5, column Cód. proveedor: 'P-099' is neither", today);

        var failed = (await site.Admin.All("files")).FindAll(file => file.Text("state") == "failed");
        var review = await site.Admin.Page($"/record/files/file?id={failed.Single(file => file.Text("name") == "changed.csv").Text("id")}");
        Assert.Contains("Voided: 1.", review);
        await Task.WhenAll(failed.Select(file => site.Admin.Post($"files/{file.Text("id")}/dismiss")));
        Assert.DoesNotContain("watched folder", await site.Admin.Page("/"));

        // A sender that had only paused writes 10 t more, and another has our own columns.
        File.AppendAllText(In("done/north")[0], "4;06-03-2027;10:00;P-017;;PIN-ASE;25.000;15.000;OK\r\n");
        Directory.CreateDirectory(drop["log-arrivals"]);
        File.WriteAllText(drop["log-arrivals/own.csv"], "id,at,supplier,mill,log,volume\nt1,2027-03-07,Woods,North,Pine,30\n");
        await After(DropFolder.Quiet);
        Assert.Equal(91.2, await site.Admin.Logs());
    }

    private static async Task<Site> Start(Case c, string? folder = null)
    {
        var site = await Site.Start(c, options => options with { WatchedFolder = folder });
        site.MoveTo("2027-03-10T13:00:00Z");
        (await site.Admin.Send(HttpMethod.Put, "mappings/north", Weighbridge.Mapping)).Ok();
        return site;
    }
}
