namespace PlanningService.Domain;

/// <summary>Revenue and costs are paid. Penalties only steer the plan.</summary>
internal enum AccountKind { Revenue, Cost, Penalty }

/// <summary>A line of a plan's money. Its field in stored plans, its place in the totals and its line in reports follow.</summary>
internal sealed class Account : Numbered
{
    private static readonly List<Account> Declared = [];

    private Account(AccountKind kind, string name, Message title)
        : base(Declared.Count)
    {
        Kind = kind;
        Name = name;
        Title = title;
        Declared.Add(this);
    }

    public static Account Sales { get; } = new(AccountKind.Revenue, "sales", Say("Sales"));

    public static Account Surplus { get; } = new(AccountKind.Revenue, "surplus", Say("Surplus sales"));

    public static Account Residue { get; } = new(AccountKind.Revenue, "residue", Say("Chips and sawdust"));

    public static Account Logs { get; } = new(AccountKind.Cost, "logs", Say("Logs"));

    public static Account Processing { get; } = new(AccountKind.Cost, "processing", Say("Sawing and processing"));

    public static Account OutsideHelp { get; } = new(AccountKind.Cost, "outsideHelp", Say("Outside help"));

    public static Account Freight { get; } = new(AccountKind.Cost, "freight", Say("Freight"));

    public static Account Holding { get; } = new(AccountKind.Cost, "holding", Say("Holding stock"));

    public static Account WriteOffs { get; } = new(AccountKind.Cost, "writeOffs", Say("Write-offs"));

    public static Account Late { get; } = new(AccountKind.Penalty, "late", Say("Penalty: late demand"));

    public static Account BoardCover { get; } = new(AccountKind.Penalty, "boardCover", Say("Penalty: missing board buffer"));

    public static Account LogCover { get; } = new(AccountKind.Penalty, "logCover", Say("Penalty: missing log buffer"));

    public static Account Overflow { get; } = new(AccountKind.Penalty, "overflow", Say("Penalty: yard overflow"));

    public static Account OldLogs { get; } = new(AccountKind.Penalty, "oldLogs", Say("Penalty: old logs"));

    public static Account Contracts { get; } = new(AccountKind.Penalty, "contracts", Say("Penalty: contracts"));

    public static Account Swings { get; } = new(AccountKind.Penalty, "swings", Say("Penalty: swings in supply"));

    public static Account FixedRuns { get; } = new(AccountKind.Penalty, "fixedRuns", Say("Penalty: fixed runs that fall short"));

    public static Account OrderChanges { get; } = new(AccountKind.Penalty, "orderChanges", Say("Penalty: changed orders"));

    /// <summary>In the order in which reports show them.</summary>
    public static IReadOnlyList<Account> All => Declared;

    public AccountKind Kind { get; }

    /// <summary>In stored plans. Once released, it never changes.</summary>
    public string Name { get; }

    public Message Title { get; }

    /// <summary>1 where it adds to the objective, and -1 where it takes from it.</summary>
    public int Sign => Kind == AccountKind.Revenue ? 1 : -1;

    public static IEnumerable<Account> OfKind(AccountKind kind) => All.Where(account => account.Kind == kind);
}
