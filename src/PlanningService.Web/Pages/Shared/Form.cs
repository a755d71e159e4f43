namespace PlanningService.Pages;

/// <param name="Verb">Where under the page's path it posts. Null makes it a filter, which only changes the page's query.</param>
internal sealed record Form(string? Verb, string Submit, params IReadOnlyList<Field> Fields)
{
    /// <summary>The button's class.</summary>
    public string Look { get; init; } = "primary";

    /// <summary>Tells apart the forms of one verb on a page.</summary>
    public string? Instance { get; init; }

    /// <summary>Asked before it is sent.</summary>
    public string? Question { get; init; }

    /// <summary>False shows the values and lets nobody change them.</summary>
    public bool Editable { get; init; } = true;
}

/// <summary>A file form, and what the file would change.</summary>
/// <param name="Changes">Null until a file has been previewed.</param>
internal sealed record Upload(
    string Hint, string? Summary = null, ITable? Changes = null, IReadOnlyList<Problem>? Warnings = null, bool CanLoad = false)
{
    public string Accepts { get; init; } = ".xlsx,.xlsm,.xls,.ods,.html,.htm,.xml,.csv,.tsv,.txt,.zip,.json";

    /// <summary>Fields of text and choices that say how to read the file. Null asks how it writes numbers and dates.</summary>
    public IReadOnlyList<Field>? Options { get; init; }

    /// <summary>The button under the preview, where it does something other than load.</summary>
    public string? Loads { get; init; }
}
