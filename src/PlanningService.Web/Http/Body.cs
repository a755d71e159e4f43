using PlanningService.Tables;

namespace PlanningService.Http;

/// <summary>A request's body, or the one file of a form.</summary>
internal sealed record Body(byte[] Bytes)
{
    public static async ValueTask<Body?> BindAsync(HttpContext context)
    {
        var request = context.Request;
        var isForm = request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;
        await using var source = !isForm ? request.Body
            : (await request.ReadFormAsync(context.RequestAborted)).Files is [var file] ? file.OpenReadStream()
            : throw new BadInputException("request", null, Say("A form must hold exactly one file."));
        using var bytes = new MemoryStream();
        await source.CopyToAsync(bytes, context.RequestAborted);
        return new(bytes.ToArray());
    }

    public T As<T>(string name, RecordContext? context = null) => RecordReader.One<T>(name, Bytes, context);
}
