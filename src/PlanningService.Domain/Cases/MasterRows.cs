namespace PlanningService.Domain;

internal enum Finish { Green, Dry }

internal enum Terms { Contract, Spot }

internal sealed record MillRow(
    [Column("The mill's name.", Key = true)] string Mill,
    [Column("m³ of logs a week.")] double SawCapacity,
    [Column("m³ of dry boards a week. Blank: unlimited.")] double? KilnCapacity = null,
    [Column("m³ of boards a week. Blank: unlimited.")] double? ReprocessCapacity = null,
    [Column("m³ of dry boards that can be bought in a week.")] double OutsourceCapacity = 0,
    [Column("m³ that a contractor can dry a week.")] double ContractDryingCapacity = 0,
    [Column("m³ of logs on hand. Blank: unlimited.")] double? LogYardCapacity = null,
    [Column("m³ of green boards on hand. Blank: unlimited.")] double? GreenCapacity = null,
    [Column("m³ of dry boards on hand. Blank: unlimited.")] double? DryCapacity = null,
    [Column("Per m³ of log.")] double SawCost = 0,
    [Column("Per m³ of dry board.")] double KilnCost = 0,
    [Column("Per m³ reprocessed.")] double ReprocessCost = 0,
    [Column("Per m³ bought in.")] double OutsourceCost = 0,
    [Column("Per m³, on top of kiln_cost.")] double ContractDryingCost = 0,
    [Column("Per m³ and week.")] double LogHoldingCost = 0,
    [Column("Per m³ and week.")] double GreenHoldingCost = 0,
    [Column("Per m³ and week.")] double DryHoldingCost = 0,
    [Column("Earned on each m³ of log that becomes chips and sawdust.")] double ResiduePrice = 0,
    [Column("Where the service mails this mill's weekly plan. Separate addresses with commas.")] string? Email = null,
    [Column("The days on which it saws and reprocesses, such as mon-fri. Blank: every day.")] string? WorkDays = null,
    [Column("Freight, per m³ shipped or sold as surplus.")] double ShipCost = 0,
    [Column("The least m³ of a log and pattern that is sawn in a week, if any is.")] double MinRun = 0,
    [Column("The m³ of saw capacity that each run loses in each week.")] double Changeover = 0,
    [Column("mm that each cut takes, for drawn patterns. Blank: 4.", Max = 20)] double Kerf = 4,
    [Column("The most pieces out of a cant. Blank: 8.", Min = 1, Max = 40)] int CentreBoards = 8,
    [Column("The most boards on each of a cant's four sides. Blank: 2.", Max = 10)] int SideBoards = 2);

internal sealed record LogRow(
    [Column("The log class.", Key = true)] string Log,
    [Column("How far yields may stray, as a share. Blank: the setting.", Max = 1, Share = true)] double? YieldDeviation = null,
    [Column("How far deliveries may stray, as a share. Blank: the setting.", Max = 1, Share = true)] double? SupplyDeviation = null,
    [Column("Per m³, added to the mill's saw_cost.")] double ExtraSawCost = 0,
    [Column("Saw capacity used per m³. Blank: 1.", Min = 0.01, Max = 100, Share = true)] double SawEffort = 1,
    [Column("Days that it keeps in the yard without harm. Blank: for ever.", Max = 1000)] int? KeepDays = null,
    [Column("mm at the small end, under bark, from which the class starts.", Min = 1, Max = 2000)] double? Diameter = null,
    [Column("mm at which the class ends. Blank: its diameter.", Min = 1, Max = 2000)] double? DiameterTo = null,
    [Column("Metres (m).", Min = 0.1, Max = 30)] double? Length = null,
    [Column("mm of diameter that it gains for each metre (m). Blank: 10.", Max = 100)] double Taper = 10,
    [Column("mm of bow for each metre (m).", Max = 100)] double Sweep = 0);

