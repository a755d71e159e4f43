using System.Security.Cryptography;
using System.Text;
using PlanningService.Contracts;
using PlanningService.Storage;

namespace PlanningService.Facts;

/// <summary>Turns what is stored into the contracts that go on the wire.</summary>
internal static class Messages
{
    public static Outgoing Of(LogOrder order, MasterData master) => new(
        IdOf(FormattableString.Invariant($"{order.Id()}\n{order.Revision}")),
        Queues.Orders(master.Renames().First(NameKind.Supplier, order.Key.Supplier)),
        Json.Write(Order(order, master.Zone())));

    public static LogOrderMessage Order(LogOrder order, Zone zone) => new()
    {
        OrderId = order.Id(),
        Revision = order.Revision,
        Status = Column.Text(order.Status),
        Supplier = order.Key.Supplier,
        Mill = order.Key.Mill,
        Log = order.Key.Log,
        Month = order.Key.Month.ToString(),
        From = order.From,
        To = order.Key.Month.Last,
        Volume = order.Volume,
        Price = order.Price,
        Currency = order.Currency,
        PlanId = order.PlanId,
        IssuedAt = zone.Local(order.IssuedAt),
    };

    public static Outgoing Of(string planId, MillPlan plan, string mill, DateTimeOffset issuedAt) =>
        new(IdOf($"{planId}\n{mill}"), Queues.WeeklyPlans, Json.Write(Weeks(planId, plan, mill, issuedAt)));

    public static WeeklyPlanMessage Weeks(string planId, MillPlan plan, string mill, DateTimeOffset issuedAt) =>
        new()
        {
            PlanId = planId,
            Mill = mill,
            AsOf = plan.Periods[0].From,
            IssuedAt = issuedAt,
            Weeks = [.. plan.Periods.Select((_, period) => Week(plan, mill, period))],
            Runs =
            [
                .. plan.Runs.Where(run => run.Mill == mill).Select(run =>
                    new PlannedRun(run.Day, run.Log, run.Pattern, OrderRules.Round(run.Volume))),
            ],
            Starts =
            [
                .. plan.Starts.Where(start => start.Mill == mill).Select(start =>
                    new PlannedStart(
                        start.Day, start.Process, start.Input, OrderRules.Round(start.Volume), start.Machine?.Name, start.Ready)),
            ],
        };

    /// <summary>The same subject always has the same message id, so a repeat can be told for what it is.</summary>
    public static Guid IdOf(string subject) => new(SHA256.HashData(Encoding.UTF8.GetBytes(subject)).AsSpan(0, 16));

    private static PlannedWeek Week(MillPlan plan, string mill, int period)
    {
        var sawing = plan.Sawing.Where(line => line.Period == period && line.Mill == mill);
        var purchases = plan.Orders.Where(line => line.Period == period && line.Mill == mill);
        return new()
        {
            From = plan.Periods[period].From,
            To = plan.Periods[period].To,
            Sawing = [.. sawing.Select(line => new PlannedSawing(line.Log, line.Pattern, OrderRules.Round(line.Volume)))],
            Processes =
            [
                .. from line in plan.Work
                   where line.Period == period && line.Mill == mill
                   select new PlannedProcess(
                       line.Name ?? line.Kind, line.Item ?? "", OrderRules.Round(line.Volume), line.Machine?.Name,
                       plan.Periods[period].From.AddDays(line.Days), plan.Periods[period].To.AddDays(line.Days),
                       [.. line.Outputs.Select(output => new PlannedOutput(output.Mill, output.Item, OrderRules.Round(output.Volume)))]),
            ],
            Purchases = [.. purchases.Select(line => new PlannedPurchase(line.Supplier, line.Log, OrderRules.Round(line.Volume)))],
        };
    }
}
