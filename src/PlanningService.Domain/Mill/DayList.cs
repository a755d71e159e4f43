namespace PlanningService.Domain;

/// <summary>
/// Puts a weekly plan's first week in order, by playing it through day by day. No machine stands while it has wood and work left, so
/// all that can be done within the week is.
/// </summary>
internal sealed class DayList
{
    private const double Litre = 1e-3;

    private readonly MillData data;
    private readonly MillState state;
    private readonly ByKey<Decision, double> planned;
    private readonly ByKey<Decision, double> left;
    private readonly ByKey<Decision, double> changeoverLeft;
    private readonly ByKey<Capacity, double> room;
    private readonly ByKey<Board, int> firstNeeded;
    private readonly List<RunLine> runs = [];
    private readonly List<StartLine> starts = [];

    private DayList(MillPlan weekly, Case c)
    {
        c = c with { Settings = c.Settings with { Weeks = 1 } };
        data = new(c, Level.Operational, new Horizon(c, Level.Operational, weekly.Periods[0].EachDay()));
        state = new(data);
        var first = PlanLines.Stated(weekly).Where(line => line.Period == 0).ToLookup(line => line.Key, line => line.Volume);
        planned = new(data.Decisions, decision => first[decision.Key].Sum());
        left = new(data.Decisions, decision => planned[decision]);
        changeoverLeft = new(data.Decisions, decision => decision.Lots(0)?.Loads.Sum(load => load.Rate) ?? 0);
        room = new(data.Capacities);
        firstNeeded = FirstNeeded();
    }

    public static MillPlan Into(MillPlan weekly, Case c)
    {
        var list = new DayList(weekly, c);
        foreach (var day in list.data.EachPeriod)
        {
            list.Work(day);
        }

        return weekly with { Runs = list.runs, Starts = list.starts, Warnings = [.. weekly.Warnings, .. list.LeftOver()] };
    }

    private void Work(int day)
    {
        state.Begin(day);
        data.Capacities.ToList().ForEach(capacity => room[capacity] = capacity.Most(day));

        // Spot logs and outside help come evenly.
        foreach (var decision in data.Decisions.Where(decision =>
            decision.Takes is null && planned[decision] > 0 && decision.Most(day) > 0))
        {
            var volume = planned[decision] / data.EachPeriod.Count(each => decision.Most(each) > 0);
            state.Work(day, [new(decision, volume)]);
            Array.ForEach(decision.Loads, load => room[load.Capacity] -= load.Rate * volume);
        }

        Start(day, logs: true);
        data.Mills.ToList().ForEach(mill => Saw(day, mill));
        Start(day, logs: false);
    }

    /// <summary>What is due first goes first. Otherwise the saw keeps to its run, and then to its log class.</summary>
    private void Saw(int day, Mill mill)
    {
        var saw = data.MachineOf(mill, Stage.Saw);
        var cuts = saw.Users.Select(user => user.Decision).Where(cut => cut.IsSawing).ToList();
        while (room[saw] > Litre)
        {
            var last = runs.FindLast(run => run.Mill == mill.Name);
            var next = cuts.Where(cut => AtHand(cut) > Litre)
                .OrderBy(Urgency)
                .ThenBy(cut => cut.Item!.Name != last?.Log)
                .ThenBy(cut => cut.Detail != last?.Pattern || cut.Item!.Name != last?.Log)
                .ThenByDescending(cut => state.Stock[cut.Takes!] / cuts.Where(other => other.Item == cut.Item).Sum(other => left[other]))
                .FirstOrDefault();
            if (next is null)
            {
                return;
            }

            var changing = Math.Min(room[saw], changeoverLeft[next]);
            changeoverLeft[next] -= changing;
            room[saw] -= changing;
            if (Do(day, next) is > 0 and var volume)
            {
                runs.Add(new(data.Periods[day].From, mill.Name, next.Item!.Name, next.Detail!, volume));
            }
            else if (changing == 0)
            {
                return;
            }
        }
    }

    /// <summary>In rounds, since one process may feed another on the same day.</summary>
    private void Start(int day, bool logs)
    {
        var processes = data.Decisions.Where(each =>
            !each.Kind.HasOwnLines && each.Takes is not null && each.Item is Log == logs && left[each] > Litre)
            .OrderBy(Urgency)
            .ToList();
        var done = new double[processes.Count];
        for (var round = 0; round < 3; round++)
        {
            for (var n = 0; n < processes.Count; n++)
            {
                done[n] += Do(day, processes[n]);
            }
        }

        var date = data.Periods[day].From;
        starts.AddRange(
            from each in processes.Zip(done, (process, volume) => (Process: process, Volume: CubicMetres.Round(volume)))
            let process = each.Process
            where each.Volume > Litre
            select new StartLine(date, process.Mill.Name, process.Detail
                ?? process.Kind.Name, process.Item!.Name, each.Volume, process.Machine?.Stage, date.AddDays(process.Days)));
    }

    /// <summary>A pattern's boards are dried as they come, so only its saw holds it to a day.</summary>
    private double Do(int day, Decision decision)
    {
        var loads = decision.Loads.Where(load => !decision.IsSawing || load.Capacity == decision.Machine);
        var most = loads.Where(load => load.Rate > 0).Select(load => room[load.Capacity] / load.Rate).Append(AtHand(decision)).Min();
        var run = new Run(decision, Math.Max(0, most));
        state.Work(day, [run]);
        left[decision] -= run.Volume;
        Array.ForEach(decision.Loads, load => room[load.Capacity] -= load.Rate * run.Volume);
        return CubicMetres.Round(run.Volume);
    }

    private double AtHand(Decision decision) => Math.Min(left[decision], state.Stock[decision.Takes!]);

    private int Urgency(Decision decision) =>
        decision.Gives.Select(output => output.Point.Item).OfType<Board>().Select(board => firstNeeded[board]).Append(data.Periods.Length)
            .Min();

    /// <summary>The day on which stock no longer meets the demand for a board, or for one that is made from it.</summary>
    private ByKey<Board, int> FirstNeeded()
    {
        var routes = new ProcessRoutes(data.Case);
        var first = new ByKey<Board, int>(data.Boards, _ => data.Periods.Length);
        foreach (var board in data.Boards)
        {
            var stock = data.PointsOf(board).Sum(point => point.Opening);
            var lasts = data.EachPeriod
                .TakeWhile(day =>
                    (stock += data.PointsOf(board).Sum(point => data.UnderWay[point, day]) - data.Demand[board, day]) > -Litre)
                .Count();
            foreach (var source in routes.Sources(board.Name).Select(data.Boards.Find).OfType<Board>())
            {
                first[source] = Math.Min(first[source], lasts);
            }
        }

        return first;
    }

    /// <summary>Warns of sawing that the week allows and the days do not, because its logs come too late.</summary>
    private IEnumerable<Message> LeftOver() =>
        from cut in data.Decisions
        where cut.IsSawing && left[cut] >= LateLine.Noticeable
        group cut by cut.Mill into cuts
        select Say($"{cuts.Key.Name} cannot saw {cuts.Sum(cut => left[cut]):N1} m³ of this week's plan, since its "
            + $"{Names.Some([.. cuts.Select(cut => cut.Item!.Name).Distinct()])} comes too late in the week. The day list "
            + $"leaves that out.");
}
