using PlanningService.Access;

namespace PlanningService.Http;

/// <summary>Lets a route take the <see cref="Caller"/> that the gate found as a parameter.</summary>
internal static class CallerBinding
{
    public static void AddCaller(this IServiceCollection services) => services
        .AddHttpContextAccessor()
        .AddScoped(all => all.GetRequiredService<IHttpContextAccessor>().HttpContext!.Features.Get<Caller>()!);
}
