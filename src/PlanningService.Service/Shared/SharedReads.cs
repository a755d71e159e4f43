namespace PlanningService.Hosting;

/// <summary>
/// Lets those who ask for the same thing at once share a query. Nobody is given the answer of a query that began before they asked,
/// so it is as fresh as one of their own.
/// </summary>
internal sealed class SharedReads<T>(Func<string, Task<T>> read)
{
    /// <summary>An entry means that a query is running. Its value is the answer that the next one will give, if anybody waits.</summary>
    private readonly Dictionary<string, TaskCompletionSource<T>?> running = [];

    public Task<T> Read(string key)
    {
        var answer = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (running)
        {
            if (running.TryGetValue(key, out var next))
            {
                running[key] = next ??= answer;
                return next.Task;
            }

            running[key] = null;
        }

        _ = Serve(key, answer);
        return answer.Task;
    }

    private async Task Serve(string key, TaskCompletionSource<T> first)
    {
        for (var answer = first; answer is not null; answer = TakeNext(key))
        {
            try
            {
                answer.SetResult(await read(key));
            }
            catch (Exception e)
            {
                answer.SetException(e);
            }
        }
    }

    private TaskCompletionSource<T>? TakeNext(string key)
    {
        lock (running)
        {
            running.Remove(key, out var next);
            if (next is not null)
            {
                running[key] = null;
            }

            return next;
        }
    }
}
