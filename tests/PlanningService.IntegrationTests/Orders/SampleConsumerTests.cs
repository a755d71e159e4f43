using System.Reflection;
using System.Text.Json.Nodes;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class SampleConsumerTests
{
    [Fact]
    public async Task The_sample_consumer_recovers_the_book_and_confirms_the_firm_order_on_a_suppliers_account()
    {
        using var scratch = new Scratch();
        await using var site = await Site.Start(Yard.Case);
        await site.Admin.Plan();
        await site.OutboxIsEmpty();
        await new Amqp().Drain("sawplan.orders.S");

        var (known, misspelt) = (await site.Run("broker-account", "S").Ended(), await site.Run("broker-account", "Ss").Ended());
        Assert.Contains("rabbitmqctl add_user 'supplier-S'", known.Out, StringComparison.Ordinal);
        Assert.Equal((2, true), (misspelt.Exit, misspelt.Error.Contains("no supplier 'Ss'", StringComparison.Ordinal)));

        var account = await TestServers.Admit(Bus.BrokerAccount.OfSupplier("S"));
        var build = typeof(Node).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration.ToLowerInvariant();
        await using var consumer = new Node(
            site.Clock,
            ["S", scratch["book.json"]],
            new() { ["AMQP_URL"] = account.AbsoluteUri },
            Repo.Path($"artifacts/bin/OrderConsumer/{build}/OrderConsumer"));
        await Task.WhenAll(new[] { Yard.February, Yard.March, Yard.April }.Select(consumer.Says));
        await Wait.Until("it has confirmed", async () => (await site.Admin.Order(Yard.February))["confirmed"] is not null);

        Assert.Equal(
            [200, 200, 200],
            JsonNode.Parse(await File.ReadAllTextAsync(scratch["book.json"]))!.AsObject().Select(order => order.Value!.Number("volume")));
        Assert.Equal("bus:S", (await site.Admin.All("events?type=order_answered")).Single().Text("by"));
    }
}
