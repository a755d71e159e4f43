using System.Globalization;

namespace PlanningService.Tables;

internal sealed record ReadOptions
{
    /// <summary>Says what today is, where a case has no as_of.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Settles only what the files leave ambiguous.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Each is <c>setting=value</c>, and wins over the settings table.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    /// <summary>What a problem in the overrides names as its place.</summary>
    public string OverridesFrom { get; init; } = "--set";

    public static CultureInfo? CultureNamed(string? name)
    {
        try
        {
            return string.IsNullOrEmpty(name) ? null : CultureInfo.GetCultureInfo(name, predefinedOnly: true);
        }
        catch (CultureNotFoundException)
        {
            throw new BadInputException("culture", null, Say($"'{name}' is not a culture."), Say("Use a name such as es-CL or en-US."));
        }
    }
}
