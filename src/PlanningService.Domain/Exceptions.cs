namespace PlanningService.Domain;

/// <summary>The input is refused whole, for all of these reasons.</summary>
internal sealed class BadInputException(IReadOnlyList<Problem> problems)
    : ExplainedException(Joined("\n", problems.Select(problem => problem.ToMessage())))
{
    public BadInputException(string place, string? column, Message cause, Message? mend = null)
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
internal sealed class ConflictException(Message reason, IReadOnlyList<Problem>? problems = null) : ExplainedException(reason)
{
    public IReadOnlyList<Problem> Problems => problems ?? [];
}

internal sealed class ForbiddenException(Message reason) : ExplainedException(reason);

internal sealed class NotFoundException(Message reason) : ExplainedException(reason);

/// <summary>Something outside the input stands in the way, and the message says what to do about it.</summary>
internal sealed class CannotRunException(Message reason) : ExplainedException(reason);
