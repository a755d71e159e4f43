using PlanningService.Demo;
using PlanningService.Hosting;
using PlanningService.Tests;

namespace PlanningService.IntegrationTests;

public class DemoTests
{
    [Fact]
    public async Task The_demo_lives_through_some_weeks_and_shows_orders_that_a_consumer_read()
    {
        using var data = new Scratch();
        var (url, clock) = ($"http://127.0.0.1:{PrivateFolder.FreePort()}", new MovableClock(TimeProvider.System));
        clock.MoveTo(new DateTimeOffset(2027, 4, 14, 15, 0, 0, TimeSpan.Zero));
        await using var demo = new Node(clock, ["demo", "--data", data.Folder, "--urls", url], []);
        try
        {
            await demo.Says("Ctrl-C stops it");
            var api = new Client(url, demo.Out.Split("Sign in with the key")[1].Split('\n')[0].Trim());

            Assert.Contains("forestry/Hillside/sawlog/2027-04", demo.Out, StringComparison.Ordinal);
            Assert.Equal(
                ["2027-04-12", "2027-04-05", "2027-03-29", "2027-03-22", "2027-03-15"],
                (await api.All("plans?level=tactical&state=published")).Select(plan => plan.Text("asOf")));

            // The scheduler may catch up on Monday's cycle only once the forest is loaded, and then plans the harvest too.
            Assert.Single(await api.All("plans?level=harvest&state=published"), plan => plan.Text("cause") == "request");
            Assert.True((await api.Post("audit/verify")).Is("intact"));
            Assert.Equal(0, (await demo.Terminate()).Exit);
        }
        finally
        {
            await demo.Kill();
            await Task.WhenAll(new PrivatePostgres(data["postgres"]).Stop(), new PrivateRabbit(data["rabbitmq"]).Stop());
        }
    }
}
