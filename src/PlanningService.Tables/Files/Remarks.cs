namespace PlanningService.Tables;

/// <summary>Everything found wrong or suspect in one reading, so that a user sees it all at once.</summary>
internal sealed class Remarks
{
    private readonly List<Problem> problems = [];
    private readonly List<Problem> warnings = [];
    private readonly HashSet<Problem> seen = [];
    private readonly Dictionary<(string Table, string? Column), string> called = [];
    private int unlisted;

    public IReadOnlyList<Problem> Warnings => warnings;

    public bool IsRefused => problems.Count > 0;

    /// <summary>Past this, finding a good mend for each problem is wasted work.</summary>
    public bool IsFull => problems.Count >= Limits.Problems;

    /// <summary>From now on, remarks name a table or column as the user's file does.</summary>
    public void Call(string table, string? column, string theirs) => called.TryAdd((table, column), theirs);

    public void Refuse(Problem problem)
    {
        problem = AsCalled(problem);
        if (IsFull)
        {
            unlisted++;
        }
        else if (seen.Add(problem))
        {
            problems.Add(problem);
        }
    }

    public void Warn(Problem warning)
    {
        warning = AsCalled(warning);
        if (warnings.Count < Limits.Problems)
        {
            warnings.Add(warning.Mend?.ToString() == "" ? warning with { Mend = null } : warning);
        }
    }

    public void ThrowIfRefused()
    {
        if (IsRefused)
        {
            List<Problem> listed =
            [
                .. problems.GroupBy(problem => problem.Table).SelectMany(table => table.OrderBy(problem => problem.Row)),
            ];
            if (unlisted > 0)
            {
                listed.Add(new(problems[^1].Table, null, null, Say($"{unlisted} more problems are not listed.")));
            }

            throw new BadInputException(listed) { Warnings = warnings };
        }
    }

    public Problem AsCalled(Problem problem) => called.Count == 0 ? problem : problem with
    {
        Table = called.GetValueOrDefault((problem.Table, null), problem.Table),
        Column = problem.Column is null ? null : called.GetValueOrDefault((problem.Table, problem.Column), problem.Column),
    };
}