internal sealed record BoardRow(
    [Column("The product.", Key = true)] string Board,
    [Column("green, the default, or dry.")] Finish Finish = Finish.Green,
    [Column("Per m³ shipped to demand.")] double Price = 0,
    [Column("Per m³ sold beyond demand. Blank: no such market.")] double SurplusPrice = 0,
    [Column("m³ of surplus a week, all mills. Blank: unlimited.")] double? SurplusLimit = null,
    [Column("Per m³ and week late. Blank: 1.5 times the mean log price.")] double? LateCost = null,
    [Column("The share that goes through reprocessing.", Max = 1, Share = true)] double ReprocessShare = 0,
    [Column("m³ to keep on hand, all mills.")] double MinStock = 0,
    [Column("This board's budget of uncertainty. Blank: the setting.")] double? Gamma = null,
    [Column("How far a month's demand may stray, as a share. Blank: the setting.", Max = 1, Share = true)] double? DemandDeviation = null,
    [Column("Multiplies its forecast, where that is known to run high or low. Blank: 1.", Max = 10, Share = true)]
    double ForecastFactor = 1,
    [Column("mm. With width and length, it turns pieces into m³.", Min = 5, Max = 1000)] double? Thickness = null,
    [Column("mm.", Min = 15, Max = 3000)] double? Width = null,
    [Column("Metres (m).", Min = 0.1, Max = 30)] double? Length = null,
    [Column("mm as it is sawn, with room to shrink. Blank: its thickness.", Min = 5, Max = 1000)] double? SawnThickness = null,
    [Column("mm as it is sawn, with room to shrink. Blank: its width.", Min = 15, Max = 3000)] double? SawnWidth = null,
    [Column("The share of its width and thickness that a corner may lack.", Max = 0.5, Share = true)] double Wane = 0,
    [Column("Where in a log it may be sawn: centre, side or any. Blank: any, unless a process makes it.")] BoardPosition? Position = null);

internal sealed record YieldRow(
    [Column("Blank: every mill.", Key = true, In = "mills")] string? Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("The sawing pattern.", Key = true)] string Pattern,
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("m³ of board per m³ of log.", Max = 1, Share = true)] double Yield);

internal sealed record SupplierRow(
    [Column("The supplier's name.", Key = true)] string Supplier,
    [Column("contract, the default: ordered by the month, ahead. spot: bought when needed.")] Terms Terms = Terms.Contract,
    [Column("What its tickets measure unless they say otherwise. Blank: solid m³ under bark.")] string? Basis = null,
    [Column("Per m³ by which its monthly rate differs from the month before.")] double SwingCost = 0,
    [Column("m³ on one truck. Orders are whole multiples of it. Blank: any volume.")] double Load = 0,
    [Column("yes lets its keys see the harvest plan, as for the company's own forestry division.")] bool SeesHarvest = false);

internal sealed record LogPriceRow(
    [Column("The supplier.", Key = true, In = "suppliers")] string Supplier,
    [Column("Blank: every mill.", Key = true, In = "mills")] string? Mill,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("Blank: every month.", Key = true)] Month? Month,
    [Column("Per m³, delivered.")] double Price);

internal sealed record LogLimitRow(
    [Column("The supplier.", Key = true, In = "suppliers")] string Supplier,
    [Column("The log class.", Key = true, In = "logs")] string Log,
    [Column("Blank: every month.", Key = true)] Month? Month,
    [Column("The most, m³ a month, all mills. Blank: unlimited.", Required = true)] double? Volume,
    [Column("The least, m³ a month, all mills.")] double Minimum = 0,
    [Column("m³ that came in the month of as_of, before that day. The service fills it from the tickets.")] double Delivered = 0);

internal sealed record StockTargetRow(
    [Column("The product.", Key = true, In = "boards")] string Board,
    [Column("The day by which it is wanted.", Key = true)] DateOnly Date,
    [Column("m³, all mills.")] double Volume);

internal sealed record DowntimeRow(
    [Column("Blank: every mill.", In = "mills", Required = true)] string? Mill,
    [Column("saw, kiln, reprocess or one of machines. Blank: all of them.")] Stage? Stage,
    [Column("The first day.")] DateOnly From,
    [Column("The last day. Blank: the same day.")] DateOnly? To = null,
    [Column("The share of capacity lost. Blank: all of it.", Max = 1, Share = true)] double Share = 1);

internal sealed record ConversionRow(
    [Column("The supplier.", Key = true, In = "suppliers")] string Supplier,
    [Column("Blank: every log class.", Key = true, In = "logs")] string? Log,
    [Column("What the ticket measures, such as tonne or over-bark.", Key = true)] string Basis,
    [Column("Solid m³ under bark per unit on the ticket.", Min = 1e-6, Max = 1000, Share = true)] double Factor);
