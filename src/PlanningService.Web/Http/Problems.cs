using System.Globalization;
using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Bus;
using PlanningService.Optimization;
using PlanningService.Storage;

namespace PlanningService.Http;

/// <summary>Turns whatever a request throws into an RFC 9457 problem document.</summary>
internal sealed class Problems(ILogger<Problems> log) : IMiddleware
{
    public static ProblemHttpResult Of(
        int status, string detail, IReadOnlyList<Problem>? problems = null, IReadOnlyList<Problem>? warnings = null) =>
        TypedResults.Problem(
            detail,
            statusCode: status,
            extensions: new Dictionary<string, object?> { ["problems"] = problems, ["warnings"] = warnings }.Where(list =>
                list.Value is IReadOnlyList<Problem> { Count: > 0 }));

    /// <summary>Routing refuses some requests by their status alone.</summary>
    public static void Explain(ProblemDetailsContext context) => context.ProblemDetails.Detail ??= context.ProblemDetails.Status switch
    {
        404 or 405 => "There is no route with this path and method. /openapi/v1.json lists them.",
        415 => BindingFault.NotJson,
        _ => null,
    };

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception e) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var problem = For(e);
            if (problem.StatusCode == 500)
            {
                log.LogError(e, "{Method} {Route} failed", context.Request.Method, context.GetEndpoint()?.DisplayName);
            }

            if (problem.StatusCode is 429 or 503)
            {
                context.Response.Headers.RetryAfter = Math.Ceiling((e as TooManyAttemptsException)?.Wait.TotalSeconds ?? 2)
                    .ToString(CultureInfo.InvariantCulture);
            }

            await problem.ExecuteAsync(context);
        }
    }

    public static ProblemHttpResult For(Exception e) =>
        e switch
        {
            BadInputException bad => Of(
                400,
                $"{bad.Problems[0]}{(bad.Problems.Count > 1 ? $" There are {bad.Problems.Count} problems in all." : "")} Nothing "
                    + $"was recorded.",
                bad.Problems,
                bad.Warnings),
            ConflictException conflict => Of(409, conflict.Message, conflict.Problems),
            NotFoundException => Of(404, e.Message),
            ForbiddenException => Of(403, e.Message),
            TooManyAttemptsException => Of(429, e.Message),
            BadHttpRequestException request => Of(request.StatusCode, BindingFault.Of(request)),
            Microsoft.AspNetCore.Antiforgery.AntiforgeryValidationException { InnerException: { } unread } => For(unread),
            InvalidDataException => Of(400, e.Message),
            _ when Database.IsNullCharacter(e) => Of(400, "The request holds a null character."),
            SolverException => Of(422, e.Message),
            _ when Broker.IsOutage(e) => Of(503, "The broker is out of reach."),
            _ when Database.IsOutage(e) => Of(
                503, "The database is out of reach or read-only. Send the request again: what was already recorded counts once."),
            _ => Of(500, Failures.OurOwn.ToString()),
        };
}
