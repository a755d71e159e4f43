using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http.HttpResults;
using PlanningService.Access;
using PlanningService.Contracts;
using PlanningService.Facts;
using PlanningService.Hosting;
using PlanningService.Http;
using PlanningService.Planning;
using PlanningService.Reports;

namespace PlanningService.Routes;

internal sealed record PlanRequest(
    [Column("tactical, operational or harvest.")] Level Level,
    [Column("Blank: today. Any other day makes a trial, which publishes nothing.")] DateOnly? AsOf = null);

internal static class PlanRoutes
{
    public static void Map(IEndpointRouteBuilder api)
    {
        Role[] readers = [Role.Planner, Role.Auditor];
        api.MapPost("/plans", Request).Accepts<PlanRequest>(Api.JsonType).Allow("Plans now", Role.Planner);
        api.MapGet("/plans", async (PlanStore plans, string? level, string? state, [AsParameters] Paging page) =>
                page.Of(
                    await plans.List(
                        page.Fetch(), Query.Choice<Level>(level, nameof(level)), Query.Choice<PlanState>(state, nameof(state)),
                        page.Cursor),
                    plan => plan.Id))
            .Allow("Lists plans, newest first", readers);
        api.MapGet("/plans/{id}", Show).Allow("A plan, with its lines once it is solved", readers);
        api.MapGet("/plans/{id}/case", Inputs).Allow("The plan's exact inputs, as a zip of CSV or with ?format=xlsx a workbook", readers);
        api.MapGet("/plans/{id}/workbook", Workbook).Allow("The plan as a workbook to print", readers);
        api.MapGet("/plans/{id}/changes", Changes)
            .Allow("What changed in inputs and result since the plan before, or against another plan", readers);
        api.MapPost("/plans/{id}/publish", async (string id, PlanPublisher publisher, PlanStore plans, Caller caller) =>
                await After(publisher.Approve(id, caller), plans, id))
            .Allow("Publishes a draft, unless it has gone stale", Role.Planner);
        api.MapPost("/plans/{id}/discard", async (string id, PlanPublisher publisher, PlanStore plans, Caller caller) =>
                await After(publisher.Discard(id, caller), plans, id))
            .Allow("Discards a draft", Role.Planner);
        api.MapGet("/weekly-plan", Week)
            .Produces<WeeklyPlanMessage>()
            .Allow("One mill's weekly plan in force, as on the bus or with ?format=xlsx as a workbook", [.. readers, Role.Operator]);
    }

    private static async Task<Accepted<PlanSummary>> Request(Body body, PlanPublisher publisher, PlanStore plans, Caller caller)
    {
        var asked = body.As<PlanRequest>("plan");
        var id = await publisher.Request(PlanStore.NewId(), asked.Level, asked.AsOf, PlanCause.Request, caller.Name);
        return TypedResults.Accepted($"{Api.Root}/plans/{id}", await plans.Get(id));
    }

    private static async Task<PlanSummary> After(Task change, PlanStore plans, string id)
    {
        await change;
        return await plans.Get(id);
    }

    /// <summary>One flat object: the summary, then the fields of <c>plan --format json</c>, then where the plan came from.</summary>
    private static async Task<JsonObject> Show(string id, PlanStore plans)
    {
        var plan = await plans.Get(id);
        var inputs = await plans.Inputs(id);
        var result = await plans.Result(id);
        object?[] parts =
        [
            plan,
            plan.Objective is null ? null : (object?)result?.Mill?.AsShown() ?? result?.Harvest,
            inputs is null
                ? null
                : new
                {
                    Inputs = new { inputs.Hash, inputs.Streams, inputs.TacticalPlanId },
                    Settings = (object?)inputs.Case?.Settings ?? inputs.Forest!.Settings,
                },
            result is null
                ? null
                : new { result.Seconds, result.Program, result.ProposedLimits },
        ];
        var shown = new JsonObject();
        var fields = parts.OfType<object>().SelectMany(part => JsonSerializer.SerializeToNode(part, Json.Answers)!.AsObject());
        foreach (var (name, value) in fields.Where(field => field.Value is not null))
        {
            shown[name] = value!.DeepClone();
        }

        return shown;
    }

    private static async Task<FileContentHttpResult> Inputs(string id, string? format, PlanStore plans)
    {
        var plan = await plans.Get(id);
        var inputs = await plans.InputsAsStored(id) ?? throw new ConflictException(Say($"The plan {id} has no inputs yet."));
        return Api.Tables($"case-{Column.Text(plan.Level)}-{Column.Text(plan.AsOf)}", inputs.Tables(), format ?? "zip");
    }

    private static async Task<FileContentHttpResult> Workbook(string id, PlanStore plans, HttpRequest request)
    {
        var (plan, inputs, result) = await plans.Solved(id);
        return Api.Report(request, $"plan-{Column.Text(plan.Level)}-{Column.Text(plan.AsOf)}", plan.Level switch
        {
            Level.Tactical => PlanTables.Workbook(result.Mill, null, inputs.Case),
            Level.Operational => PlanTables.Workbook(null, result.Mill, inputs.Case),
            _ => HarvestTables.Workbook(result.Harvest!),
        });
    }

    private static async Task<PlanChanges> Changes(string id, string? against, PlanStore plans)
    {
        var plan = await plans.Solved(id);
        var other = against is null ? await plans.Before(plan.Summary) : await plans.Solved(against);
        return PlanChanges.Between(other ?? throw new NotFoundException(Say("No plan of this level was published before this one.")), plan);
    }

    private static async Task<IResult> Week(
        string mill, string? format, PlanStore plans, MasterStore masters, Caller caller, HttpRequest request)
    {
        var company = await masters.Current();
        var name = company.Names["mills"].Find(mill) ?? throw new NotFoundException(Say($"There is no mill {mill}."));
        caller.MustRun(name);
        var (plan, _, result) = await plans.Solved(Level.Operational)
            ?? throw new NotFoundException(Say("No weekly plan has been published yet."));
        return format is null or "json"
            ? TypedResults.Ok(Messages.Weeks(plan.Id, result.Mill!, name, company.Zone.Local(plan.FinishedAt!.Value)))
            : Api.Report(
                request, $"week-{name}-{Column.Text(plan.AsOf)}", PlanTables.OfMill(result.Mill!, Level.Operational, name), format);
    }
}
