namespace PlanningService.IntegrationTests;

public class RequestTests
{
    [Fact]
    public async Task A_request_that_cannot_be_read_is_told_the_place_and_the_cause()
    {
        await using var site = await Site.Start(Yard.Case);
        foreach (var (body, words) in new[]
        {
            ("", "There is nothing in the request"),
            ("null", "There is nothing in the request"),
            ("{}", "It needs 'kind'."),
            ("{\"kind\":\"tune\",\n}", "line 2. It is not valid JSON there."),
            ("{\"kind\":\"guess\"}", "$.kind, line 1. The value is of the wrong kind"),
            ("{\"kind\":\"tune\",\"demand\":[{\"factor\":\"x\"}]}", "$.demand[0].factor, line 1. The value is of the wrong kind"),
            ("{\"kind\":\"tune\",\"rums\":1}", "$.rums, line 1. There is no such field."),
        })
        {
            Refused(await site.Admin.Try("studies", body), 400, words);
        }

        foreach (var (route, status, words) in new[]
        {
            ("events?limit=x", 400, "query, column limit: 'x' is not a whole number"),
            ("weekly-plan", 400, "query, column mill: A value is needed here."),
            ("nothing", 404, "There is no route"),
        })
        {
            Refused(await site.Admin.Send(HttpMethod.Get, route), status, words);
        }

        Refused(await site.Admin.Try("log-arrivals?preview=x", "{}"), 400, "query, column preview: 'x' is not true or false.");
        Refused(await site.Admin.Send(HttpMethod.Put, "plans"), 405, "There is no route");
        Refused(await site.Admin.Send(HttpMethod.Post, "plans", "{}", "text/plain"), 415, "Content-Type: application/json");
    }

    private static void Refused(Reply reply, int status, string words)
    {
        reply.Is(status);
        Assert.Contains(words, reply.Json.Text("detail"), StringComparison.Ordinal);
    }
}
