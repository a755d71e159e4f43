namespace PlanningService.Domain;

/// <summary>The stored name of each event. A name, once released, never changes.</summary>
internal static class EventTypes
{
    public static IReadOnlyDictionary<string, Type> ByName { get; } = new Dictionary<string, Type>
    {
        ["master_data_changed"] = typeof(MasterDataChanged),
        ["books_opened"] = typeof(BooksOpened),
        ["forest_loaded"] = typeof(ForestLoaded),
        ["fact_recorded"] = typeof(FactRecorded),
        ["fact_corrected"] = typeof(FactCorrected),
        ["fact_voided"] = typeof(FactVoided),
        ["order_revised"] = typeof(OrderRevised),
        ["order_pinned"] = typeof(OrderPinned),
        ["order_answered"] = typeof(OrderAnswered),
        ["order_lapsed"] = typeof(OrderLapsed),
        ["months_firmed"] = typeof(MonthsFirmed),
        ["revisions_raised"] = typeof(RevisionsRaised),
        ["plan_requested"] = typeof(PlanRequested),
        ["plan_started"] = typeof(PlanStarted),
        ["plan_inputs_fixed"] = typeof(PlanInputs),
        ["plan_solved"] = typeof(PlanResult),
        ["plan_finished"] = typeof(PlanFinished),
        ["plan_failed"] = typeof(PlanFailed),
        ["renamed"] = typeof(Renamed),
        ["orders_renamed"] = typeof(OrdersRenamed),
        ["set_aside"] = typeof(SetAside),
        ["orders_set_aside"] = typeof(OrdersSetAside),
        ["mapping_saved"] = typeof(MappingSaved),
        ["mapping_removed"] = typeof(MappingRemoved),
        ["key_issued"] = typeof(KeyIssued),
        ["key_revoked"] = typeof(KeyRevoked),
    };

    private static readonly Dictionary<Type, string> Names = ByName.ToDictionary(pair => pair.Value, pair => pair.Key);

    public static string NameOf(Type type) => Names[type];
}
