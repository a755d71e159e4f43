using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

internal sealed record StandMapModel(bool HasForest, Upload Upload);

/// <summary>Takes the stands from a map: into the forest on record, or into a workbook to fill in where there is none yet.</summary>
internal sealed class StandMapPage(ForestEditor editor, ForestStore forests)
{
    public const string Path = "/harvest/stands";

    public Task<IResult> Show(Visit visit) => Show(visit, upload => upload);

    public async Task<IResult> Upload(Visit visit, Entries form)
    {
        var (name, bytes) = await form.File();
        var map = form.As<MapRequest>().Read(name, bytes);
        var stands = map.Value.Stands;
        var found = visit.T(
            "Stands: {0:N0}, hectares: {1:N1}, pairs of neighbours: {2:N0}.",
            stands.Count, stands.Sum(row => row.Area), map.Value.Neighbours.Count);
        if (await forests.Current() is null)
        {
            var heading = Say("Areas are hectares, and volumes are solid m³ under bark.");
            return form.Has("load")
                ? Api.Tables("forest", HarvestCases.Template(map.Value.Into(new()).Value, heading))
                : await Show(visit, upload =>
                    upload with { Summary = found, Warnings = map.Warnings, CanLoad = true, Loads = visit.T("Download the workbook") });
        }

        var receipt = await editor.LoadMap(map, visit.Caller, preview: !form.Has("load"));
        if (form.Has("load"))
        {
            return visit.Done($"{visit.T("The file is loaded.")} {found}", "/harvest", receipt.Warnings);
        }

        var shown = receipt with { Changes = [.. receipt.Changes.Select(Shortened)] };
        return await Show(visit, upload =>
        {
            var preview = CasePreview.Of(upload.Hint, shown, visit.Locale);
            return preview with { Summary = $"{found} {preview.Summary}" };
        });
    }

    /// <summary>An outline runs to thousands of characters.</summary>
    private static Difference Shortened(Difference change)
    {
        static string? Start(string? text) => text is { Length: > 100 } ? $"{text[..100]}…" : text;
        return change with { Before = Start(change.Before), After = Start(change.After) };
    }

    private static Field[] Options(Visit visit)
    {
        Field YesOrNo(string name, string label) =>
            new(name, label, Input.Choice) { Options = [new("no", visit.T("No")), new("yes", visit.T("Yes"))] };
        Field[] fields =
        [
            new("id", visit.T("Field of names")),
            new("layer", visit.T("Layer")),
            new("within", visit.T("Neighbours within metres"), Input.Number),
            new("units", visit.T("Units"), Input.Choice)
            {
                Blank = visit.T("Tell from the file"),
                Options = [new("metres", visit.T("Metres")), new("feet", visit.T("Feet")), new("degrees", visit.T("Degrees"))],
            },
            YesOrNo("merge", visit.T("Join parts of one name")),
            YesOrNo("corners", visit.T("Corners make neighbours")),
            YesOrNo("number", visit.T("Number the stands")),
        ];

        // A refusal names the option as the command line does.
        return [.. fields.Select(field => field with { Hint = $"--{field.Name}" })];
    }

    private async Task<IResult> Show(Visit visit, Func<Upload, Upload> previewed)
    {
        var upload = previewed(new Upload(visit.T("A zip of a shapefile, a GeoPackage or a GeoJSON file.")));
        var forMaps = upload with { Accepts = ".zip,.gpkg,.geojson,.json", Options = Options(visit) };
        return visit.Page("Harvest/Stands", new StandMapModel(await forests.Current() is not null, forMaps));
    }
}
