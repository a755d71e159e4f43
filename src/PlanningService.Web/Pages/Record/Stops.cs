namespace PlanningService.Pages;

/// <summary>A planned stop as the fields of a form, for the record and for a what-if.</summary>
internal static class Stops
{
    public static IEnumerable<Field> Fields(Visit visit, bool required) =>
    [
        new("mill", visit.T("Mill"), Input.Choice)
        {
            Options = Option.Of(visit.Company.Names["mills"].All),
            Blank = visit.T("Every mill"),
        },
        new("stage", visit.T("Stage"), Input.Choice)
        {
            Options =
            [
                .. MillProcess.StagesOf(visit.Company.Tables, null).Select(stage => new Option(Column.Text(stage), visit.Locale.Of(stage))),
            ],
            Blank = visit.T("Every stage"),
        },
        new("from", visit.T("From"), Input.Date) { Required = required },
        new("to", visit.T("To"), Input.Date) { Hint = visit.T("The last day. Blank: the same day.") },
        new("share", visit.T("Capacity lost"), Input.Number) { Hint = visit.T("Such as 50%. Blank: all of it.") },
    ];

    public static DowntimeRow Read(Entries form) => form.As<DowntimeRow>() is var stop && !(stop.To < stop.From)
        ? stop
        : throw new BadInputException("form", "to", Say("It ends before it starts."));

    public static string Of(this Locale l, DowntimeRow stop) =>
        $"{stop.Mill ?? l.T("Every mill")},  {l.Of(stop.Stage)}, {l.Days(new Period(stop.From, stop.To ?? stop.From))}, "
            + $"{l.Share(stop.Share)}";
}
