namespace PlanningService.Domain;

/// <summary>Says why a mill's weeks saw much more or less than its months.</summary>
internal static class SawingGap
{
    /// <summary>The smaller of the two is under this share of the larger.</summary>
    private const double Share = 0.7;

    private const double LeastVolume = 50;

    /// <summary>Null where the two plans agree well enough.</summary>
    public static Message? Between(MillPlan monthly, MillPlan weekly, string mill)
    {
        var days = new Period(weekly.Periods[0].From, weekly.Periods[^1].To);
        var byTheWeeks = weekly.Sawing.Where(line => line.Mill == mill).Sum(line => line.Volume);
        var byTheMonths = monthly.Sawing.Where(line => line.Mill == mill)
            .Sum(line => line.Volume * monthly.Periods[line.Period].DaysShared(days) / monthly.Periods[line.Period].Days);
        var isFar = Math.Min(byTheWeeks, byTheMonths) < Share * Math.Max(byTheWeeks, byTheMonths);
        if (days.To > monthly.Periods[^1].To || !isFar || Math.Abs(byTheWeeks - byTheMonths) < LeastVolume)
        {
            return null;
        }

        return Joined(
            " ",
            Say($"{mill} saws {byTheWeeks:N0} m³ through {days.To}, where the monthly plan has about {byTheMonths:N0} m³ for those days."),
            Say("The weeks take from the months only the logs on order and the company's board stock. They choose anew where to saw, "
                + "and saw no more than that stock and the demand of these weeks make worth while."));
    }
}
