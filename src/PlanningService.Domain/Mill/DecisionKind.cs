namespace PlanningService.Domain;

/// <summary>A family of decisions, and where it is declared.</summary>
/// <param name="Name">In stored plans. Once released, it never changes.</param>
/// <param name="Title">In reports.</param>
/// <param name="HasOwnLines">A plan holds it in a list or field of its own, and not among <see cref="MillPlan.Work"/>.</param>
internal sealed record DecisionKind(string Name, Message Title, Func<MillData, IEnumerable<Decision>> Declare, bool HasOwnLines = false)
{
    public static DecisionKind Order { get; } = new("ordered", Say("The order"), Decisions.Orders, HasOwnLines: true);

    public static DecisionKind Saw { get; } = new("sawn", Say("Sawing"), Sawing.Declare, HasOwnLines: true);

    public static DecisionKind Process { get; } = new("process", Say("Process"), Decisions.Processes);

    public static DecisionKind ContractDry { get; } =
        new("contract dried", Say("Contract drying"), Decisions.ContractDrying, HasOwnLines: true);

    public static DecisionKind Outsource { get; } = new("outsourced", Say("Outsourcing"), Decisions.Outsourcing, HasOwnLines: true);

    public static DecisionKind Ship { get; } = new("shipped", Say("Shipping"), Decisions.Shipping, HasOwnLines: true);

    public static DecisionKind Surplus { get; } = new("surplus", Say("Surplus"), Decisions.Surplus, HasOwnLines: true);

    public static DecisionKind WriteOff { get; } = new("written off", Say("Write-offs"), Decisions.WriteOffs, HasOwnLines: true);

    public static IReadOnlyList<DecisionKind> All { get; } = [Order, Saw, Process, ContractDry, Outsource, Ship, Surplus, WriteOff];

    public bool Equals(DecisionKind? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}
