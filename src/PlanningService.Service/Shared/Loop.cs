namespace PlanningService.Storage;

/// <summary>Background work that looks for something to do, and outlives any outage.</summary>
internal abstract class Loop(Wakeups wakeups, ILogger log) : BackgroundService
{
    protected Wakeups Wakeups => wakeups;

    protected virtual TimeSpan Poll => TimeSpan.FromSeconds(1);

    /// <summary>True where it did something, and there may be more.</summary>
    protected abstract Task<bool> Step(CancellationToken stopping);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string? trouble = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            var woken = wakeups.Next;
            try
            {
                var more = await Step(stoppingToken);
                trouble = null;
                if (more)
                {
                    continue;
                }
            }
            catch (Exception e) when (!stoppingToken.IsCancellationRequested)
            {
                // An outage is one line in the log, not one a second.
                if (trouble != e.Message)
                {
                    trouble = e.Message;
                    log.LogWarning(e, "{Loop} is held up, and keeps trying", GetType().Name);
                }

                woken = Task.Delay(Poll, stoppingToken);
            }
            catch (Exception)
            {
                return;
            }

            await Task.WhenAny(woken, Task.Delay(Poll, stoppingToken));
        }
    }
}
