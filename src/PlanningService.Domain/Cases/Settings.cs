namespace PlanningService.Domain;

internal enum Protection { None, Static, Buffer }

internal enum UncertaintyBy { Log, Pattern }

internal enum TimeDetail { Months, Weeks }

internal enum Language { En, Es }

/// <summary>A default here is part of the stored format: hashes leave out values that equal it.</summary>
internal sealed record Settings
{
    private const string MondayMorning = "0 0 5 ? * MON";

    [Column("The first planned day. Stock is as at its start. Blank: today.")]
    public DateOnly? AsOf { get; init; }

    [Column("An IANA zone, such as America/Santiago.")]
    public string TimeZone { get; init; } = "UTC";

    [Column("An ISO code, such as CLP.")]
    public string Currency { get; init; } = "USD";

    [Column("Months in the monthly plan.", Min = 1, Max = 60)]
    public int Months { get; init; } = 12;

    [Column(
        "Further months that are solved and not shown, so that the last ones are not distorted. Blank: 3 in the service, else 0.",
        Max = 24)]
    public int? LookAhead { get; init; }

    [Column("months, or weeks: the monthly plan then knows when in a month stops and due dates fall.")]
    public TimeDetail TimeDetail { get; init; }

    [Column("Weeks in the weekly plan.", Min = 1, Max = 104)]
    public int Weeks { get; init; } = 4;

    [Column("The last month whose contract orders are already placed.")]
    public Month? FirmThrough { get; init; }

    [Column("A month's orders become firm once it starts within this many days.", Max = 1000)]
    public int OrderLeadDays { get; init; } = 14;

    [Column("none, static or buffer.")]
    public Protection Protection { get; init; } = Protection.Buffer;

    [Column("The budget of uncertainty: how many things go wrong at once.")]
    public double Gamma { get; init; } = 2;

    [Column("How far yields may stray, as a share.", Max = 1, Share = true)]
    public double YieldDeviation { get; init; } = 0.05;

    [Column("How far deliveries may stray, as a share.", Max = 1, Share = true)]
    public double SupplyDeviation { get; init; }

    [Column("How far a month's demand may stray from its forecast, as a share.", Max = 1, Share = true)]
    public double DemandDeviation { get; init; }

    [Column("What counts as one deviation: log or pattern.")]
    public UncertaintyBy UncertaintyBy { get; init; }

    [Column("Days of bad luck that a buffer must ride out.", Max = 1000)]
    public double ExposureDays { get; init; } = 30;

    [Column("Days of short deliveries that the log buffer must ride out. Blank: exposure_days.", Max = 1000)]
    public double? LogExposureDays { get; init; }

    [Column(
        "The most days that the log buffer rides out for a log that can be bought on the spot. "
            + "Blank: 7 in a service that leaves log_exposure_days blank, else as for other logs.",
        Max = 1000)]
    public double? SpotExposureDays { get; init; }

    [Column("no lets the last month use up the buffers, which steadies the far orders of a plan that is made again every week.")]
    public bool ClosingBuffer { get; init; } = true;

    [Column(
        "How many supply deviations of its first week's sawing the weekly plan leaves in the yard. Blank: 1.5 under a monthly plan with a "
            + "buffer, otherwise 0.",
        Max = 10
    )]
    public double? WeekLogCover { get; init; }

    [Column("Days of demand to keep of every board, whatever the protection.", Max = 1000)]
    public double BoardStockDays { get; init; }

    [Column("Days of sawing to keep of every log, on top of any buffer.", Max = 1000)]
    public double LogStockDays { get; init; }

    [Column("yes also protects the kiln and reprocessing against high yields.")]
    public bool ProtectCapacity { get; init; }

    [Column("Per year.", Max = 10, Share = true)]
    public double DiscountRate { get; init; }

    [Column("Per m³ and week above the yard's capacity. Blank: 0.15 times the mean log price.")]
    public double? OverflowCost { get; init; }

    [Column("Per m³ and week of missing log buffer. Blank: 0.03 times the mean log price.")]
    public double? LogCoverCost { get; init; }

    [Column("Per m³ and week of logs that are older than their keep_days. Blank: 0.1 times the mean log price.")]
    public double? OldLogCost { get; init; }

    [Column("The cost of a missing m³ of board buffer, as a share of late_cost.", Max = 1000, Share = true)]
    public double CoverCostShare { get; init; } = 0.25;

    [Column("Writing off a board costs this many weeks of holding it.", Max = 1000)]
    public double WriteOffWeeks { get; init; } = 13;

    [Column("Per m³ by which a forecast order moves from earlier_orders. Blank: 0.005 times the mean log price.")]
    public double? OrderChangeCost { get; init; }

    [Column(
        "How close to the optimum is close enough, as a share. Below 0.01% the proof is waited for, and 0 is exact.",
        Max = 0.1, Share = true)]
    public double Gap { get; init; } = 1e-4;

    [Column("Seconds that a plan may take, with all of its solves.", Min = 1, Max = 86400)]
    public double TimeLimit { get; init; } = 600;

    [Column("When the service plans the months: a cron expression in time_zone, such as 0 5 * * 1, or off.")]
    public string TacticalCron { get; init; } = MondayMorning;

    [Column("When the service plans the weeks: a cron expression in time_zone, such as 0 5 * * 1, or off.")]
    public string OperationalCron { get; init; } = MondayMorning;

    [Column("When the service plans the harvest: a cron expression in time_zone, such as 0 5 * * 1, or off.")]
    public string HarvestCron { get; init; } = MondayMorning;

    [Column("yes holds each plan as a draft until a planner publishes it.")]
    public bool Approval { get; init; }

    [Column(
        "Plans wait as drafts after a queried figure, or if they would firm a supplier's month this far from what the supplier was "
            + "last told. Blank: never.",
        Max = 100, Share = true)]
    public double? HoldAbove { get; init; }

    [Column("Where the service mails a plan that is held. Separate addresses with commas.")]
    public string? PlannerEmail { get; init; }

    [Column("en or es: the language of mail.")]
    public Language Language { get; init; }

    [Column("A supplier's cut of at least this share of an order starts a new plan.", Max = 1, Share = true)]
    public double ReplanShare { get; init; } = 0.1;

    [Column("A plan warns when a mill has recorded no output for this many days.", Min = 1, Max = 1000)]
    public int StaleDays { get; init; } = 4;
}
