using PlanningService.Storage;

namespace PlanningService.Audit;

/// <summary>Events in words.</summary>
internal static class EventSentences
{
    private const int MostChanges = 3;

    /// <summary>A plan's inputs and result run to megabytes, and are not read.</summary>
    public static Message Of(StoredEvent e) =>
        e.Is<PlanInputs>() ? Say("The plan's inputs were fixed.")
        : e.Is<PlanResult>() ? Say("The plan was solved and checked.")
        : e.Is<KeyIssued>() ? Say($"The key {e.Data.GetProperty("name")} was issued.")
        : WithWarnings(e.Read());

    private static Message WithWarnings(object e) => e is IWarned { Warnings: { } warnings }
        ? Joined(" ", [Of(e), .. warnings.Take(MostChanges).Select(warning => Say($"Warned: {warning.Cause}"))])
        : Of(e);

    private static Message Of(object e) => e switch
    {
        MasterDataChanged change => Joined(" ", Of(change), Because(change.Reason)),
        BooksOpened => Say("The books were opened."),
        ForestLoaded { Rule: { Rule: Ruling.Fix } rule } => Say($"{rule.Stand} was fixed to be cut in {rule.Season}."),
        ForestLoaded { Rule: { Rule: Ruling.Forbid } rule } => Say($"Cutting {rule.Stand} in {rule.Season} was forbidden."),
        ForestLoaded { Rule: { } rule } => Say($"{rule.Stand} was freed in {rule.Season}."),
        ForestLoaded { Rename: { } rename } => Say($"The forest follows the new name {rename.To}."),
        ForestLoaded => Say("The forest was loaded."),
        FactRecorded(var fact) => Of(fact),
        FactCorrected(var fact, var reason) => Joined(" ", Say($"Corrected: {Of(fact)}"), Because(reason)),
        FactVoided(_, var id, var reason) => Joined(" ", Say($"{id} was voided."), Because(reason)),
        OrderRevised(var order, var reason) => Joined(
            " ", Say($"{order.Key} is now {order.Volume:#,0.#} m³, {Of(order.Status)}, in revision {order.Revision}."), Because(reason)),
        OrderPinned pin => Joined(" ", pin.Pinned ? Say($"{pin.Key} was pinned.") : Say($"{pin.Key} was released."), Because(pin.Reason)),
        OrderAnswered { Stale: true } answer =>
            Say($"An answer of {answer.Volume:#,0.#} m³ to revision {answer.Revision} of {answer.Key} came too late, and does not count."),
        OrderAnswered { Volume: 0 } answer => Say($"The supplier declined {answer.Key}, revision {answer.Revision}."),
        OrderAnswered answer => Say($"The supplier will deliver {answer.Volume:#,0.#} m³ of {answer.Key}, revision {answer.Revision}."),
        OrderLapsed lapsed => Say($"{lapsed.Key} ended {lapsed.Shortfall:#,0.#} m³ short."),
        MonthsFirmed(var through) => Say($"Orders are firm through {through}."),
        RevisionsRaised(var floor) => Say($"After a restore, revisions go on from above {floor}."),
        OrdersRenamed(var keys) => Say($"Orders that follow the new name: {keys.Count}."),
        OrdersSetAside => Say("The order book was set aside."),
        Renamed rename => Say($"{rename.From} is now called {rename.To}."),
        SetAside end => Joined(" ", Say("These books were set aside, to start again."), Because(end.Reason)),
        PlanRequested { Level: Level.Tactical } asked => Say($"A monthly plan was asked for, from {asked.AsOf}."),
        PlanRequested { Level: Level.Operational } asked => Say($"A weekly plan was asked for, from {asked.AsOf}."),
        PlanRequested asked => Say($"A harvest plan was asked for, from {asked.AsOf}."),
        PlanStarted started => Say($"Attempt {started.Attempt} at the plan began."),
        PlanFinished { State: PlanState.Published } => Say("The plan was published."),
        PlanFinished { State: PlanState.Draft } draft => Joined(" ", [Say("The plan waits as a draft."), .. draft.Held ?? []]),
        PlanFinished { State: PlanState.Trial } => Say("The trial ended, and published nothing."),
        PlanFinished => Say("The draft was discarded."),
        PlanFailed failed => Say($"The plan failed. {failed.Reason}"),
        MappingSaved(var mapping) => Say($"The mapping {mapping.Name} was saved. It fills {mapping.Into}."),
        MappingRemoved(var name) => Say($"The mapping {name} was removed."),
        KeyRevoked(var name) => Say($"The key {name} was revoked."),
        _ => Verbatim(EventTypes.NameOf(e.GetType())),
    };

