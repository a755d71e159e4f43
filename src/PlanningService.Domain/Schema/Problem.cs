namespace PlanningService.Domain;

/// <summary>Something wrong or suspect in what a user gave us: where it is, why, and how to mend it.</summary>
/// <param name="Row">As the user's own file numbers it.</param>
internal sealed record Problem(string Table, int? Row, string? Column, string Cause, string? Mend = null)
{
    public override string ToString() =>
        $"{Table}{(Row is null ? "" : $", row {Row}")}{(Column is null ? "" : $", column {Column}")}: {Cause}{(Mend is null ? "" : " " + Mend)}";
}

/// <summary>What a rule of a case found. The reader turns <paramref name="Row"/>, the record at fault, into a row number.</summary>
internal sealed record Finding(string Table, object? Row, string? Column, string Cause, string Mend, bool IsWarning = false);
