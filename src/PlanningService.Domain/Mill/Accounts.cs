using System.Text.Json.Serialization.Metadata;

namespace PlanningService.Domain;

/// <summary>Adds up what decisions earn and cost.</summary>
internal sealed class Accounts
{
    public Revenue Revenue { get; } = new();

    public Costs Costs { get; } = new();

    public Penalties Penalties { get; } = new();

    /// <summary>What they all add to the objective.</summary>
    public double Balance => Revenue.Total - Costs.Total - Penalties.Total;

    public ref double this[Account account] => ref AccountSums.Holding(account, Revenue, Costs, Penalties)[account];

    public void Enter(Decision decision, int period, double volume) => Enter(decision.Prices, period, volume);

    public void Enter(Price[] prices, int period, double volume)
    {
        if (volume == 0)
        {
            return;
        }

        foreach (var price in prices)
        {
            this[price.Account] += volume * price.PerCubicMetre(period);
        }
    }
}

/// <summary>A sum for each account of one kind. In JSON, each of those accounts is a field.</summary>
internal abstract record AccountSums
{
    private readonly double[] sums = new double[Account.All.Count];

    public double Total => sums.Sum();

    protected abstract AccountKind Kind { get; }

    public ref double this[Account account]
    {
        get
        {
            if (account.Kind != Kind)
            {
                throw new ArgumentException($"The account '{account.Name}' is not among the {GetType().Name}.", nameof(account));
            }

            return ref sums[account.Number];
        }
    }

    public static AccountSums Holding(Account account, Revenue revenue, Costs costs, Penalties penalties) => account.Kind switch
    {
        AccountKind.Revenue => revenue,
        AccountKind.Cost => costs,
        _ => penalties,
    };

    /// <summary>An account that a stored plan does not name is zero.</summary>
    public static void AddJsonFields(JsonTypeInfo type)
    {
        if (!type.Type.IsSubclassOf(typeof(AccountSums)))
        {
            return;
        }

        var kind = ((AccountSums)type.CreateObject!()).Kind;
        foreach (var (place, account) in Account.OfKind(kind).Index())
        {
            var field = type.CreateJsonPropertyInfo(typeof(double), account.Name);
            field.Get = owner => ((AccountSums)owner)[account];
            field.Set = (owner, amount) => ((AccountSums)owner)[account] = (double)amount!;
            type.Properties.Insert(place, field);
        }
    }

    public virtual bool Equals(AccountSums? other) => Kind == other?.Kind && sums.SequenceEqual(other.sums);

    public override int GetHashCode() => Kind.GetHashCode();
}

internal sealed record Revenue : AccountSums
{
    protected override AccountKind Kind => AccountKind.Revenue;
}

internal sealed record Costs : AccountSums
{
    protected override AccountKind Kind => AccountKind.Cost;
}

internal sealed record Penalties : AccountSums
{
    protected override AccountKind Kind => AccountKind.Penalty;
}
