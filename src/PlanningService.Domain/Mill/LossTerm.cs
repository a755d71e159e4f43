namespace PlanningService.Domain;

/// <summary>The boards that one deviation takes away: so many m³ per m³ sawn with each cut.</summary>
internal sealed record LossTerm((int Cut, double Rate)[] Parts)
{
    public double Of(double[,] sawn, int period)
    {
        var loss = 0.0;
        foreach (var (cut, rate) in Parts)
        {
            loss += rate * sawn[cut, period];
        }

        return loss;
    }
}
