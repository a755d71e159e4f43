using PlanningService.Access;
using PlanningService.Hosting;
using PlanningService.Http;

namespace PlanningService.Routes;

/// <param name="Key">Shown this once.</param>
internal sealed record IssuedKey(string Name, string Key)
{
    public IReadOnlyList<Problem> Warnings { get; init; } = [];
}

internal static class KeyRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/keys", async (KeyStore keys) => new Listing<KeyInfo>(await keys.All(), null))
            .Allow("Lists the keys, without their secrets", Role.Auditor);
        api.MapPost("/keys", async (KeyRequest request, KeyStore keys, Caller caller) =>
                TypedResults.Created(
                    (string?)null,
                    new IssuedKey(request.Name?.Trim() ?? "", await keys.Issue(request, caller))
                    {
                        Warnings = [.. request.IgnoredLimits()],
                    }))
            .Allow("Issues a key, and shows it once");
        api.MapDelete("/keys/{name}", async (string name, KeyStore keys, Caller caller) =>
                new { Revoked = await keys.Revoke(name, caller) })
            .Allow("Revokes a key and ends its sessions");
    }
}
