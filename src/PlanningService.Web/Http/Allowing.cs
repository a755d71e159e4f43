using PlanningService.Access;

namespace PlanningService.Http;

/// <summary>Who may use a route or page besides an admin. One that does not say is closed to everybody.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class AllowAttribute(params Role[] roles) : Attribute
{
    /// <summary>Needs no key.</summary>
    public bool Anyone { get; init; }

    public bool Admits(Caller caller) => caller.Role == Role.Admin || roles.Contains(caller.Role);
}

internal static class Allowing
{
    public static RouteHandlerBuilder Allow(this RouteHandlerBuilder route, string summary, params Role[] roles) =>
        route
            .WithSummary(summary)
            .WithDescription($"Roles: {string.Join(", ", roles.Prepend(Role.Admin).Select(role => Column.Text(role)))}.")
            .WithMetadata(new AllowAttribute(roles));

    public static T AllowAnyone<T>(this T route)
        where T : IEndpointConventionBuilder => route.WithMetadata(new AllowAttribute { Anyone = true });
}
