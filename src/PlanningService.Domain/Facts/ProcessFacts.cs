namespace PlanningService.Domain;

/// <summary>The input leaves stock at <paramref name="At"/>, and the outputs enter it when they are ready.</summary>
/// <param name="Ready">As the ticket states it, as are <paramref name="Outputs"/>.</param>
internal sealed record ProcessRun(
    string Id, DateTimeOffset At, string Mill, string Process, string Input, double Volume, DateTimeOffset? Ready = null,
    IReadOnlyDictionary<string, double>? Outputs = null) : MillFact(Id, At, Mill)
{
    /// <summary>
    /// With what the ticket leaves out taken from the tables as they were then, so that a new yield never rewrites history.
    /// </summary>
    public required Batch Batch { get; init; }

    public override IEnumerable<StockMove> Moves() => [new(Mill, Input, Batch.IsLog, -Volume)];
}

/// <summary>Wood that is in a process.</summary>
internal sealed record Batch(
    string Mill, string Process, string Input, double Volume, bool IsLog, DateTimeOffset Ready, string ToMill,
    IReadOnlyDictionary<string, double> Outputs)
{
    /// <summary>With the yields that the tables state.</summary>
    public static Batch Of(MillProcess process, double volume, DateTimeOffset ready) => new(
        process.Mill, process.Row.Process, process.Row.Input, volume, process.TakesLogs, ready, process.ToMill,
        process.Outputs.ToDictionary(output => output.Item, output => CubicMetres.Round(output.Yield * volume)));

    public static Batch From(InProcessRow row, MillProcess process, DateTimeOffset ready) => Of(process, row.Volume, ready) with
    {
        Outputs = row.Gives(process).ToDictionary(output => output.Item, output => CubicMetres.Round(output.Volume)),
    };

    public IEnumerable<StockMove> Moves() => Outputs.Select(output => new StockMove(ToMill, output.Key, IsLog, output.Value));
}

/// <summary>m³ of input that the books take a process to have run on, since what it gives was used and no run was recorded.</summary>
internal sealed record InferredRun(string Mill, string Process, string Input, double Volume);

internal enum MovementReason { Transfer, Return, Scrap, Bought }

internal sealed record StockMovement(
    [Column(Fact.IdNote)] string Id,
    [Column(Fact.AtNote)] DateTimeOffset At,
    [Column("transfer, return, scrap or bought.")] MovementReason Reason,
    [Column("The mill.", In = "mills")] string Mill,
    [Column("m³ moved.")] double Volume,
    [Column("The log class, where logs were moved.", In = "logs")] string? Log = null,
    [Column("The product, where boards were moved.", In = "boards")] string? Board = null,
    [Column("Where a transfer goes.", In = "mills")] string? ToMill = null,
    [Column("The sales order that a return opens again.")] string? Order = null) : MillFact(Id, At, Mill)
{
    public override IEnumerable<StockMove> Moves()
    {
        var added = new StockMove(Mill, Log ?? Board!, Log is not null, Volume);
        return Reason switch
        {
            MovementReason.Transfer => [added with { Volume = -Volume }, added with { Mill = ToMill! }],
            MovementReason.Scrap => [added with { Volume = -Volume }],
            _ => [added],
        };
    }
}
