using System.Security.Cryptography;
using System.Text;
using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

/// <summary>Reads the files that other systems drop in the watched folder, each through its mapping and once.</summary>
internal sealed class FolderWatcher(
    DropFolder folder, Database database, MasterStore masters, MappingStore mappings, ExportLoader loader, FactRecorder recorder,
    ReceivedFiles received,
    TimeProvider clock, Wakeups wakeups, ILogger<FolderWatcher> log) : Loop(wakeups, log)
{
    private const int MostRemarksKept = 20;

    private static readonly Caller Sender = new(Authors.Folder, Role.Planner, [], null);

    /// <summary>A folder's files are read in the order of their own times, but one that never settles must not hold up the rest.</summary>
    private static readonly TimeSpan LongestWaitForAnOlder = 2 * DropFolder.LongQuiet;

    /// <summary>So that a file is not parsed again every second while it waits.</summary>
    private readonly HashSet<string> cutOff = [];

    private readonly ILogger faults = log;

    /// <summary>Why the folder cannot be looked at or a file cannot be moved, while that lasts.</summary>
    public string? Trouble { get; private set; }

    public string? Root => folder.Root;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Root is null
        ? Task.CompletedTask
        : base.ExecuteAsync(stoppingToken);

    protected override async Task<bool> Step(CancellationToken stopping)
    {
        string? trouble = null;
        async Task Guarded(Func<Task> work)
        {
            try
            {
                await work();
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException && !Database.IsOutage(e))
            {
                trouble = e.Message;
            }
        }

        await Guarded(async () =>
        {
            foreach (var id in folder.BringBack(clock.GetUtcNow()))
            {
                await received.ForgetFailure(id);
            }

            var files = folder.Look(clock.GetUtcNow());
            cutOff.IntersectWith(files.Select(each => IdOf(each.File)));
            if (files.Exists(each => each.Quiet >= DropFolder.Quiet) && await masters.Current() is { IsLoaded: true } company)
            {
                // Nodes may share the folder.
                await database.Alone("folder", async () =>
                {
                    var behindAnOlder = new HashSet<string?>();
                    foreach (var (file, quiet) in files.TakeWhile(_ => !stopping.IsCancellationRequested))
                    {
                        var awaitsItsTurn = behindAnOlder.Contains(file.DirectoryName) && quiet < LongestWaitForAnOlder;
                        if (quiet >= DropFolder.Quiet && !awaitsItsTurn)
                        {
                            await Guarded(() => Take(file, quiet, company));
                        }

                        if (quiet < DropFolder.Quiet || cutOff.Contains(IdOf(file)))
                        {
                            behindAnOlder.Add(file.DirectoryName);
                        }
                    }

                    return false;
                });
            }
        });
        Trouble = trouble;
        return false;
    }

    /// <summary>The same for a file that was read and then not moved, as after a crash.</summary>
    private string IdOf(FileInfo file) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        FormattableString.Invariant($"{folder.MappingOf(file)}/{file.Name}/{file.Length}/{file.LastWriteTimeUtc.Ticks}"))))[..32];

    private async Task Take(FileInfo file, TimeSpan quiet, Company company)
    {
        var id = IdOf(file);
        var waits = quiet < DropFolder.LongQuiet;
        if (waits && cutOff.Contains(id))
        {
            return;
        }

        cutOff.Remove(id);

        // A file that failed, and that somebody has put back, is tried again.
        var story = await received.Find(id) is { State: FileState.Loaded } before ? before : await Read(file, id, waits);
        if (story is not null)
        {
            var where = story.State == FileState.Loaded ? DropFolder.Done : DropFolder.Failed;
            var reader = Readers.Of(company.Settings.Language);
            folder.PutAway(file, id, where, company.Zone.Local(clock.GetUtcNow()), story.Outcome.Select(line => line.In(reader)));
        }
    }

    /// <summary>Null where the file is not whole yet.</summary>
    private async Task<ReceivedFile?> Read(FileInfo file, string id, bool waits)
    {
        var story = new ReceivedFile(id, ReceivedFiles.NameOf(file.Name), Sender.Name, clock.GetUtcNow(), FileState.Failed)
        {
            Written = file.LastWriteTimeUtc,
        };
        byte[]? bytes = null;
        try
        {
            if ((bytes = folder.Read(file)) is null || (waits && DropFolder.LooksCutOff(bytes) && cutOff.Add(id)))
            {
                return null;
            }

            if (DropFolder.IsUnfilled(bytes))
            {
                throw new BadInputException(
                    story.Name, null, Say("It ends in zeros, as a copy does that was never finished."), Say("Copy it again."));
            }

            var export = new Export(story.Name, bytes);
            var name = folder.MappingOf(file);
            if (FactKind.All.FirstOrDefault(each => each.Route == name) is { } kind && await mappings.Find(kind.Route) is null)
            {
                story = story with { Mapping = kind.Route };
                await RefuseIfOvertaken(story, Mapper.OwnColumns(kind), export);
                var plain = await recorder.Record(kind, bytes, Sender);
                var counts = Say($"New: {plain.Recorded:N0}. Already on record: {plain.Repeated:N0}.");
                return await Kept(story with { State = FileState.Loaded, Outcome = [counts, .. Some(plain.Warnings)] }, null);
            }

            var mapping = name is null ? await mappings.Of(export) : await mappings.Get(name);
            story = story with { Mapping = mapping.Name };
            await RefuseIfOvertaken(story, mapping, export);
            var receipt = await loader.Load(mapping, export, Sender);
            story = story with { State = FileState.Loaded, Outcome = [receipt.Summary(), .. Some(receipt.Warnings)] };
        }
        catch (Exception e) when (!Database.IsOutage(e) && e is not OperationCanceledException)
        {
            // One file that meets an error of ours must not hold up the others for ever.
            if (!Failures.IsRefusal(e))
            {
                faults.LogError(e, "A file in the watched folder could not be read");
            }

            story = story with
            {
                Outcome = e switch
                {
                    BadInputException bad => Some(bad.Problems),
                    ConflictException { Problems.Count: > 0 } conflict => Some(conflict.Problems),
                    _ => [Failures.IsRefusal(e) ? Message.Of(e) : Failures.OurOwn],
                },
            };
        }

        return await Kept(story, story.State == FileState.Failed ? bytes : null);
    }

    /// <summary>Tickets add up in any order. A forecast, an order book or a table replaces what is there.</summary>
    private async Task RefuseIfOvertaken(ReceivedFile story, Mapping mapping, Export export)
    {
        var addsUp = MappingTarget.Named(mapping.Into).Kind?.Type.IsAssignableTo(typeof(TimedFact)) == true;
        if (addsUp || await received.Newer(story) is not { } newer)
        {
            return;
        }

        var effect = await loader.Preview(mapping, export, Sender);
        if (effect.Recorded + effect.Changed > 0)
        {
            throw new BadInputException(
                story.Name,
                null,
                Say($"It is older than {newer.Name}, which is loaded already, and may undo its figures."),
                Say("Review it, and load it only if its figures still hold."));
        }
    }

    private async Task<ReceivedFile> Kept(ReceivedFile story, byte[]? bytes)
    {
        await received.Put(story, bytes);
        return story;
    }

    private static List<Message> Some(IReadOnlyList<Problem> remarks) =>
    [
        .. remarks.Take(MostRemarksKept).Select(remark => remark.ToMessage()),
        .. remarks.Count > MostRemarksKept
            ? [Say($"{remarks.Count - MostRemarksKept} more like these are not listed.")]
            : Array.Empty<Message>(),
    ];
}
