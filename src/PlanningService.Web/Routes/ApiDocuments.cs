using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using PlanningService.Http;

namespace PlanningService.Routes;

/// <summary>The OpenAPI and AsyncAPI documents.</summary>
internal static class ApiDocuments
{
    public static void Map(WebApplication app)
    {
        app.MapOpenApi().AllowAnyone();
        app.MapGet("/asyncapi/v1.json", () => TypedResults.Text(Resources.Beside(typeof(ApiDocuments)).Text("asyncapi.json"), Api.JsonType))
            .AllowAnyone()
            .ExcludeFromDescription();
    }

    public static void Describe(OpenApiOptions options)
    {
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new()
            {
                Title = "Sawplan",
                Version = Resources.Version,
                Description =
                    "Volumes are solid m³ under bark. Errors are RFC 9457 problem details, with every problem's table, row, column, "
                        + "cause and mend.",
            };
            document.AddComponent("key", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new OpenApiSecuritySchemeReference("key", document)] = [] }];
            return Task.CompletedTask;
        });
        options.AddSchemaTransformer((schema, context, _) =>
        {
            if ((Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type) == typeof(Month))
            {
                schema.Type = JsonSchemaType.String;
                schema.Pattern = "^[0-9]{4}-[0-9]{2}$";
            }

            if (context.JsonPropertyInfo?.AssociatedParameter?.AttributeProvider?.GetCustomAttributes(typeof(ColumnAttribute), false)
                is [ColumnAttribute column])
            {
                schema.Description = column.Note;
            }

            return Task.CompletedTask;
        });
    }
}
