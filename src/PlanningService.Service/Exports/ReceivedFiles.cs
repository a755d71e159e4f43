using PlanningService.Access;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

internal enum FileState { Held, Loaded, Failed, Dismissed }

/// <param name="By">The key that uploaded it, or the watched folder.</param>
internal sealed record ReceivedFile(string Id, string Name, string By, DateTimeOffset At, FileState State, string? Mapping = null)
{
    /// <summary>What it did, or why it failed. Then any warnings.</summary>
    public IReadOnlyList<Message> Outcome { get; init; } = [];

    /// <summary>The file's own time, where it came through the watched folder.</summary>
    public DateTimeOffset? Written { get; init; }
}

/// <summary>Keeps an uploaded file while a person maps it, and the story of each file in the watched folder.</summary>
internal sealed class ReceivedFiles(Database database, TimeProvider clock)
{
    private const int MostHeld = 20;
    private const int MostListed = 200;

    /// <summary>A name from outside, made fit to show and to store.</summary>
    public static string NameOf(string path) => ExportTable.Text(path.Split('/', '\\')[^1]) is { Length: > 0 } name ? name : "file";

    public async Task<ReceivedFile> Hold(string name, byte[] content, Caller caller)
    {
        var file = new ReceivedFile(Guid.NewGuid().ToString("N"), NameOf(name), caller.Name, clock.GetUtcNow(), FileState.Held);
        await Put(file, content);
        return file;
    }

    /// <summary>Also forgets uploads after a day, and the folder's files after 90 unless they still wait for someone.</summary>
    public async Task Put(ReceivedFile file, byte[]? content)
    {
        await using var db = await database.Open();
        await db.Run(
            """
            delete from received_files
            where (state = 'held' and at < $1) or (state <> 'failed' and at < $2)
               or id in (select id from received_files where state = 'held' and body ->> 'by' = $3 order by at desc offset $4)
            """,
            clock.GetUtcNow().AddDays(-1), clock.GetUtcNow().AddDays(-90), file.By, MostHeld - 1);
        await db.Run(
            """
            insert into received_files values ($1, $2, $3, $4::json, $5::bytea)
            on conflict (id) do update set at = $2, state = $3, body = excluded.body, content = excluded.content
            """,
            file.Id, file.At, Column.Text(file.State), Json.Write(file), content);
    }

    public Task<ReceivedFile?> Find(string id) =>
        database.Read(db => db.Body<ReceivedFile>("select body from received_files where id = $1", id));

    /// <summary>An upload is its sender's, and a planner's.</summary>
    public async Task<(ReceivedFile File, byte[] Content)> Open(string? id, Caller caller) =>
        await Find(id ?? "") is { } file && (caller.Plans || file.By == caller.Name)
        && await database.Read(db => db.Value<byte[]>("select content from received_files where id = $1", id)) is { } content
            ? (file, content)
            : throw new NotFoundException(Say("That file is no longer held. Upload it again."));

    /// <summary>Those of the watched folder: first those that failed, and then the latest.</summary>
    public Task<List<ReceivedFile>> Watched(bool onlyFailed = false) => database.Read(async db => await db.Bodies<ReceivedFile>(
        "select body from received_files where state = 'failed' or (state <> 'held' and not $1) order by state <> 'failed', at "
            + "desc limit $2",
        onlyFailed, MostListed));

    /// <summary>The newest file that was loaded in the same way as this one, if it was written after it.</summary>
    public Task<ReceivedFile?> Newer(ReceivedFile file) => database.Read(db => db.Body<ReceivedFile>(
        """
        select body from received_files
        where state = 'loaded' and body ->> 'mapping' = $1 and (body ->> 'written')::timestamptz > $2
        order by (body ->> 'written')::timestamptz desc limit 1
        """,
        file.Mapping, file.Written));

    /// <summary>A person has loaded it, so it need not be kept.</summary>
    public Task Loaded(ReceivedFile file, ExportReceipt receipt) => file.State == FileState.Held
        ? database.Read(db => db.Run("delete from received_files where id = $1", file.Id))
        : Put(file with { State = FileState.Loaded, Mapping = receipt.Mapping, Outcome = [receipt.Summary()] }, null);

    /// <summary>The file has changed since it failed, and is read afresh.</summary>
    public Task ForgetFailure(string id) =>
        database.Read(db => db.Run("delete from received_files where id = $1 and state = 'failed'", id));

    public async Task<ReceivedFile> Dismiss(string id)
    {
        var file = await Find(id) is { State: FileState.Failed } failed
            ? failed with { State = FileState.Dismissed }
            : throw new NotFoundException(Say("No failed file has that id."));
        await Put(file, null);
        return file;
    }
}
