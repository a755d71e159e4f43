namespace PlanningService.Tables;

internal sealed record BadCell(Message Cause, Message Mend)
{
    public override string ToString() => "#ERROR";
}

/// <summary>
/// A further cell of a merged range that holds a number. As a name it repeats; as a volume it might be meant once or each time.
/// </summary>
internal sealed record MergedNumber(object Value)
{
    public override string ToString() => Column.Text(Value);
}

/// <summary>A share that the workbook shows as a percentage, so that a heading's % does not divide it again.</summary>
internal sealed record Percentage(double Share)
{
    public override string ToString() => Column.Text(Share);
}

/// <summary>Two cells of a row that a mapping reads as one figure, such as a truck's weight less its tare.</summary>
internal sealed record NetFigure(object Gross, object Tare);
