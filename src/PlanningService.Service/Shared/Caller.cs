namespace PlanningService.Access;

/// <summary>Who is asking.</summary>
/// <param name="Mills">An operator's mills.</param>
/// <param name="Supplier">A supplier's own name.</param>
internal sealed record Caller(string Name, Role Role, IReadOnlyList<string> Mills, string? Supplier)
{
    public bool Plans => Role is Role.Admin or Role.Planner;

    /// <summary>A key or a broker account outlasts a change of name.</summary>
    public Caller After(Renames renames) => this with
    {
        Mills = [.. Mills.Select(mill => renames.Now(NameKind.Mill, mill))],
        Supplier = Supplier is null ? null : renames.Now(NameKind.Supplier, Supplier),
    };

    public bool Runs(string mill) => Role != Role.Operator || Mills.Contains(mill);

    public void MustRun(MillFact? fact)
    {
        if (fact is not null)
        {
            MustRun(fact.Mill);
        }
    }

    public void MustRun(string mill)
    {
        if (!Runs(mill))
        {
            throw new ForbiddenException(Say($"This key is for {string.Join(", ", Mills)}, not for {mill}."));
        }
    }

    public void MustBe(string supplier)
    {
        if (Role == Role.Supplier && supplier != Supplier)
        {
            throw new ForbiddenException(Say($"{Supplier} may act only on its own orders."));
        }
    }
}
