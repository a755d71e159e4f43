namespace PlanningService.Domain;

internal sealed record MachineRow(
    [Column("Blank: every mill.", Key = true, In = "mills")] string? Mill,
    [Column("The machine's name, such as planer.", Key = true)] string Machine,
    [Column("m³ of input a week.")] double Capacity,
    [Column("The days on which it runs, such as mon-fri. Blank: every day.")] string? WorkDays = null);

internal sealed record ProcessRow(
    [Column("Blank: every mill.", Key = true, In = "mills")] string? Mill,
    [Column("What is done, such as sort, dry, plane or haul.", Key = true)] string Process,
    [Column("The log or board that it takes.", Key = true, In = "logs|boards")] string Input,
    [Column("saw, kiln, reprocess or one of machines. Blank: none.")] string? Machine = null,
    [Column("The machine's capacity used per m³ of input. Blank: 1.", Max = 100, Share = true)] double Effort = 1,
    [Column("Per m³ of input.")] double Cost = 0,
    [Column("Whole days until its outputs are ready.", Max = 1000)] int Days = 0,
    [Column("Where its outputs appear. Blank: at the same mill.", In = "mills")] string? ToMill = null,
    [Column("How far its yields may stray, as a share.", Max = 1, Share = true)] double Deviation = 0);

internal sealed record ProcessYieldRow(
    [Column("The process.", Key = true)] string Process,
    [Column("The log or board that it takes.", Key = true, In = "logs|boards")] string Input,
    [Column("A log or board that it gives.", Key = true, In = "logs|boards")] string Output,
    [Column("m³ of output per m³ of input.", Max = 1, Share = true)] double Yield);

internal sealed record InProcessRow(
    [Column("The mill at which it started.", In = "mills")] string Mill,
    [Column("The process.")] string Process,
    [Column("The log or board that went in.", In = "logs|boards")] string Input,
    [Column("m³ of input.")] double Volume,
    [Column("The day on which its outputs are ready.")] DateOnly Ready,
    [Column("The one log or board that this row gives, where that is known. Blank: as in process_yields.", In = "logs|boards")]
    string? Output = null,
    [Column("m³ of that output.")] double OutputVolume = 0)
{
    /// <summary>What is still to come of it, given the yields of its process.</summary>
    public IEnumerable<(string Item, double Volume)> Gives(MillProcess process) =>
        Output is null ? process.Outputs.Select(output => (output.Item, output.Yield * Volume)) : [(Output, OutputVolume)];
}

internal sealed record PatternRow(
    [Column("Blank: every mill.", Key = true, In = "mills")] string? Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("The sawing pattern.", Key = true)] string Pattern,
    [Column("Multiplies the log's saw_effort. Blank: 1.", Min = 0.01, Max = 100, Share = true)] double Effort = 1,
    [Column("Per m³ sawn, added to the mill's saw_cost.")] double Cost = 0,
    [Column("The least m³ that is sawn in a week, if any is. Blank: the mill's.")] double? MinRun = null,
    [Column("For a drawn pattern, the sawn sections of the cant's whole stack, such as 43x154 43x154.")] string? Centre = null,
    [Column("The sections at one end of that stack, from the pith outwards.")] string? Outer = null,
    [Column("The sections on one side of the cant, from the pith outwards.")] string? Side = null)
{
    public bool IsDrawn() => (Centre ?? Outer ?? Side) is not null;
}

internal sealed record FixedRunRow(
    [Column("The mill.", Key = true, In = "mills")] string Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("The sawing pattern.", Key = true)] string Pattern,
    [Column("Any day of the week.", Key = true)] DateOnly Week,
    [Column("m³ of logs to saw in that week. 0 forbids the run.")] double Volume,
    [Column("m³ of it that are already sawn. The service adds the week's tickets.")] double Sawn = 0)
{
    public double Left() => Math.Max(0, CubicMetres.Round(Volume - Sawn));

    public bool IsSameRun(FixedRunRow other) =>
        (Mill, Log, Names.Key(Pattern), Period.MondayOf(Week)) == (
            other.Mill, other.Log, Names.Key(other.Pattern), Period.MondayOf(other.Week));
}

internal sealed record BoardPriceRow(
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("Such as 2027-03.", Key = true)] Month Month,
    [Column("Per m³ shipped to demand. Blank: as in boards.")] double? Price = null,
    [Column("Per m³ sold beyond demand. Blank: as in boards.")] double? SurplusPrice = null,
    [Column("m³ of surplus a week, all mills. Blank: as in boards.")] double? SurplusLimit = null);

internal sealed record ContractRow(
    [Column("The supplier.", Key = true, In = "suppliers")] string Supplier,
    [Column("Blank: all log classes together.", Key = true, In = "logs")] string? Log,
    [Column("The first month.", Key = true)] Month From,
    [Column("The last month.", Key = true)] Month To,
    [Column("The most m³ over those months. Blank: unlimited.")] double? Volume = null,
    [Column("The least m³ over those months.")] double Minimum = 0,
    [Column("m³ that came before as_of. The service adds the tickets since its books opened.")] double Delivered = 0,
    [Column("Per m³ above volume. Blank: 10 times the mean log price.")] double? OverCost = null,
    [Column("Per m³ below minimum. Blank: the mean log price.")] double? UnderCost = null)
{
    public bool Covers(string supplier, string log) => supplier == Supplier && log == (Log ?? log);

    public Period Days() => new(From.First, To.Last);
}

internal sealed record SupplierStopRow(
    [Column("The supplier.", In = "suppliers")] string Supplier,
    [Column("The first day.")] DateOnly From,
    [Column("The last day. Blank: the same day.")] DateOnly? To = null);
