using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>A changed row is removed and added. <paramref name="Added"/> also carries the settings, whole.</summary>
internal sealed record MasterDataChanged(Case Added, Case Removed, string? Reason = null) : IWarned
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Objection>? Warnings { get; init; }
}

internal sealed record BooksOpened(Books Opening);

/// <summary>The part of a case that people state, as against the part that facts lead to.</summary>
internal sealed record MasterData(Case Tables, Books? Opening)
{
    /// <summary>Once the books are in use, only facts and plans change these.</summary>
    public static readonly string[] StateTables =
    [
        "forecast", "sales_orders", "backlog", "log_stock", "board_stock", "in_process", "deliveries", "earlier_orders",
        "machine_use", "forecast_met",
    ];

    public static MasterData Empty { get; } = new(new Case(), null);

    public IReadOnlyList<Renamed> Renamed { get; init; } = [];

    /// <summary>When the company last started again.</summary>
    public DateTimeOffset? Since { get; init; }

    /// <summary>How often these books have been opened again, which can be done until they are in use.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Reopenings { get; init; }

    [JsonIgnore]
    public MasterPast Past { get; init; } = MasterPast.None;

    /// <summary>For what belongs to these books: facts, orders and plans.</summary>
    public Renames Renames() => new(Renamed);

    /// <summary>
    /// For what outlasts a new start: keys, broker accounts and mappings. A rename from before it holds unless these books use the old
    /// name again.
    /// </summary>
    public Renames LastingRenames()
    {
        var own = Renames();
        bool IsInUse(Renamed rename)
        {
            var name = Names.Key(own.Now(rename.Kind, rename.From));
            return Domain.Renames.NamesIn(Tables, rename.Kind).Any(each => Names.Key(each) == name);
        }

        return new([.. Past.Renames.SkipLast(Renamed.Count).Where(rename => !IsInUse(rename)), .. Renamed]);
    }

    public Zone Zone() => Domain.Zone.Named(Tables.Settings.TimeZone);

    /// <summary>It also remembers what the tables were until then.</summary>
    public MasterData After(object e, DateTimeOffset recordedAt) => After(e) with { Past = Past.After(e, recordedAt) };

    public MasterData After(object e) =>
        e switch
        {
            MasterDataChanged change => this with
            {
                Tables = Case.Schema.Build(change.Added, table =>
                    table.Rows(Tables).Except(table.Rows(change.Removed)).Concat(table.Rows(change.Added))),
            },
            BooksOpened opened => this with { Opening = opened.Opening, Reopenings = Opening is null ? 0 : Reopenings + 1 },
            Renamed rename when new Renames([rename]) is var names =>
                this with { Tables = names.Now(Tables), Opening = names.Now(Opening!), Renamed = [.. Renamed, rename] },
            SetAside end => Empty with { Since = end.At },
            _ => this,
        };

    /// <summary>The events that make this into what a case states. Loading the same case again gives none.</summary>
    /// <param name="reopens">The case's stock, demand and deliveries take the place of those that the books opened with.</param>
    public IReadOnlyList<object> Load(Case c, string? reason = null, bool reopens = false)
    {
        var stated = Case.Schema.Build(c with { Settings = c.Settings with { AsOf = null } }, table =>
            StateTables.Contains(table.Name) ? [] : table.Rows(c));
        var added = Case.Schema.Build(stated, table => table.Rows(stated).Except(table.Rows(Tables)));
        var removed = Case.Schema.Build(Tables, table => table.Rows(Tables).Except(table.Rows(stated)));
        var changed =
            stated.Settings != Tables.Settings
            || Case.Schema.Tables.Any(table => table.Rows(added).Count + table.Rows(removed).Count > 0);
        object[] change = changed ? [new MasterDataChanged(added, removed, reason)] : [];
        if (Opening is not null && !reopens)
        {
            return change;
        }

        var opened = new BooksOpened(Books.Opening(c));
        var before = change.Aggregate(this, (master, e) => master.After(e));
        var differs = Opening is null
            || Case.Schema.Hash(OpeningTables.Beside(before)) != Case.Schema.Hash(OpeningTables.Beside(before.After(opened)));
        return differs ? [.. change, opened] : change;
    }
}
