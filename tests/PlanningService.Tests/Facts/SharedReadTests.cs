using PlanningService.Hosting;

namespace PlanningService.Tests.Facts;

public class SharedReadTests
{
    [Fact]
    public async Task Those_who_ask_during_a_query_share_the_next_and_never_get_the_running_ones_answer()
    {
        TaskCompletionSource<int>[] queries = [new(), new(), new()];
        var started = 0;
        var reads = new SharedReads<int>(_ => queries[started++].Task);

        var (first, second, third) = (reads.Read("key"), reads.Read("key"), reads.Read("key"));
        queries[0].SetException(new IOException());
        queries[1].SetResult(2);
        queries[2].SetResult(3);

        await Assert.ThrowsAsync<IOException>(() => first);
        Assert.Equal((2, 2, 3), (await second, await third, await reads.Read("key")));
    }
}
