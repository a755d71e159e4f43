using PlanningService.Access;
using PlanningService.Facts;
using PlanningService.Setup;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>How a file reads through a mapping that may be only half made.</summary>
/// <param name="Receipt">Null where it is refused, for <paramref name="Problems"/>.</param>
internal sealed record FileTrial(ExportReceipt? Receipt, IReadOnlyList<Problem> Problems, bool IsComplete = true)
{
    public IReadOnlyList<UnknownCode> Unknown { get; init; } = [];

    public IReadOnlyList<(string Supplier, string Basis)> Unconverted { get; init; } = [];
}

/// <param name="Saved">The saved mapping that the page started from, if any.</param>
/// <param name="Others">Saved mappings that suit the file's columns too.</param>
internal sealed record ExportModel(
    ReceivedFile File, ExportTable Table, Mapping Mapping, Mapping? Saved, IReadOnlyList<Mapping> Others, FileTrial Trial,
    IReadOnlyList<Field> Fields, FactForm? Facts)
{
    /// <summary>The file has our own columns, and is read with no mapping.</summary>
    public bool IsUnmapped => Mapper.IsOwnColumns(Mapping);

    public bool IsChanged => Saved?.Digest() != Mapping.Digest();

    public bool ChangesIds => Saved?.Name == Mapping.Name && Saved.Columns.GetValueOrDefault("id") is { } before
        && Mapping.Columns.GetValueOrDefault("id") is { } now
        && !(before.From.SequenceEqual(now.From) && before.Per.Order().SequenceEqual(now.Per.Order()));
}

