namespace PlanningService.Simulation;

/// <summary>One setting that tuning may turn, and the values at which it stops.</summary>
internal sealed record Dial(Func<ProtectionLevels, double> Read, Func<ProtectionLevels, double, ProtectionLevels> Set, double[] Notches)
{
    private static readonly double[] Gammas = [0.5, 1, 2, 3, 5, 8, 13, 21];
    private static readonly double[] Days = [0, 4, 8, 14, 21, 30, 45, 60, 90, 130, 180];
    private static readonly double[] StockDays = [0, 1, 2, 4, 6, 9, 14, 21, 30];

    /// <summary>Those that can matter for a case, the weightiest first.</summary>
    public static IEnumerable<Dial> For(Case c, TrialOptions options)
    {
        var boardStock = new Dial(at => at.BoardStockDays, (at, days) => at with { BoardStockDays = days }, StockDays);
        (bool Matters, Dial Dial)[] dials =
        [
            // No buffer is sized for an error that the case does not state.
            (options.ForecastError > 0, boardStock),
            (c.DeliveriesStray(), new(at => at.LogExposureDays, (at, days) => at with { LogExposureDays = days }, Days)),
            (c.DeliveriesStray() && c.AsInTheService().Settings.SpotExposureDays is not null,
                new(at => at.SpotExposureDays ?? 0, (at, days) => at with { SpotExposureDays = days }, Days)),
            (c.YieldsStray() || c.DemandStrays(), new(at => at.ExposureDays, (at, days) => at with { ExposureDays = days }, Days)),
            (true, new(at => at.LogStockDays, (at, days) => at with { LogStockDays = days }, StockDays)),
            (options.ForecastError == 0, boardStock),
            // With no exposure there is no board buffer for gamma to size, and a turn would only use up a candidate.
            (c.YieldsStray()
                || c.DemandStrays(), new(at => at.Gamma, (at, gamma) => at.ExposureDays > 0 ? at with { Gamma = gamma } : at, Gammas)),
        ];
        return dials.Where(dial => dial.Matters).Select(dial => dial.Dial);
    }

    /// <summary>So many notches on, or as far as the dial goes. Null where it is already at its end.</summary>
    public ProtectionLevels? Next(ProtectionLevels at, bool up, int notches) =>
        (up ? Notches.Where(notch => notch > Read(at)) : Notches.Where(notch => notch < Read(at)).Reverse())
            .Take(notches).Select(notch => Set(at, notch)).LastOrDefault();
}