    private static Message Of(Fact fact) => fact switch
    {
        LogArrival load => Say($"{load.Id}: {load.Supplier} brought {load.Accepted():#,0.#} m³ of {load.Log} to {load.Mill}."),
        MillOutput sawn =>
            Say($"{sawn.Id}: {sawn.Mill} sawed {sawn.LogVolume:#,0.#} m³ of {sawn.Log} into {sawn.Boards.Values.Sum():#,0.#} m³."),
        ProcessRun run => Say($"{run.Id}: {run.Mill} put {run.Volume:#,0.#} m³ of {run.Input} into {run.Process}."),
        Shipment sent => Say($"{sent.Id}: {sent.Mill} shipped {sent.Volume:#,0.#} m³ of {sent.Board}."),
        StockCount count => Say($"{count.Id}: {count.Mill} counted {count.Volume:#,0.#} m³ of {count.Log ?? count.Board}."),
        DemandUpdate update => Say($"The forecast of {update.Board} for {update.Month} is {update.Volume:#,0.#} m³."),
        SalesOrder { Volume: 0 } order => Say($"The sales order {order.Order} for {order.Board} is cancelled."),
        SalesOrder order =>
            Say($"The sales order {order.Order} is for {order.Volume:#,0.#} m³ of {order.Board}, due {order.Due}."),
        HarvestedStand cut => Say($"{cut.Id}: {cut.Area:#,0.#} ha of {cut.Stand} were cut."),
        YardMovement load => Say($"{load.Id}: {load.Log} at {load.Yard} moved by {load.Volume:+#,0.#;−#,0.#} m³."),
        YardCount count => Say($"{count.Id}: {count.Yard} counted {count.Volume:#,0.#} m³ of {count.Log}."),
        MillFact moved when moved.Moves().ToList() is [_, ..] moves =>
            Say($"{moved.Id}: stock moved: {moves.Select(move => Say($"{move.Mill}, {move.Item}, {move.Volume:+#,0.#;−#,0.#} m³"))}."),
        _ => Say($"{FactKind.Of(fact).Title}: {fact.Id}."),
    };

    /// <summary>The settings come whole in every change, so it cannot say which of them are new.</summary>
    private static Message Of(MasterDataChanged change)
    {
        var rows = Difference.Between(Case.Schema, change.Removed with { Settings = change.Added.Settings }, change.Added).ToList();
        var said = rows.Take(MostChanges).Select(row =>
            row.Column is not null ? Say($"In {row.Table}, {row.Column} of {row.Row} went from {row.Before} to {row.After}.")
            : row.Before is null ? Say($"{row.Row} was added to {row.Table}.")
            : Say($"{row.Row} was removed from {row.Table}."));
        return rows.Count == 0
            ? Say("The settings changed.")
            : Joined(" ", [.. said, rows.Count > MostChanges ? Say($"And {rows.Count - MostChanges:N0} more.") : null]);
    }

    private static Message Of(OrderStatus status) =>
        status == OrderStatus.Firm ? Say("firm") : status == OrderStatus.Forecast ? Say("a forecast") : Say("cancelled");

    private static Message? Because(string? reason) => reason is null ? null : Say($"Reason: {reason}");
}
