using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>Leads from an upload form to the page that maps the file.</summary>
internal sealed class ForeignFiles(ReceivedFiles files, MappingStore mappings)
{
    public const string Page = "/record/files/file";

    /// <summary>
    /// For a kind of fact's own upload form: leads on to the mapping where the file does not have our columns. Else null.
    /// </summary>
    public async Task<IResult?> Of(Visit visit, Entries form, FactKind kind)
    {
        const int LeastStrangeHeadings = 3;
        var (name, bytes) = await form.File();
        var target = MappingTarget.Named(kind.Route);
        try
        {
            var export = new Export(name, bytes);
            var isKnown = (await mappings.All()).Exists(mapping => mapping.Into == kind.Route && export.Fits(mapping));
            var strange = export.Likeliest().Headings.OfType<string>()
                .Count(heading => target.Columns.All(column => !SpanishNames.IsEnglish(column.Name, Units.Without(heading))));
            return isKnown || (strange >= LeastStrangeHeadings && !export.IsOurs(target)) ? await Map(visit, form, kind.Route) : null;
        }
        catch (BadInputException)
        {
            // The ordinary reader says what is wrong with it.
            return null;
        }
    }

    public async Task<IResult> Map(Visit visit, Entries form, string? into)
    {
        var (name, bytes) = await form.File();
        var file = await files.Hold(name, bytes, visit.Caller);
        return Results.Redirect(Visit.Url(Page, ("id", file.Id), ("into", into), ("culture", form.Culture?.Name)));
    }
}
