namespace PlanningService.Simulation;

/// <summary>The settings that make a policy, and that tuning chooses.</summary>
internal sealed record ProtectionLevels(
    Protection Protection, double Gamma, double ExposureDays, double LogExposureDays, double BoardStockDays, double LogStockDays)
{
    public double? SpotExposureDays { get; init; }

    public static ProtectionLevels Of(Settings settings) =>
        new(
            settings.Protection,
            settings.Gamma,
            settings.ExposureDays,
            settings.LogExposureDays ?? settings.ExposureDays,
            settings.BoardStockDays,
            settings.LogStockDays)
        { SpotExposureDays = settings.SpotExposureDays };

    public Settings Into(Settings settings) => settings with
    {
        Protection = Protection,
        Gamma = Gamma,
        ExposureDays = ExposureDays,
        LogExposureDays = LogExposureDays,
        SpotExposureDays = SpotExposureDays,
        BoardStockDays = BoardStockDays,
        LogStockDays = LogStockDays,
    };

    /// <summary>As <c>--set</c> takes them, without those that the protection does not read.</summary>
    public IReadOnlyList<string> AsOverrides()
    {
        (string Name, object Value, bool Read)[] all =
        [
            (nameof(Protection), Protection, true),
            (nameof(Gamma), Gamma, Protection != Protection.None),
            (nameof(ExposureDays), ExposureDays, Protection == Protection.Buffer),
            (nameof(LogExposureDays), LogExposureDays, Protection == Protection.Buffer),
            (nameof(SpotExposureDays), SpotExposureDays ?? 0, Protection == Protection.Buffer && SpotExposureDays is not null),
            (nameof(BoardStockDays), BoardStockDays, true),
            (nameof(LogStockDays), LogStockDays, true),
        ];
        return [.. all.Where(setting => setting.Read).Select(setting => $"{Column.NameOf(setting.Name)}={Column.Text(setting.Value)}")];
    }
}
