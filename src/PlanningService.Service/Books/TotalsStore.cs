using Microsoft.Extensions.Caching.Memory;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>
/// Monthly totals of the days that the books have closed. Like closings they are a cache: a month is added up again once a later
/// event touches a time before its end.
/// </summary>
internal sealed class TotalsStore(Database database, MasterStore masters, KnowledgeReader knowledge) : IDisposable
{
    /// <summary>Totals that have been checked against this many later facts are marked as checked, so that the check stays short.</summary>
    private const int MostToCheck = 1000;

    private readonly MemoryCache parsed = new(new MemoryCacheOptions { SizeLimit = 240 });

    /// <summary>Through today. The days since the last closing are added up from the ledger.</summary>
    public async Task<PastRecord> Read(Knowledge known)
    {
        List<(Stored Row, MonthTotals Totals)> fresh = [];
        List<Stored> toMark = [];
        List<MonthTotals> months = [];
        string key;
        string versions;
        await using (var db = await database.Snapshot())
        {
            var company = await masters.Current(db);
            var ledger = company.Mark == known.Marks[Streams.Master]
                ? known.Ledger
                : await Closings.Ledger(db, company.Loaded(), company.Zone.StartOf(knowledge.Today(company)));
            key = Closings.KeyOf(company);
            versions = Json.Write((await ReadModels.InputHeads(db)).ToDictionary(head => head.Key, head => head.Value.Version));
            var stored = await Check(db, key);
            var closed = ClosedParts(company, ledger);
            foreach (var (month, until) in closed)
            {
                if (stored.GetValueOrDefault(month) is not { } row || row.Until != until || row.Touched < until)
                {
                    break;
                }

                months.Add(await Body(db, key, row));
                toMark.AddRange(row.Since > MostToCheck ? [row] : []);
            }

            if (closed.Skip(months.Count).ToList() is [var first, ..] missing)
            {
                var earlier = await Closings.Ledger(db, company, company.Zone.StartOf(first.Month.First));
                var added = await AddUp(db, earlier, company.Zone.DayOf(ledger.Start.At).AddDays(-1));
                fresh.AddRange(missing.Zip(
                    added.Where(totals => totals.Month >= first.Month),
                    (part, totals) => (new Stored(part.Month, part.Until, Guid.NewGuid().ToString(), null, 0), totals)));
                months.AddRange(fresh.Select(each => each.Totals));
            }

            months.AddRange(await AddUp(db, ledger, knowledge.Today(company)));
        }

        await Save(key, versions, fresh, toMark);
        return new(months);
    }

    public void Dispose() => parsed.Dispose();

    private static List<(Month Month, DateTimeOffset Until)> ClosedParts(Company company, Ledger ledger)
    {
        var days = new Period(company.Zone.DayOf(ledger.Start.OpenedAt), company.Zone.DayOf(ledger.Start.At).AddDays(-1));
        return days.Days < 1 ? [] : [.. days.ByMonth().Select(part => (part.Month, company.Zone.StartOf(part.To.AddDays(1))))];
    }

    /// <summary>A sales order touches the day on which it is due, and one that was mended may once have been due on any.</summary>
    private static async Task<Dictionary<Month, Stored>> Check(Sql db, string key)
    {
        var rows = await db.List(
            """
            with checked as materialized (
                select t.versions, min(f.touched) as touched, count(f.touched) as since
                from (select distinct versions from month_totals where books = $1) as t
                cross join heads h left join lateral (
                    select case
                        when kind <> 'sales-order' then earliest
                        when body ->> 'reason' is not null then '1900-01-01Z'
                        else least(earliest, ((body -> 'current' ->> 'due') || ' 00:00Z')::timestamptz - interval '14 hours') end as touched
                    from facts where stream = h.stream and version > coalesce((t.versions ->> h.stream)::bigint, 0) offset 0) as f on true
                where h.is_input group by t.versions)
            select month, until, stamp, touched, since from month_totals join checked using (versions) where books = $1
            """,
            row => new Stored(
                Month.Of(row.GetFieldValue<DateOnly>(0)), row.GetFieldValue<DateTimeOffset>(1), row.GetString(2),
                row.IsDBNull(3) ? null : row.GetFieldValue<DateTimeOffset>(3), row.GetInt64(4)),
            key);
        return rows.ToDictionary(row => row.Month);
    }

    private static async Task<List<MonthTotals>> AddUp(Sql db, Ledger ledger, DateOnly last)
    {
        var returns = ledger.Facts.Select(fact => fact.Current).OfType<StockMovement>().Where(moved => moved.Order is not null).ToList();
        var shipped = returns.Count == 0 ? [] : await db.List(
            """
            select back.id, max(sent.at) from unnest($1, $2, $3) as back (id, line, at),
            lateral (select (body -> 'current' ->> 'at')::timestamptz as at from facts where sales_line = back.line and kind = 'shipment')
                as sent
            where sent.at <= back.at group by back.id
            """,
            row => (Id: row.GetString(0), At: row.GetFieldValue<DateTimeOffset>(1)),
            returns.Select(back => back.Id).ToArray(),
            returns.Select(back => DemandBook.KeyOf(back) ?? "").ToArray(),
            returns.Select(back => back.At.UtcDateTime).ToArray());
        return Totaller.Through(last, ledger, new Valuer(ledger.Master, ledger.Zone, shipped.ToDictionary()));
    }

    private static MemoryCacheEntryOptions Entry() => new() { Size = 1, SlidingExpiration = TimeSpan.FromHours(12) };

    private async Task<MonthTotals> Body(Sql db, string key, Stored row) => (await parsed.GetOrCreateAsync(
        row.Stamp,
        _ => db.Body<MonthTotals>("select body from month_totals where books = $1 and month = $2", key, row.Month.First),
        Entry()))!;

    private async Task Save(string key, string versions, List<(Stored Row, MonthTotals Totals)> fresh, List<Stored> toMark)
    {
        if (fresh.Count + toMark.Count == 0)
        {
            return;
        }

        await using var db = await database.Open();
        foreach (var row in toMark)
        {
            await db.Run("update month_totals set versions = $1::jsonb where stamp = $2", versions, row.Stamp);
        }

        foreach (var (row, totals) in fresh)
        {
            parsed.Set(row.Stamp, totals, Entry());
            await db.Run(
                """
                insert into month_totals values ($1, $2, $3, $4::jsonb, $5, $6::json) on conflict (books, month)
                do update set until = excluded.until, versions = excluded.versions, stamp = excluded.stamp, body = excluded.body
                """,
                key, row.Month.First, row.Until, versions, row.Stamp, Json.Write(totals));
        }
    }

    /// <param name="Touched">The earliest time that a fact recorded since has touched.</param>
    /// <param name="Since">How many such facts there are.</param>
    private sealed record Stored(Month Month, DateTimeOffset Until, string Stamp, DateTimeOffset? Touched, long Since);
}
