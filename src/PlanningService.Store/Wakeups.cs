namespace PlanningService.Storage;

/// <summary>Lets this node's loops act on its own commits at once. They see other nodes' commits at their next poll.</summary>
internal sealed class Wakeups
{
    private TaskCompletionSource next = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Next => next.Task;

    public void Raise() => Interlocked.Exchange(ref next, new(TaskCreationOptions.RunContinuationsAsynchronously)).TrySetResult();
}
