namespace PlanningService.Optimization;

/// <summary>The rules that a plan may break at a price, so that every case has a plan.</summary>
internal static class PricedRules
{
    /// <summary>Σ weight · stock + Σ weight · volume − excess ≤ most. <see cref="SoftLimitRules"/> says which there are.</summary>
    public static Row[] PassingASoftLimitHasAPrice(this MillModel model)
    {
        var (data, program, variables) = model;
        return Array.ConvertAll(data.SoftLimits, limit =>
        {
            var sum = new Sum();
            Array.ForEach(limit.Stocks, term => sum.Plus(variables.Stock[term.Point, term.Period], term.Weight));
            Array.ForEach(limit.Volumes, term => sum.Plus(variables.Volume[term.Decision, term.Period], term.Weight));
            return program.AtMost(sum.Minus(program.Add(-limit.Price)), limit.Most);
        });
    }

    /// <summary>
    /// The price is on |ordered − earlier|, which is ordered − earlier + 2 · cut, with ordered + cut ≥ earlier.
    /// An order that was zero can only grow, and needs no row.
    /// </summary>
    public static void ChangingAnOrderHasAPrice(this MillModel model)
    {
        var (data, program, variables) = model;
        foreach (var offer in data.Supply.Offers.Where(offer => offer.Earlier is not null && data.Rates.OrderChange > 0))
        {
            var ordered = variables.Volume[data.OrderOf(offer), offer.Period];
            var earlier = offer.Earlier!.Value;
            var price = data.Rates.Discount(offer.Period) * data.Rates.OrderChange;
            program.Constant += price * earlier;
            if (ordered.Exists)
            {
                program.Worth[ordered.Index] -= price;
            }

            if (earlier > 0)
            {
                program.AtLeast(Sum.Of(ordered).Plus(program.Add(-2 * price, 0, earlier)), earlier);
            }
        }
    }

    /// <summary>
    /// held + missing ≥ exposure · worst(loss, Γ). A buffer holds stock, which is bought once and carried.
    /// Static protection makes extra boards in every period and lets them go.
    /// </summary>
    public static List<Variable> BoardsCoverTheWorstLoss(this MillModel model)
    {
        var (data, program, variables) = model;
        List<Variable> allMissing = [];
        var isPriced = data.Logs.Any(log => log.Row.Diameter is not null);
        var months = data.EachPeriod.Where(period => data.Horizon.EndsWhole(period) && data.Risk.BoardExposure(period) > 0);
        foreach (var (board, end) in data.Boards.Where(board => data.Risk.Gamma(board) > 0).SelectMany(_ => months, (board, end) =>
            (board, end)))
        {
            var month = data.Horizon.PartsOfWhole(end);
            var losses = variables.Losses(data.Risk.Losses(board), data.Risk.SizedBy(end)).ToList();
            if (data.Risk.ExtraDemand(board, end) is > 0 and var extra)
            {
                losses.Add(Sum.Of(program.Add(0, extra, extra)));
            }

            List<Row> ownRows = [];
            var worst = program.Worst(losses, data.Risk.Gamma(board), ownRows);
            void Note(Func<int, Row> rowOf, double weight)
            {
                foreach (var (n, term) in isPriced ? data.Risk.Losses(board).Index() : [])
                {
                    model.LossRows.Add(new(board, term.Source, data.Risk.SizedBy(end), rowOf(n), weight));
                }
            }

            if (ownRows.Count > 0)
            {
                Note(n => ownRows[n], 1);
            }

            foreach (var period in month.Where(period => losses.Count > 0 && data.Risk.BoardExposure(period) > 0))
            {
                var held = data.Risk.Protection == Protection.Buffer
                    ? data.PointsOf(board).Select(point => variables.Stock[point, period])
                    : data.PointsOf(board).SelectMany(point => point.Takers)
                        .Where(taker => taker is { RemovesBoards: true, Meets: null })
                        .SelectMany(_ => month, (taker, part) => variables.Volume[taker, part]);
                var missing = program.Add(-data.Rates.WeeksShort(period) * data.Rates.BoardBuffer(board));
                var cover = program.AtLeast(Sum.Of(held).Plus(missing).Plus(worst, -data.Risk.BoardExposure(period)), 0);
                Note(_ => cover, ownRows.Count > 0 ? 0 : data.Risk.BoardExposure(period));
                allMissing.Add(missing);
            }
        }

        return allMissing;
    }
}
