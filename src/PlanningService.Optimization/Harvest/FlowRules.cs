namespace PlanningService.Optimization;

/// <summary>Where the logs go.</summary>
internal static class FlowRules
{
    /// <summary>One for each road, season and log that the road's end takes. The lean model starts with those that leave yards.</summary>
    public static List<(Variable, Haul)> FlowVariables(this HarvestModel model)
    {
        var (forest, program) = model;
        return [..
            from source in Enumerable.Range(0, forest.Stands.Count + forest.Yards.Count)
            from t in forest.EachSeason
            where source >= forest.Stands.Count || (model.Formulation == Formulation.Printed && model.Share[source, t].Exists)
            from road in forest.Roads(source, t)
            from k in forest.Logs.Each
            where forest.Takes(road.To, k, t)
            select (program.Add(forest.Margin(road, k, t) * model.Unit), new Haul(source, road, k, t, model.Unit))];
    }

    /// <summary>Σ flows ≤ yield · area · share</summary>
    public static Row[,,] FlowsStayWithinTheYield(this HarvestModel model)
    {
        var (forest, program) = model;
        var leaving = model.Flows.ToLookup(flow => (flow.Haul.Source, flow.Haul.Log, flow.Haul.Season), flow => flow.Variable);
        return Grid.Of(forest.Stands.Count, forest.Logs.Count, forest.Seasons.Count, (i, k, t) =>
                program.AtMost(
                    Sum.Of(leaving[(i, k, t)]).Plus(model.Share[i, t], -forest.Shippable(i, k, t) * forest.Standing(i) / model.Unit), 0));
    }

    /// <summary>
    /// At a yard, in − out + stock before − stock = 0.
    /// At a destination, in + short − extra = volume, where extra reaches up to the limit.
    /// </summary>
    public static Row[,,] ArrivalsAreStockedOrSold(this HarvestModel model)
    {
        var (forest, program) = model;
        var arriving = model.Flows.ToLookup(flow => (flow.Haul.Road.To, flow.Haul.Log, flow.Haul.Season), flow => flow.Variable);
        var leaving = model.Flows.Where(flow => flow.Haul.Source >= forest.Stands.Count)
            .ToLookup(flow => (flow.Haul.Source, flow.Haul.Log, flow.Haul.Season), flow => flow.Variable);
        return Grid.Of(forest.Places.Length, forest.Logs.Count, forest.Seasons.Count, (place, k, t) =>
        {
            var balance = Sum.Of(arriving[(place, k, t)]);
            if (forest.IsYard(place))
            {
                return program.Equal(
                    balance
                        .Plus(leaving[(forest.SourceOfYard(place), k, t)], -1)
                        .Plus(t > 0 ? model.Stock[place, k, t - 1] : default)
                        .Minus(model.Stock[place, k, t]),
                    t > 0 ? 0 : -forest.OpeningStock[place, k] / model.Unit);
            }

            if (forest.Demand[place, k, t] is not { } demand)
            {
                return default;
            }

            var volume = demand.Volume / model.Unit;
            var limit = (demand.Limit ?? double.PositiveInfinity) / model.Unit;
            model.Short[place, k, t] = program.Add(-forest.ShortCost * model.Unit, Math.Max(0, volume - limit), volume);
            return program.Equal(balance.Plus(model.Short[place, k, t]).Minus(program.Add(0, 0, Math.Max(0, limit - volume))), volume);
        });
    }

    /// <summary>Σ logs stock ≤ capacity. Only opening stock may be above it, at a price, so that every case has a plan.</summary>
    public static void YardsStayWithinCapacity(this HarvestModel model)
    {
        var (forest, program) = model;
        foreach (var (j, t) in Grid.Cells(forest.Yards.Count, forest.Seasons.Count))
        {
            var over = forest.OpeningOverflow(j, t) / model.Unit;
            var overflow = over > 0 ? program.Add(-forest.OverflowCost * model.Unit, 0, over) : default;
            program.AtMost(
                Sum.Of(forest.Logs.Each.Select(k => model.Stock[j, k, t])).Minus(overflow), forest.YardCapacity(j, t) / model.Unit);
        }
    }
}
