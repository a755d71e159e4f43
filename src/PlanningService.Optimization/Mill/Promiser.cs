namespace PlanningService.Optimization;

/// <summary>
/// Answers an enquiry from the monthly model, cut finely up to its day. Lateness is held to what it is without the enquiry, and the
/// enquiry is then made as large as it can be.
/// </summary>
internal sealed class Promiser : IDisposable
{
    private const int MostMonths = 60;
    private const int WeeksCut = 8;

    /// <summary>A seller cannot wait. With more stocks times months than this, the model ends some months after the enquiry's.</summary>
    private const int MostStocksToSolveWhole = 500;

    private const int MonthsBeyond = 3;

    /// <summary>A model with more columns is not solved a second time, day by day.</summary>
    private const int MostColumnsToRefine = 3000;

    private readonly Enquiry enquiry;
    private readonly CancellationToken cancel;
    private readonly MillModel model;
    private readonly LiveProgram live;
    private readonly Board board;
    private readonly Solution without;
    private readonly double priceless;
    private readonly (Variable Variable, double Most)[][] enquiries;

    private Promiser(Case c, Enquiry enquiry, IEnumerable<DateOnly> cuts, CancellationToken cancel)
    {
        this.enquiry = enquiry;
        this.cancel = cancel;
        model = new(new MillData(c, Level.Tactical, new Horizon(c, Level.Tactical, cuts)));
        board = Data.Boards[enquiry.Board];
        live = new(model.Program, primalFirst: true);
        priceless = 1000 * (Data.Rates.MeanLogPrice + Data.Boards.Max(each => each.Row.Price));

        // Columns that came after the first solve would cost its basis.
        enquiries = [.. Data.EachPeriod.Select(Columns)];
        without = live.Solve(cancel, primal: true);
        Hold(model.Variables.Late.All);
    }

    private MillData Data => model.Data;

    /// <exception cref="BadInputException">The day is past, or too far ahead.</exception>
    public static Promise Answer(Case c, Enquiry enquiry, CancellationToken cancel = default)
    {
        var months = MonthsFor(c, enquiry);

        var near = MonthsTo(c, enquiry) + MonthsBeyond;
        var isSmall = months * c.Mills.Count * (c.Boards.Count + c.Logs.Count) <= MostStocksToSolveWhole;
        c = c with
        {
            // A few days' share of a limit may be less than a load.
            Suppliers = [.. c.Suppliers.Select(row => row with { Load = 0 })],
            Settings = c.Settings with
            {
                Months = isSmall ? months : Math.Min(months, near),
                LookAhead = 0,
                TimeDetail = TimeDetail.Months,
            },
        };
        var cuts = Cuts(c, enquiry);
        using var weeks = new Promiser(c, enquiry, cuts, cancel);
        var promise = weeks.ByItsDay();
        var inFull = weeks.FirstInFull(promise);
        if (inFull is { Days: > 1 } && weeks.model.Program.Columns <= MostColumnsToRefine)
        {
            using var days = new Promiser(c, enquiry, [.. cuts, .. inFull.EachDay()], cancel);
            inFull = days.FirstInFull(promise) ?? inFull;
        }

        return promise with { EarliestInFull = inFull?.To };
    }

    /// <summary>After its day, and around it by the week and wherever something changes.</summary>
    public static DateOnly[] Cuts(Case c, Enquiry enquiry) =>
    [
        enquiry.Due.AddDays(1),
        .. Period.WeeksFrom(c.AsOf, WeeksCut).Select(week => week.From).Concat(Horizon.Changes(c)).Where(day =>
            day <= enquiry.Due.AddDays(21)),
    ];

    public static int MonthsFor(Case c, Enquiry enquiry) =>
        Math.Max(c.Settings.Months, MonthsTo(c, enquiry)) is var months
        && enquiry.Due >= c.AsOf && months <= MostMonths
            ? months
            : throw new BadInputException("promise", "due", Say($"Give a day from {c.AsOf} on, and within {MostMonths} months."));

    public void Dispose() => live.Dispose();

    private static int MonthsTo(Case c, Enquiry enquiry) => (12 * (enquiry.Due.Year - c.AsOf.Year)) + enquiry.Due.Month - c.AsOf.Month + 1;

    private Promise ByItsDay()
    {
        var period = Data.PeriodOf(enquiry.Due);
        var parts = Ask(period);
        var most = live.Solve(cancel, primal: true);
        var volume = Taken(parts, most);
        var reason = volume < enquiry.Volume ? Why(most, period, enquiry.Volume - volume) : null;

        var inForecast = Math.Min(volume, parts[0].Most);
        foreach (var (part, taken) in parts.Zip([inForecast, volume - inForecast]))
        {
            live.Bound(part.Variable, taken, taken);
        }

        var with = live.TrySolve(cancel) ?? most;

        // The model sells it at the board's own price.
        var price = volume > 0
            ? Data.Rates.Market[board, period].Price + ((without.Objective - with.Objective
                + (priceless * parts.Sum(part => with[part.Variable]))) / (volume * Data.Rates.Discount(period)))
            : (double?)null;
        Drop(parts);

        // The other questions ask only what is possible, which takes far fewer pivots.
        live.ForgetWorths(model.Program);
        return new(
            volume, null, price is { } least ? Math.Round(least, 4) : null, Math.Min(volume, KeepingBuffer(period)), Data.Settings.Currency)
        {
            Reason = reason,
        };
    }

