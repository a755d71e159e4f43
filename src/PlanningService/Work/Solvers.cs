using System.Text.Json;
using MassTransit;
using PlanningService.Bus;
using PlanningService.Optimization;
using RabbitMQ.Client;

namespace PlanningService.Work;

internal sealed record WorkOrder(string Job, TimeSpan Patience);

internal sealed record WorkDone(string Outcome);

/// <summary>Gets a job done: by a worker where one is listening, and here where none is or the broker is down.</summary>
internal sealed class Solvers(SolverProcess here, Broker broker, IBus bus, ILogger<Solvers> log)
{
    public const string Queue = "sawplan.work";

    /// <exception cref="SolverException">The job has no result.</exception>
    public async Task<T> Run<T>(Job job, CancellationToken cancel)
    {
        var order = new WorkOrder(Json.Write(job), SolverProcess.Patience(job));
        var outcome = await ByAWorker(order, cancel) ?? await here.Run(order.Job, order.Patience, cancel);
        return outcome.Result is { } result ? result.Deserialize<T>(Json.Options)! : throw new SolverException(outcome.Error!);
    }

    /// <summary>As many at once as there are cores to take them. The results are in the order of the jobs.</summary>
    public async Task<T[]> RunAll<T>(IReadOnlyList<Job> jobs, Action oneDone, CancellationToken cancel)
    {
        var results = new T[jobs.Count];
        await Parallel.ForAsync(0, jobs.Count, new ParallelOptions { CancellationToken = cancel, MaxDegreeOfParallelism = await Width(cancel) }, async (n, stop) =>
        {
            results[n] = await Run<T>(jobs[n], stop);
            oneDone();
        });
        return results;
    }

    private async Task<int> Width(CancellationToken cancel)
    {
        await using var channel = await Watch(cancel);
        return Environment.ProcessorCount * Math.Max(1, await Workers(channel, cancel));
    }

    private static async Task<int> Workers(IChannel? channel, CancellationToken cancel)
    {
        try
        {
            return channel is null ? 0 : (int)(await channel.QueueDeclareAsync(Queue, durable: true, exclusive: false, autoDelete: false, cancellationToken: cancel)).ConsumerCount;
        }
        catch (Exception) when (!cancel.IsCancellationRequested)
        {
            return 0;
        }
    }

    private async Task<IChannel?> Watch(CancellationToken cancel)
    {
        try
        {
            return broker.IsUp ? await broker.Channel(cancel) : null;
        }
        catch (Exception) when (!cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>The broker hands a dead worker's job to another. Null where none is left, or the broker went and took the reply queue with it.</summary>
    private async Task<JobOutcome?> ByAWorker(WorkOrder order, CancellationToken cancel)
    {
        await using var channel = await Watch(cancel);
        if (await Workers(channel, cancel) == 0)
        {
            return null;
        }

        using var giveUp = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var reply = bus.CreateRequestClient<WorkOrder>(new Uri($"queue:{Queue}"), order.Patience * 2).GetResponse<WorkDone>(order, giveUp.Token);
        while (await Task.WhenAny(reply, Task.Delay(TimeSpan.FromSeconds(1), cancel)) != reply && await Workers(channel, cancel) > 0)
        {
            cancel.ThrowIfCancellationRequested();
        }

        if (reply.IsCompletedSuccessfully)
        {
            return Json.Read<JobOutcome>((await reply).Message.Outcome);
        }

        await giveUp.CancelAsync();
        cancel.ThrowIfCancellationRequested();
        log.LogWarning("No worker answered, so this node solves by itself");
        return null;
    }
}

/// <summary>A worker's whole job.</summary>
internal sealed class WorkConsumer(SolverProcess solver, ILogger<WorkConsumer> log) : IConsumer<WorkOrder>
{
    public async Task Consume(ConsumeContext<WorkOrder> context)
    {
        var outcome = await solver.Run(context.Message.Job, context.Message.Patience, context.CancellationToken);
        log.LogInformation("Finished a job: {Outcome}", outcome.Error ?? "solved");
        await context.RespondAsync(new WorkDone(Json.Write(outcome)));
    }
}
