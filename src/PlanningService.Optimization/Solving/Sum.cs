namespace PlanningService.Optimization;

/// <summary>A weighted sum of variables, built in place.</summary>
internal sealed class Sum
{
    public List<(int Column, double Weight)> Terms { get; } = [];

    public static Sum Of(Variable variable, double weight = 1) => new Sum().Plus(variable, weight);

    public static Sum Of(IEnumerable<Variable> variables) => new Sum().Plus(variables);

    public Sum Plus(Variable variable, double weight = 1)
    {
        if (variable.Exists && weight != 0)
        {
            Terms.Add((variable.Index, weight));
        }

        return this;
    }

    public Sum Plus(IEnumerable<Variable> variables, double weight = 1) =>
        variables.Aggregate(this, (sum, variable) => sum.Plus(variable, weight));

    public Sum Plus(Sum other, double weight = 1)
    {
        foreach (var term in other.Terms)
        {
            Plus(new Variable(term.Column), term.Weight * weight);
        }

        return this;
    }

    public Sum Minus(Variable variable) => Plus(variable, -1);
}
