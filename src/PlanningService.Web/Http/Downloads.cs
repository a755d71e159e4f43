using PlanningService.Hosting;
using PlanningService.Tables;

namespace PlanningService.Http;

/// <summary>Gives any list as a file, with ?format=xlsx or csv: all of its rows, under the same filters.</summary>
internal static class Downloads
{
    public static EndpointFilterDelegate Filter(EndpointFilterFactoryContext route, EndpointFilterDelegate next)
    {
        var answer = route.MethodInfo.ReturnType.GenericTypeArguments.FirstOrDefault();
        var paging = Array.FindIndex(route.MethodInfo.GetParameters(), parameter => parameter.ParameterType == typeof(Paging));
        return answer?.IsAssignableTo(typeof(IRows)) != true ? next : async call =>
        {
            var request = call.HttpContext.Request;
            if (Format(request) is not { } format)
            {
                return await next(call);
            }

            List<object> rows = [];
            string? cursor = null;
            do
            {
                if (paging >= 0)
                {
                    call.Arguments[paging] = new Paging(cursor);
                }

                var page = (IRows)(await next(call))!;
                rows.AddRange(page.Rows());
                cursor = page.NextPage();
            }
            while (cursor is not null);
            var name = request.Path.Value!.TrimEnd('/').Split('/')[^1];
            return File(name, [RecordTable.Of(name, rows)], format);
        };
    }

    /// <summary>Null where no file is asked for.</summary>
    public static string? Format(HttpRequest request) => request.Query["format"].FirstOrDefault() switch
    {
        null or "" or "json" => null,
        ("xlsx" or "csv") and var format => format,
        var other =>
            throw new BadInputException("query", "format", Say($"'{other}' is not a format."), Say($"Use {Either(["xlsx", "csv"])}.")),
    };

    /// <summary>CSV holds one table, the first.</summary>
    public static IResult File(string name, IReadOnlyList<ReportTable> tables, string format) => format == "csv"
        ? Results.File(CsvFile.Write(tables[0]), "text/csv; charset=utf-8", name + ".csv")
        : Api.Tables(name, tables);
}
