namespace PlanningService.Reports;

/// <summary>What a plan was made from, so that two printed plans can be told apart.</summary>
/// <param name="Name">Of the case's file or folder.</param>
/// <param name="Overrides">Each is <c>setting=value</c>.</param>
internal sealed record PlanOrigin(string Name, IReadOnlyList<string> Overrides)
{
    public IReadOnlyList<Message> Notes => [Say($"Case: {Name}"), .. Overrides.Select(setting => Verbatim($"--set {setting}"))];
}
