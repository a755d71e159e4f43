using System.Text.Json;
using System.Text.RegularExpressions;

namespace PlanningService.Http;

/// <summary>Says in a sender's words why ASP.NET Core could not fill a route's parameters. It gives the cause only as prose.</summary>
internal static partial class BindingFault
{
    public const string NotJson = "This route takes JSON. Send it with the header 'Content-Type: application/json'.";

    public static string Of(BadHttpRequestException e) => e switch
    {
        { InnerException: JsonException json } =>
            $"The JSON cannot be read at {json.Path}, line {json.LineNumber + 1}. {Cause(json)} /openapi/v1.json describes the body.",
        { StatusCode: StatusCodes.Status415UnsupportedMediaType } => NotJson,
        _ when e.Message.StartsWith("Implicit body", StringComparison.Ordinal) => "There is nothing in the request. Send a JSON object.",
        _ when Unparsed().Match(e.Message) is { Success: true, Groups: var said } =>
            $"query, column {JsonNamingPolicy.CamelCase.ConvertName(said["name"].Value)}: '{said["value"]}' is not "
            + (said["type"].Value.Contains("bool", StringComparison.Ordinal) ? "true or false." : "a whole number in range."),
        _ when Absent().Match(e.Message) is { Success: true, Groups: var said } => $"query, column {said["name"]}: A value is needed here.",
        _ => e.Message,
    };

    private static string Cause(JsonException e) => e switch
    {
        { InnerException: JsonException } => "It is not valid JSON there.",
        _ when Required().Match(e.Message) is { Success: true, Groups: var said } => $"It needs {said["names"]}.",
        _ when e.Message.Contains("could not be mapped", StringComparison.Ordinal) => "There is no such field.",
        _ => "The value is of the wrong kind, or is not one of the choices.",
    };

    [GeneratedRegex("""^Failed to bind parameter "(?<type>\S*(bool|int|long)\S*) (?<name>\w+)" from "(?<value>.*)"\.$""")]
    private static partial Regex Unparsed();

    [GeneratedRegex("""^Required parameter "\S+ (?<name>\w+)" was not provided from query""")]
    private static partial Regex Absent();

    [GeneratedRegex("missing required properties including: (?<names>'.*')")]
    private static partial Regex Required();
}
