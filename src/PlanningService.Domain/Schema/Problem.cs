namespace PlanningService.Domain;

/// <summary>Something wrong or suspect in what a user gave us: where it is, why, and how to mend it.</summary>
/// <param name="Row">As the user's own file numbers it.</param>
internal sealed record Problem(string Table, int? Row, string? Column, Message Cause, Message? Mend = null)
{
    /// <summary>The place, the cause and the mend in one line.</summary>
    public Message ToMessage()
    {
        var place = Joined(", ", Verbatim(Table), Row is null ? null : Say($"row {Row}"), Column is null ? null : Say($"column {Column}"));
        return Say($"{place}: {Joined(" ", Cause, Mend)}");
    }

    public override string ToString() => ToMessage().ToString();
}

/// <summary>What a rule of a case found. The reader turns <paramref name="Row"/>, the record at fault, into a row number.</summary>
internal sealed record Finding(string Table, object? Row, string? Column, Message Cause, Message Mend, bool IsWarning = false)
{
    /// <summary>It says that another table lacks a row, so it is a false alarm while that table's rows are being refused.</summary>
    public bool MissesARow { get; init; }
}
