using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;
using PlanningService.Access;
using PlanningService.Audit;
using PlanningService.Facts;
using PlanningService.Harvest;
using PlanningService.Orders;
using PlanningService.Planning;
using PlanningService.Studies;
using PlanningService.Tables;

namespace PlanningService.Hosting;

/// <summary>The routes under /api/v1, and what they share.</summary>
internal static class Api
{
    public const string Root = "/api/v1";
    public const string JsonType = "application/json";
    public const string ZipType = "application/zip";

    /// <summary>Only routes that take files take more.</summary>
    public const int SmallBodyBytes = 1 << 20;

    public static void Map(WebApplication app)
    {
        var api = app.MapGroup(Root);
        MasterRoutes.Map(api.MapGroup("").WithTags("Case"));
        FactRoutes.Map(api.MapGroup("").WithTags("Facts"));
        PlanRoutes.Map(api.MapGroup("").WithTags("Plans"));
        OrderRoutes.Map(api.MapGroup("").WithTags("Orders"));
        HarvestRoutes.Map(api.MapGroup("").WithTags("Harvest"));
        StudyRoutes.Map(api.MapGroup("").WithTags("Studies"));
        AuditRoutes.Map(api.MapGroup("").WithTags("Audit"));
        KeyRoutes.Map(api.MapGroup("").WithTags("Keys"));
    }

    /// <summary>The content decides how a body is read, so any stated type is let in.</summary>
    public static RouteHandlerBuilder TakesFile(this RouteHandlerBuilder route, Type? record = null) => record is null
        ? route.WithMetadata(new FileSizeLimit()).Accepts<Stream>(ZipType, WorkbookWriter.MediaType, "*/*")
        : route.WithMetadata(new FileSizeLimit()).Accepts(record, JsonType, "text/csv", WorkbookWriter.MediaType, "*/*");

    public static FileContentHttpResult Tables(string name, IReadOnlyList<ReportTable> tables, string? format = null) => format switch
    {
        null or "xlsx" => TypedResults.File(WorkbookWriter.Write(tables), WorkbookWriter.MediaType, name + ".xlsx"),
        "zip" => TypedResults.File(TableFiles.Zip(tables), ZipType, name + ".zip"),
        _ => throw new BadInputException("query", "format", $"'{format}' is not a format.", "Use xlsx or zip."),
    };

    public static T? Choice<T>(string? text, string name)
        where T : struct, Enum =>
        string.IsNullOrEmpty(text)
            ? null
            : Enum.GetValues<T>().Where(choice => Column.Text(choice) == text).Cast<T?>().FirstOrDefault()
                ?? throw new BadInputException(
                    "query",
                    name,
                    $"'{text}' is not a choice here.",
                    $"Use {string.Join(" or ", Enum.GetValues<T>().Select(choice => Column.Text(choice)))}.");

    /// <summary>A day means its start. An offset's plus sign arrives as a space where the client did not escape it.</summary>
    public static DateTimeOffset? Instant(string? text, string name, Zone zone) => string.IsNullOrEmpty(text) ? null
        : CellValue.Read(text.Contains('T') ? text.Replace(' ', '+') : text, RowType.Of(typeof(Moment)).Columns[0], default, zone) switch
        {
            DateTimeOffset instant => instant,
            var bad => throw new BadInputException("query", name, ((BadCell)bad).Cause, "Write it as 2027-03-17 or 2027-03-17T14:30:00Z."),
        };

    private sealed record Moment([Column("")] DateTimeOffset At);

    private sealed class FileSizeLimit : IRequestSizeLimitMetadata
    {
        public long? MaxRequestBodySize => Limits.FileBytes;
    }
}
