namespace PlanningService.Domain;

/// <summary>The part of a contract that falls within a plan's horizon.</summary>
/// <param name="Orders">Those of the periods that start within the contract.</param>
/// <param name="Deliveries">m³ that are on their way already.</param>
internal sealed record ContractTerm(
    ContractRow Row, (Decision Decision, int Period)[] Orders, double Deliveries, double Least, double? Most)
{
    public static IEnumerable<ContractTerm> AllOf(MillData data) =>
        from row in data.Case.Contracts.OrderBy(row => RowType.Of(typeof(ContractRow)).KeyOf(row), StringComparer.Ordinal)
        let left = row.Days().Within(new(data.Case.AsOf, DateOnly.MaxValue))
        let inside = left.Within(new(data.Case.AsOf, data.Periods[^1].To))
        where inside.Days > 0
        let part = data.Level == Level.Tactical ? (double)inside.Days / left.Days : 1
        select new ContractTerm(
            row,
            [
                .. from order in data.Decisions
                   where order.Supplier is { } seller && row.Covers(seller.Supplier, order.Item!.Name)
                   from period in data.EachPeriod
                   where left.Contains(data.Periods[period].From)
                   select (order, period),
            ],
            data.Supply.Deliveries.Where(each => row.Covers(each.Supplier, each.Log)).Sum(each => data.Supply.Within(each, inside)),
            data.Level == Level.Tactical ? part * Math.Max(0, row.Minimum - row.Delivered) : 0,
            row.Volume is { } volume ? part * Math.Max(0, volume - row.Delivered) : null);
}
