namespace PlanningService.Tables;

/// <summary>Everything found wrong or suspect in one reading, so that a user sees it all at once.</summary>
internal sealed class Remarks
{
    private readonly List<Problem> problems = [];
    private readonly List<Problem> warnings = [];
    private readonly HashSet<Problem> seen = [];
    private int unlisted;

    public IReadOnlyList<Problem> Warnings => warnings;

    public bool IsRefused => problems.Count > 0;

    /// <summary>Past this, finding a good mend for each problem is wasted work.</summary>
    public bool IsFull => problems.Count >= Limits.Problems;

    public void Refuse(Problem problem)
    {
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
}
