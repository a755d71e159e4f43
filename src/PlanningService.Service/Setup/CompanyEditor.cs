using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Tables;

namespace PlanningService.Setup;

internal sealed record FreshStart([Column("Why. It is kept with the event, and with each cancelled order.")] string Reason);

/// <summary>The two changes that reach through all the books: a new name, and a new start.</summary>
internal sealed class CompanyEditor(
    Database database, Journal journal, MasterStore masters, ForestStore forests, KnowledgeReader knowledge, PlanStore plans,
    PlanPublisher publisher)
{
    /// <summary>The plans in force speak of the old name, so they are made again.</summary>
    public async Task<Renamed> Rename(Renamed asked, Caller caller)
    {
        var done = await journal.Write([Streams.Master, Streams.Orders, Streams.Forest], async change =>
        {
            var company = (await masters.Current(change.Db)).Loaded();
            var rename = Checked(asked, company);
            var orders = Renames.InOrders(await OrderStore.All(change.Db), rename, company.Zone.DayOf(change.Now), change.Now);
            change.Append(Streams.Master, caller.Name, rename);
            await OrderStore.Append(change, caller.Name, orders, company.Master.After(rename));
            if (await forests.Current(change.Db) is { } forest && new Renames([rename]).Now(forest) is var renamed
                && HarvestCase.Schema.Hash(renamed) != HarvestCase.Schema.Hash(forest))
            {
                change.Append(Streams.Forest, caller.Name, new ForestLoaded(renamed) { Rename = rename });
            }

            return rename;
        });
        foreach (var level in new[] { Level.Tactical, Level.Operational })
        {
            _ = await plans.InForce(level) is null
                ? ""
                : await publisher.Request(PlanStore.NewId(), level, null, PlanCause.Request, caller.Name);
        }

        return done;
    }

    /// <returns>How many orders were cancelled or cut to what has come.</returns>
    public async Task<int> StartAgain(FreshStart asked, Caller caller)
    {
        while (true)
        {
            string[] streams = [.. (await database.Read(ReadModels.InputHeads)).Keys.Union([Streams.Master, Streams.Orders])];
            if (await journal.Write(streams, change => SetAside(change, streams, asked.Reason, caller)) is { } cancelled)
            {
                return cancelled;
            }
        }
    }

    private static Renamed Checked(Renamed asked, Company company)
    {
        var table = Renames.TableOf(asked.Kind);
        var from = company.Names[table].Find(asked.From)
            ?? throw new BadInputException(
                "rename", "from", Say($"'{asked.From}' is not in {table}."), Layout.DidYouMean(asked.From, company.Names[table].All));

        // A process could not tell a log from a board of the same name.
        string[] rivals = asked.Kind is NameKind.Log or NameKind.Board ? ["logs", "boards"] : [table];
        var holder = rivals.Select(each => (Table: each, Name: company.Names[each].Find(asked.To))).FirstOrDefault(each =>
            each.Name is not null && each != (table, from));
        if (holder.Name is not null || from == asked.To)
        {
            throw new ConflictException(Say($"'{asked.To}' is or was the name of {holder.Name ?? from}. Choose another."));
        }

        // The tickets and plans of something that has been removed still bear its name.
        NameKind[] kinds = asked.Kind is NameKind.Log or NameKind.Board ? [NameKind.Log, NameKind.Board] : [asked.Kind];
        var isOwnName = company.Names[table].Find(asked.To) == from;
        if (!isOwnName && kinds.Any(kind => company.History.HasHad(kind, asked.To)))
        {
            throw new ConflictException(Say($"'{asked.To}' was the name of something that has been removed. Choose another."));
        }

        var rename = asked with { From = from };
        BadInputException.ThrowIfAny([.. MasterEditor.ServiceProblems(new Renames([rename]).Now(company.Tables))]);
        return rename;
    }

    /// <summary>Null where a stream has begun since they were listed.</summary>
    private async Task<int?> SetAside(Change change, string[] streams, string reason, Caller caller)
    {
        if ((await ReadModels.InputHeads(change.Db)).Keys.Except(streams).Any())
        {
            return null;
        }

        var company = (await masters.Current(change.Db)).Loaded();
        var today = company.Zone.DayOf(change.Now);
        var book = await OrderStore.All(change.Db);
        var receipts = new Receipts((await knowledge.Read(change.Db, company, today)).Ledger.AfterEveryFact(change.Now), book);
        var orders = OrderCommands.SetAside(book, receipts.Delivered, reason, today, change.Now);
        await OrderStore.Append(change, caller.Name, orders, company.Master);
        foreach (var stream in streams.Where(stream => stream != Streams.Orders).OrderBy(stream => stream == Streams.Master))
        {
            change.Append(stream, caller.Name, new SetAside(reason, change.Now));
        }

        // Studies and waiting files are not history, and make no sense beside other books.
        await change.Db.Run("delete from studies");
        await change.Db.Run("delete from received_files where state in ('held', 'failed')");
        return orders.Count - 1;
    }
}
