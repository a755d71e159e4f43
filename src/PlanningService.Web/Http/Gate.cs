using System.Net.Http.Headers;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using PlanningService.Access;
using PlanningService.Facts;

namespace PlanningService.Http;

/// <summary>Every request passes here. It finds the caller, by key or by session, and holds it to the route's roles.</summary>
internal sealed class Gate(KeyStore keys, MasterStore masters, Attempts attempts, IAntiforgery antiforgery) : IMiddleware
{
    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        var allowed = context.GetEndpoint()?.Metadata.GetMetadata<AllowAttribute>();
        var isApi = context.Request.Path.StartsWithSegments(Api.Root);
        if (allowed is { Anyone: true })
        {
            await next(context);
        }
        else if (await Identify(context) is not { } caller)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            var refusal = Problems.Of(401, "A valid key is needed. Send it as: Authorization: Bearer KEY");
            await (isApi ? refusal.ExecuteAsync(context) : context.ChallengeAsync());
        }
        else if (context.GetEndpoint() is RouteEndpoint && allowed?.Admits(caller) != true)
        {
            throw new ForbiddenException(Say($"A key with the role {Column.Text(caller.Role)} may not do this."));
        }
        else
        {
            context.Features.Set(
                caller.Role is Role.Operator or Role.Supplier ? caller.After((await masters.Current()).Renames) : caller);
            await next(context);
        }
    }

    private async Task<Caller?> Identify(HttpContext context)
    {
        if (context.Request.Headers.Authorization is [{ } header])
        {
            return
                AuthenticationHeaderValue.TryParse(header, out var sent)
                && sent.Scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
                && sent.Parameter is { } secret
                ? await attempts.Try(context, secret)
                : null;
        }

        // The key is looked up every time, so revoking it ends its sessions too.
        var caller = context.User.Identity?.Name is { } name ? await keys.ByName(name) : null;
        return caller is null || await antiforgery.IsRequestValidAsync(context)
            ? caller
            : throw new ForbiddenException(Say("This form has expired. Load the page again."));
    }
}
