using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Planning;
using PlanningService.Storage;

namespace PlanningService.Orders;

/// <summary>What people and suppliers do to orders, from HTTP and from the bus alike.</summary>
internal sealed class OrderEditor(Journal journal, MasterStore masters, KnowledgeReader knowledge)
{
    /// <summary>Cuts that come within this of the first share its re-plan.</summary>
    public static readonly TimeSpan Burst = TimeSpan.FromSeconds(60);

    public Task<AnswerReceipt> Answer(Confirmation confirmation, Caller caller)
    {
        string[] replans = [PlanStore.NewId(), PlanStore.NewId()];
        return journal.Write([Streams.Orders, .. replans.Select(Streams.Plan)], async change =>
        {
            var company = await masters.Current(change.Db);
            var key = KeyOf(confirmation.OrderId, company);
            caller.MustBe(key.Supplier);
            var order = (await OrderStore.Of(change.Db, key)).Orders.GetValueOrDefault(key)
                ?? throw new NotFoundException(Say($"There is no order {key}."));
            var answer = OrderCommands.Answer(order, confirmation.Id, confirmation.Revision, confirmation.Volume, confirmation.Note);
            var earlier = await OrderStore.Answers(change.Db, confirmation.Id);
            if (earlier.FirstOrDefault(other => other.Key.Supplier == key.Supplier) is { } same)
            {
                return same == answer with { Stale = same.Stale }
                    ? new AnswerReceipt(false, same.Stale, false)
                    : throw new ConflictException(Say($"The answer {same.Id} is already on record with other content."));
            }

            await OrderStore.Append(change, caller.Name, [answer], company.Master);
            var material = OrderCommands.IsMaterialCut(order, answer, company.Settings);
            if (material && !await PlanStore.IsQueued(change.Db, Level.Tactical, PlanCause.SupplierCut))
            {
                foreach (var (id, level) in replans.Zip([Level.Tactical, Level.Operational]))
                {
                    change.Append(
                        Streams.Plan(id),
                        Authors.Service,
                        new PlanRequested(level, company.Zone.DayOf(change.Now), false, PlanCause.SupplierCut, change.Now + Burst));
                }
            }

            return new AnswerReceipt(true, answer.Stale, material);
        });
    }

    public Task<OrderReceipt> Amend(Amendment asked, Caller caller, BeforeSending? look = null) => Decide(
        new(asked.OrderId, asked.Volume, asked.Revision, caller, look),
        order => asked.Opening ? order.AmendOpening(asked.Volume, asked.Reason) : order.Amend(asked.Volume, asked.Reason));

    public Task<OrderReceipt> Pin(Pinning pin, Caller caller) => Decide(
        new(pin.OrderId, pin.Pinned ? pin.Volume : null, pin.Revision, caller, null),
        order => order.Pin(pin.Pinned, pin.Volume, pin.Reason));

    public Task<OrderReceipt> Add(string orderId, double volume, string reason, Caller caller, BeforeSending? look = null) =>
        Decide(new(orderId, volume, null, caller, look), order => order.Add(volume, reason));

    /// <summary>Sends the latest revision of each of a supplier's orders again. They are repeats, with the same message ids.</summary>
    public Task<int> Resend(string supplier, Caller caller) => journal.Write([Streams.Orders], async change =>
    {
        caller.MustBe(supplier);
        var master = (await masters.Current(change.Db)).Master;
        var book = await OrderStore.OfSupplier(change.Db, supplier);
        await Outbox.Add(change, book.InOrder().Select(order => Messages.Of(order, master)));
        return book.Orders.Count;
    });

    /// <summary>
    /// Issues the book again above every revision that can have gone out, if this is not the database that the service last ran on.
    /// </summary>
    public Task<int> ReissueIfRestored(string by, bool certainly = false) => journal.Write([Streams.Orders], async change =>
        {
            var wasRestored = await Installation.NoteIdentity(change.Db);
            var company = await masters.Current(change.Db);
            if (!company.IsLoaded || !(certainly || wasRestored))
            {
                return 0;
            }

            var events = OrderCommands.Reissue(
                await OrderStore.All(change.Db), company.Tables, company.Zone.DayOf(change.Now), change.Now);
            await OrderStore.Append(change, by, events, company.Master);
            return events.Count - 1;
        });

    public static OrderKey KeyOf(string orderId, Company company) =>
        OrderKey.Parse(orderId) is { } key
            ? new(
                company.Names["suppliers"].Find(key.Supplier) ?? key.Supplier,
                company.Names["mills"].Find(key.Mill) ?? key.Mill,
                company.Names["logs"].Find(key.Log) ?? key.Log,
                key.Month)
            : throw new BadInputException(
                "order", "orderId", Say($"'{orderId}' is not an order's id."),
                Say("It is supplier/mill/log/month, such as forestry/Hillside/sawlog/2027-04."));

    private Task<OrderReceipt> Decide(Asked asked, Func<OrderChange, IReadOnlyList<OrderEvent>> decide) =>
        journal.Write([Streams.Orders], async change =>
        {
            var company = (await masters.Current(change.Db)).Loaded();
            var key = KeyOf(asked.OrderId, company);
            var today = company.Zone.DayOf(change.Now);
            var books = (await knowledge.Read(change.Db, company, today)).Ledger.Before(DateTimeOffset.MaxValue);
            var book = await OrderStore.OfMonths(change.Db, key.Month, key.Month.Plus(1));
            var order = new OrderChange(book, company.Tables, books, key, today, change.Now);
            if (asked.Revision is { } seen && order.Standing is { } standing && standing.Revision != seen)
            {
                throw new ConflictException(Say(
                    $"The order has changed meanwhile: revision {standing.Revision} is for {standing.Volume:#,0.#} m³. "
                    + $"Send your figure again if it still holds."));
            }

            var events = decide(order);
            var warnings = new OrderChecks(order, events).Review(asked.Volume).ToList();
            if (warnings.Exists(warning => warning.Slip is not null))
            {
                asked.Look?.Invoke(warnings.ConvertAll(warning => warning.At("order")));
                events = [.. events.Select(e => e is OrderRevised revised ? revised with { Warnings = warnings } : e)];
            }

            await OrderStore.Append(change, asked.Caller.Name, events, company.Master);
            return new OrderReceipt(key, events, warnings.ConvertAll(warning => warning.At("order")));
        });

    private sealed record Asked(string OrderId, double? Volume, int? Revision, Caller Caller, BeforeSending? Look);
}
