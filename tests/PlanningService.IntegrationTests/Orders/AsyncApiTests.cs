using System.Text.Json;
using System.Text.Json.Nodes;
using PlanningService.Contracts;

namespace PlanningService.IntegrationTests;

public class AsyncApiTests
{
    [Fact]
    public async Task Real_messages_are_plain_persistent_JSON_that_fits_the_document()
    {
        await using var site = await Site.Start(
            Yard.Case with
            {
                Suppliers = [.. Yard.Case.Suppliers, new("T", Terms.Spot)],
                LogPrices = [.. Yard.Case.LogPrices, new("T", null, "L", null, 30)],
            });
        var components = (await new Client(site.Url, null).Get("/asyncapi/v1.json"))["components"]!["messages"]!;
        await site.Admin.Plan();
        await site.Admin.Post("demand-updates", new { id = "D1", board = "B", month = "2027-02", volume = 200 });
        await site.Admin.Plan("operational");
        await site.OutboxIsEmpty();

        foreach (var (name, queue) in new[] { ("log-order", "sawplan.orders.S"), ("weekly-plan", "sawplan.weekly-plans") })
        {
            var messages = await new Amqp().Drain(queue);
            Assert.NotEmpty(messages);
            Assert.All(messages, message =>
                Assert.Equal(
                    ("application/json", true, true),
                    (message.Properties.ContentType, message.Properties.Persistent, Guid.TryParse(message.Properties.MessageId, out _))));
            Assert.All(messages, message => Assert.True(Fits(components[name]!, message.Body), message.Body.ToJsonString()));
            Assert.Equal(
                components[name]!["payload"]!["properties"]!.AsObject().Select(field => field.Key).Order(),
                messages[0].Body.AsObject().Select(field => field.Key).Order());
            messages[0].Body["issuedAt"] = 5;
            Assert.False(Fits(components[name]!, messages[0].Body));
        }
    }

    [Fact]
    public async Task The_inbox_takes_the_documents_example_of_every_message()
    {
        var sample = Tables.SampleCase.Pine(new DateOnly(2027, 3, 22));
        await using var site = await Site.Start(sample);
        await site.Admin.Load(Tables.SampleForest.ForTheMills(sample.AsOf));
        await site.Admin.Post(
            "log-orders/pins", new { orderId = "forestry/Hillside/sawlog/2027-04", volume = 2000, reason = "As in the example." });
        await site.OutboxIsEmpty();
        var document = await site.Admin.Get("/asyncapi/v1.json");
        var taken = document["channels"]!["inbox"]!["messages"]!
            .AsObject()
            .Select(message => document["components"]!["messages"]![message.Key]!)
            .ToList();

        await new Amqp().Send("", [.. taken.Select(message => message["examples"]![0]!["payload"]!.ToJsonString()), "the end"]);
        await Wait.Until("the end is refused", async () =>
            (await site.Admin.All("inbox/errors")).Exists(error => error.Text("body") == "the end"));

        Assert.Single(await site.Admin.All("inbox/errors"));
        Assert.Equal(
            FactKind.All.Select(kind => kind.Name).Concat(["order-confirmation", "order-book-request"]).Order(),
            taken.Select(message => message.Text("name")).Order());
        Assert.Equal(FactKind.All.Count, (await site.Admin.All("events?type=fact_recorded")).Count);
        Assert.All(taken, message => Assert.True(Fits(message, message["examples"]![0]!["payload"]!)));
        Assert.True(
            Fits(
                taken[0],
                JsonSerializer.SerializeToNode(
                    new OrderConfirmationMessage { Id = "1", OrderId = Yard.March, Revision = 1, Volume = 1 },
                    JsonSerializerOptions.Web
                )!));
    }

    private static bool Fits(JsonNode message, JsonNode body) => global::Json.Schema.JsonSchema.FromText(message["payload"]!.ToJsonString())
        .Evaluate(JsonSerializer.SerializeToElement(body), new() { RequireFormatValidation = true }).IsValid;
}
