using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Http.Metadata;
using PlanningService.Tables;

namespace PlanningService.Http;

/// <summary>What the routes under /api/v1 share.</summary>
internal static class Api
{
    public const string Root = "/api/v1";
    public const string JsonType = "application/json";
    public const string ZipType = "application/zip";

    /// <summary>Only routes that take files take more.</summary>
    public const int SmallBodyBytes = 1 << 20;

    /// <summary>The content decides how a body is read, so any stated type is let in.</summary>
    public static RouteHandlerBuilder TakesFile(this RouteHandlerBuilder route, Type? record = null) => record is null
        ? route.WithMetadata(new FileSizeLimit()).Accepts<Stream>(ZipType, WorkbookWriter.MediaType, "*/*")
        : route.WithMetadata(new FileSizeLimit()).Accepts(record, JsonType, "text/csv", WorkbookWriter.MediaType, "*/*");

    public static FileContentHttpResult Tables(string name, IReadOnlyList<ReportTable> tables, string? format = null) => format switch
    {
        null or "xlsx" => TypedResults.File(WorkbookWriter.Write(tables), WorkbookWriter.MediaType, name + ".xlsx"),
        "zip" => TypedResults.File(TableFiles.Zip(tables), ZipType, name + ".zip"),
        _ => throw new BadInputException("query", "format", Say($"'{format}' is not a format."), Say("Use xlsx or zip.")),
    };

    /// <summary>The tables of a result, in the language of whoever asks.</summary>
    public static FileContentHttpResult Report(HttpRequest request, string name, IEnumerable<ReportTable> tables, string? format = null) =>
        Tables(name, [.. tables.Select(table => table.In(Visitors.OfDownloads(request)))], format);

    private sealed class FileSizeLimit : IRequestSizeLimitMetadata
    {
        public long? MaxRequestBodySize => Limits.FileBytes;
    }
}
