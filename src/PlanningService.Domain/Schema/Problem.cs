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

/// <summary>The input is refused whole, for all of these reasons.</summary>
internal sealed class BadInputException(IReadOnlyList<Problem> problems) : Exception(string.Join('\n', problems))
{
    public BadInputException(string place, string? column, string cause, string? mend = null)
        : this([new Problem(place, null, column, cause, mend)])
    {
    }

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>These often explain a problem: a table is missing because its file is misspelt.</summary>
    public IReadOnlyList<Problem> Warnings { get; init; } = [];

    public static void ThrowIfAny(IReadOnlyList<Problem> problems)
    {
        if (problems.Count > 0)
        {
            throw new BadInputException(problems);
        }
    }
}

/// <summary>The input is well formed but clashes with what is already recorded.</summary>
internal sealed class ConflictException(string message, IReadOnlyList<Problem>? problems = null) : Exception(message)
{
    public IReadOnlyList<Problem> Problems => problems ?? [];
}