/// <summary>One file from another system: shows it, builds or recognises its mapping, and previews what it would record.</summary>
internal sealed class ExportPage(
    ReceivedFiles files, MappingStore mappings, ExportLoader loader, MasterStore masters, MasterEditor editor, ForestStore forests)
{
    public const string Path = ForeignFiles.Page;
    public const string Factor = "factor:";

    public static string Url(ReceivedFile file, params IEnumerable<(string Name, object? Value)> query) =>
        Visit.Url(Path, [("id", file.Id), .. query]);

    public Task<IResult> Show(Visit visit) =>
        Show(
            visit, visit.Refusal?.Form is { } form && form.Has(MappingForm.Draft) && visit.Caller.Plans ? MappingForm.DraftIn(form) : null);

    public Task<IResult> Check(Visit visit, Entries form) => Show(visit, MappingForm.Read(form));

    public async Task<IResult> Convert(Visit visit, Entries form)
    {
        var factor = RowType.Of(typeof(ConversionRow)).Columns[^1];
        List<ConversionRow> rows =
        [
            .. from name in form.Names
               where name.StartsWith(Factor, StringComparison.Ordinal)
               let value = form.Number(name, factor)
               where value is not null
               select new ConversionRow(name[Factor.Length..], null, form.Needed("basis"), value.Value),
        ];
        form.Check();
        await editor.Edit(c => c with { Conversions = [.. c.Conversions, .. rows] }, null, visit.Caller);
        return await Show(visit, MappingForm.DraftIn(form));
    }

    public async Task<IResult> Save(Visit visit, Entries form)
    {
        var (_, _, saved) = await Open(visit);
        var mapping = await Saved(MappingForm.DraftIn(form), saved, visit.Caller);
        return visit.Done(visit.T("The mapping {0} is saved. Nothing was recorded.", mapping.Name), FilesPage.Path);
    }

    public async Task<IResult> Load(Visit visit, Entries form)
    {
        var (file, export, saved) = await Open(visit);
        var previewed = MappingForm.DraftIn(form);
        var mapping = form.Has("changed") && visit.Caller.Plans ? await Saved(previewed, saved, visit.Caller)
            : saved?.Digest() == previewed.Digest() ? saved
            : throw new ConflictException(Say("The mapping has changed since the preview. Look at it again."));
        var receipt = await loader.Load(mapping, export, visit.Caller, form.Text("confirm"));
        await files.Loaded(file, receipt);
        var next = MappingTarget.Named(mapping.Into).Kind is { } kind ? $"/record/{kind.Route}" : FilesPage.Path;
        return visit.Done($"{visit.T("The file is loaded.")} {visit.Locale.Message(receipt.Summary())}", next, receipt.Warnings);
    }

    private async Task<Mapping> Saved(Mapping mapping, Mapping? opened, Caller caller) =>
        await mappings.Find(mapping.Name) is { } other && other.Name != opened?.Name && other.Digest() != mapping.Digest()
            ? throw new ConflictException(Say($"Another mapping is called {other.Name}. Choose another name."))
            : await mappings.Save(mapping, caller);

    /// <summary>With the mapping that was asked for or that recognises it, unless a new one is wanted.</summary>
    private async Task<(ReceivedFile File, Export Export, Mapping? Saved)> Open(Visit visit)
    {
        var (file, content) = await files.Open(visit.Query("id"), visit.Caller);
        var export = new Export(file.Name, content);
        var into = visit.Query("into");
        var saved = visit.Query("new") is not null ? null
            : (visit.Query("mapping") ?? file.Mapping) is { } name ? await mappings.Find(name) ?? OwnColumns(name, export)
            : export.Recognised((await mappings.All()).Where(each => each.Into == (into ?? each.Into)));
        return (file, export, saved);
    }

    /// <summary>A file from a route's own folder keeps its ids. A proposed mapping would put a mill and a year in front of them.</summary>
    private static Mapping? OwnColumns(string route, Export export)
    {
        var kind = FactKind.All.FirstOrDefault(each => each.Route == route);
        return kind is not null && export.IsOurs(MappingTarget.Named(route)) ? Mapper.OwnColumns(kind) : null;
    }

    private async Task<IResult> Show(Visit visit, Mapping? draft)
    {
        if (!visit.Company.IsLoaded)
        {
            return visit.Page("Shared/NoPlan", visit.T("Record"));
        }

        var (file, export, saved) = await Open(visit);
        var context = await loader.Context(visit.Company);
        var all = await mappings.All();
        var mapping = draft ?? saved ?? Proposed(export, all, visit, context);
        var table = export.Fits(mapping) && mapping.Headings().Any() ? export.First(mapping) : export.Likeliest();

        // Under a new name it is this file's mapping, and no longer that of the file that it was copied from.
        mapping = mapping.Name == saved?.Name ? mapping : mapping with { Title = table.Title };
        var trial = await Try(mapping, export, visit.Caller, context);
        var kind = MappingTarget.Named(mapping.Into).Kind;
        return visit.Page(
            "Files/Export",
            new ExportModel(
                file, table, mapping, saved, all.FindAll(other => other.Name != saved?.Name && export.Fits(other)), trial,
                new MappingForm(mapping, table, visit, context).Fields(trial.Unknown),
                kind is null ? null : new FactForm(kind, visit, await forests.Current())));
    }

    private static Mapping Proposed(Export export, List<Mapping> saved, Visit visit, RecordContext context)
    {
        var proposed = new MappingProposal(export, context).For(visit.Query("into") is { } into ? MappingTarget.Named(into) : null);
        var taken = new Names(["done", "failed", .. saved.Select(each => each.Name)]);
        return proposed with
        {
            Name = Enumerable.Range(1, saved.Count + 3).Select(n => n == 1 ? proposed.Name : $"{proposed.Name}-{Column.Text(n)}")
                .First(name => taken.Find(name) is null),
            Culture = ReadOptions.CultureNamed(visit.Query("culture"))?.Name,
        };
    }

    private async Task<FileTrial> Try(Mapping mapping, Export export, Caller caller, RecordContext context)
    {
        var trial = new FileTrial(null, [], IsComplete: false);
        try
        {
            if (!Mapper.IsOwnColumns(mapping))
            {
                MappingFile.Checked(mapping);
            }

            trial = trial with { IsComplete = true };
            return trial with { Receipt = await loader.Preview(mapping, export, caller) };
        }
        catch (Exception e) when (Failures.IsRefusal(e))
        {
            trial = trial with
            {
                Problems = (e as BadInputException)?.Problems
                    ?? (e is ConflictException { Problems: [_, ..] problems } ? problems : [new(export.Name, null, null, Message.Of(e))]),
            };
        }

        try
        {
            var mapped = trial.IsComplete ? Mapper.Apply(mapping, export, context) : null;
            return trial with
            {
                Unknown = mapped?.Unknown ?? [],
                Unconverted = mapped?.Unconverted((await masters.Current()).Tables, context) ?? [],
            };
        }
        catch (BadInputException)
        {
            // The preview was refused for the same cause.
            return trial;
        }
    }
}
