namespace PlanningService.Domain;

/// <summary>A figure that was queried when it was recorded, and has not been put right.</summary>
/// <param name="Fact">The kind and id of the fact that holds it, if a fact does.</param>
internal sealed record OpenQuery(Message Cause, Slip Slip, string By, (string Kind, string Id)? Fact);

/// <summary>The fold of one stream's events into its open queries.</summary>
internal sealed class OpenQueries
{
    private readonly List<OpenQuery> open = [];

    public IReadOnlyList<OpenQuery> All => open;

    public void Enter(object e, string by)
    {
        if (e is SetAside or OrdersSetAside)
        {
            open.Clear();
            return;
        }

        var fact = (e as FactEvent)?.Subject();
        open.RemoveAll(query => fact is not null && query.Fact == fact);
        var own = ((e as IWarned)?.Warnings ?? []).Where(warning => warning.Slip is not null)
            .Select(warning => new OpenQuery(warning.Cause, warning.Slip!, by, fact))
            .ToList();
        if (open.Count > 0)
        {
            foreach (var (subject, figure) in Slips.StatedBy(e))
            {
                Restate(subject, figure, own);
            }
        }

        open.AddRange(own);
    }

    /// <summary>Putting a slip right is itself far from the last figure, and so is held against the one from before the slip.</summary>
    private void Restate(string subject, double figure, List<OpenQuery> own)
    {
        if (open.Find(query => query.Slip.Subject == subject) is not { } earlier)
        {
            return;
        }

        var again = own.FindIndex(query => query.Slip.Subject == subject);
        var isFarFromUsual = Slips.IsFar(earlier.Slip.Usual, figure);
        var isNearTheSlip = figure > 0 && !Slips.IsFar(earlier.Slip.Figure, figure);
        if (again < 0 && isFarFromUsual && isNearTheSlip)
        {
            return;
        }

        open.Remove(earlier);
        if (again >= 0 && isFarFromUsual)
        {
            own[again] = own[again] with { Slip = own[again].Slip with { Usual = earlier.Slip.Usual } };
        }
        else if (again >= 0)
        {
            own.RemoveAt(again);
        }
    }
}