    private double KeepingBuffer(int period)
    {
        List<Variable> missing =
        [
            .. model.MissingBuffers,
            .. Data.SoftLimits.Zip(model.SoftLimits).Where(limit => limit.First.Penalty == Account.BoardCover).Select(limit =>
                model.Program.LastOf(limit.Second)),
        ];
        Hold(missing);
        var volume = Most(period);
        missing.ForEach(each => live.Bound(each, 0, double.PositiveInfinity));
        return volume;
    }

    /// <summary>What can ship by one day can by any later one, so halving finds the first.</summary>
    private Period? FirstInFull(Promise promise)
    {
        var due = Data.PeriodOf(enquiry.Due);
        var isOnTime = promise.VolumeOnTime >= enquiry.Volume;
        var tooSoon = isOnTime ? -1 : due;
        var enough = isOnTime ? due : Data.Periods.Length;
        for (var step = 1; enough - tooSoon > 1; step *= 2)
        {
            var middle = Math.Min(tooSoon + step, (tooSoon + enough) / 2);
            (Most(middle) >= enquiry.Volume ? ref enough : ref tooSoon) = middle;
        }

        return Data.Periods.ElementAtOrDefault(enough);
    }

    private double Most(int period)
    {
        var parts = Ask(period);
        var volume = Taken(parts, live.Solve(cancel, primal: true));
        Drop(parts);
        return volume;
    }

    private (Variable Variable, double Most)[] Ask(int period)
    {
        Array.ForEach(enquiries[period], part => live.Bound(part.Variable, 0, part.Most));
        return enquiries[period];
    }

    /// <summary>The part that takes the place of forecast demand in its month, and the part that comes on top.</summary>
    private (Variable Variable, double Most)[] Columns(int period)
    {
        var month = Month.Of(enquiry.Due);
        var unbooked = enquiry.InForecast ? Math.Min(enquiry.Volume, BoardNeeds.Unbooked(Data.Case)(board, month) * month.Days) : 0;
        double Freed(int each) =>
            Data.Periods[each].Month == month ? BoardNeeds.ShareOfForecast(Data.Case, board, month, Data.Periods[each]) : 0;
        (Variable, double) Part(double most, Func<int, double> freed)
        {
            var entries = Data.EachPeriod.Select(each => (Row: model.Demands[board, each], Weight: freed(each) - (each == period ? 1 : 0)));
            var part = live.AddColumn(priceless, entries.Where(entry => entry.Weight != 0));
            live.Bound(part, 0, 0);
            return (part, most);
        }

        return [Part(unbooked, Freed), Part(enquiry.Volume - unbooked, _ => 0)];
    }

    /// <summary>Rounded down to the litre.</summary>
    private double Taken((Variable Variable, double Most)[] parts, Solution solution) =>
        parts.Sum(part => solution[part.Variable]) is var volume && volume > enquiry.Volume - 1e-4
            ? enquiry.Volume
            : Math.Max(0, Math.Floor((1000 * volume) + 1e-3) / 1000);

    private void Drop((Variable Variable, double Most)[] parts) => Array.ForEach(parts, part => live.Bound(part.Variable, 0, 0));

    private void Hold(IEnumerable<Variable> shortfalls) =>
        shortfalls.ToList().ForEach(shortfall => live.Bound(shortfall, 0, Math.Max(0, without[shortfall]) + 1e-6));

    private LateReason Why(Solution most, int period, double volume)
    {
        var reason = new LateReason(period, board.Name, CubicMetres.Round(volume), LateCause.Bottleneck);
        var lead = new LeadTimes(Data).Of(board);
        var limits = new Limits(model, most);
        var limit = lead?.Day > enquiry.Due
            ? null
            : Enumerable.Range(0, period + 1).Reverse().SelectMany(each => limits.Behind(board, each)).FirstOrDefault();
        return limit?.Bottleneck is { } named ? reason with { Bottleneck = named with { Worth = 0, Days = Data.Periods[named.Period] } }
            : lead is null ? reason with { Cause = LateCause.NoPattern }
            : reason with
            {
                Cause = lead.Value.LastMachine == Stage.Kiln ? LateCause.NotDryYet : LateCause.NotReadyYet,
                Earliest = lead.Value.Day,
            };
    }
}
