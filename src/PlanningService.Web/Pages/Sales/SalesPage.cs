using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Planning;
using PlanningService.Tables;

namespace PlanningService.Pages;

/// <summary>The sales order book. Each edit is recorded as a sales order, and a cancellation as one of 0 m³.</summary>
internal sealed class SalesPage(SalesBook book, FactRecorder recorder, PageCache cache, PlanStore plans)
{
    private const int CustomerCell = 1;
    private const int VolumeCell = 5;

    private static readonly string[] Fields = ["order", "customer", "board", "line", "due", "volume"];
    private static readonly FactKind Kind = FactKind.All.First(kind => kind.Type == typeof(SalesOrder));
    private static readonly Column Volume = RowType.Of(typeof(SalesOrder)).Columns.First(column => column.Name == "volume");

    public Task<IResult> Show(Visit visit) => Show(visit, null);

    public async Task<IResult> Save(Visit visit, Entries form)
    {
        var lines = await Lines(visit);
        var edits = EntryGrid.Merged(EntryGrid.Edits(form), lines.Select(line => Row(line, visit.Locale)));
        var batch = FactForm.NewId(visit);
        double? VolumeOf(GridEdit row) =>
            form.NumberIn(row.Now[VolumeCell], row.Field(VolumeCell), Volume, EntryGrid.Place(row, visit.T("Volume")));
        JsonNode Order(GridEdit row) =>
            new JsonObject(Fields.Zip(row.Now, (field, text) => KeyValuePair.Create<string, JsonNode?>(field, text)))
            {
                ["id"] = FormattableString.Invariant($"{batch}-{row.Row + 1}"),
                ["volume"] = row.IsRemoved ? 0 : VolumeOf(row),
            };
        var body = JsonSerializer.SerializeToUtf8Bytes(edits.Select(Order).ToList());
        form.Check();
        if (edits.Count == 0)
        {
            return visit.Done(visit.T("Nothing was changed."));
        }

        // In a file, a blank customer keeps the one on record. Here somebody has emptied the cell.
        NumberedFact WithCustomerAsTyped(NumberedFact read, GridEdit row) => row.Changed(CustomerCell) && row.Now[CustomerCell] is null
            ? read with { Fact = (SalesOrder)read.Fact with { Customer = "" } }
            : read;
        async Task<Loaded<IReadOnlyList<NumberedFact>>> Read(Company company)
        {
            var (facts, warnings) = await recorder.Read(Kind, body, company, visit.Caller, visit.Locale.Culture);
            return new([.. facts.Zip(edits, WithCustomerAsTyped)], warnings);
        }

        var isAnswered = GridQuestion.IsAnswered(form);
        Task<FactReceipt> Record(bool preview) =>
            EntryGrid.AtTheirCells(edits, Fields, () => recorder.Record(Kind, Read, visit.Caller, preview));
        if (!isAnswered && await Record(preview: true) is { Warnings: [_, ..] doubts })
        {
            return await Show(visit, new(form, doubts));
        }

        var receipt = await Record(preview: false);
        return visit.Done(visit.T("Changes recorded: {0:N0}.", receipt.Recorded), warnings: isAnswered ? [] : receipt.Warnings);
    }

    private static GridCell Expected(SalesLine line, Locale l) => line switch
    {
        { Volume: 0 } => new(l.T("Cancelled"), IsFixed: true),
        _ when line.Shipped >= line.Volume => new(l.T("Shipped"), IsFixed: true),
        { ExpectedBy: { } day } => new(l.Day(day), IsFixed: true, Tone: day > line.Due ? Tone.Bad : Tone.Good),
        { IsPlanned: true } => new(l.T("Not within the plan"), IsFixed: true, Tone: Tone.Bad),
        _ => new(l.T("Not planned yet"), IsFixed: true),
    };

    private static GridRow Row(SalesLine line, Locale l) => new(
        $"{line.Order}\n{line.Board}\n{line.Line}",
        [
            new(line.Order, IsFixed: true), new(line.Customer), new(line.Board, IsFixed: true), new(line.Line, IsFixed: true),
            new(l.Typed(line.Due)), new(l.Typed(line.Volume)), new(l.Number(line.Shipped, 1), IsFixed: true), Expected(line, l),
        ]);

    private static Table<SalesLine> Listed(List<SalesLine> lines, Locale l) => new Table<SalesLine>("sales", l.T("Sales orders"), lines, l)
        .Text(l.T("Sales order"), line => line.Order).Text(l.T("Customer"), line => line.Customer).Text(l.T("Board"), line => line.Board)
        .Text(l.T("Line"), line => line.Line).Text(l.T("Due"), line => line.Due)
        .Number(l.T("Volume"), "m³", line => line.Volume, 1).Number(l.T("Shipped"), "m³", line => line.Shipped, 1)
        .Text(l.T("Complete by"), line => line.ExpectedBy);

    private async Task<List<SalesLine>> Lines(Visit visit)
    {
        var weekly = await plans.InForce(Level.Operational);
        var monthly = await plans.InForce(Level.Tactical);
        return await cache.Current((nameof(SalesBook), weekly?.Id, monthly?.Id), visit.Today, book.Lines);
    }

    private async Task<IResult> Show(Visit visit, GridQuestion? question)
    {
        if (!visit.Company.IsLoaded)
        {
            return visit.Page("Shared/NoPlan", visit.T("Sales"));
        }

        var l = visit.Locale;
        var lines = await Lines(visit);
        if (Downloads.Format(visit.Http.Request) is { } format)
        {
            return Downloads.File("sales-orders", [Listed(lines, l).Report(visit)], format);
        }

        return visit.Page("Sales/Grid", new EntryGrid(
            l.T("Sales orders"),
            [
                new(l.T("Sales order")), new(l.T("Customer")), new(l.T("Board")) { Options = Option.Of(visit.Company.Names["boards"].All) },
                new(l.T("Line")), new(l.T("Due"), Input.Date), new(l.T("Volume"), Input.Number) { Unit = "m³" },
                new(l.T("Shipped"), Input.Number) { Unit = "m³", IsShownOnly = true }, new(l.T("Complete by")) { IsShownOnly = true },
            ],
            [.. lines.Select(line => Row(line, l))])
        {
            Note = l.T("Those that are open, and those due since last month began. Add new ones in the last rows."),
            Removal = l.T("Cancel"),
            Download = visit.Path,
            Question = question,
        });
    }
}
