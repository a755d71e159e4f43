using System.Globalization;
using MassTransit;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Npgsql;
using PlanningService.Access;
using PlanningService.Bus;
using PlanningService.Cli;
using PlanningService.Facts;
using PlanningService.Harvest;
using PlanningService.Orders;
using PlanningService.Pages;
using PlanningService.Planning;
using PlanningService.Storage;
using PlanningService.Studies;
using PlanningService.Work;
using Quartz;

namespace PlanningService.Hosting;

/// <summary>One running <c>serve</c> node.</summary>
internal sealed class Service(WebApplication app, string? newAdminKey) : IAsyncDisposable
{
    /// <summary>Signs the events that the service makes of its own accord.</summary>
    public const string By = "sawplan";

    public string Url => app.Urls.First();

    /// <summary>Set only on the start that had to make one up.</summary>
    public string? NewAdminKey => newAdminKey;

    public T Get<T>()
        where T : notnull => app.Services.GetRequiredService<T>();

    public static async Task<Service> Start(ServiceOptions options, CancellationToken cancel = default)
    {
        await Migrate(options, cancel);
        var app = Build(options);
        try
        {
            await app.Services.GetRequiredService<OrderDesk>().ReissueIfRestored(By);
            await app.StartAsync(cancel);

            // Only now, so that a start that fails cannot use up the one showing of the key.
            return new Service(app, await app.Services.GetRequiredService<KeyStore>().EnsureAdmin(options.AdminKey));
        }
        catch (Exception e)
        {
            await new Service(app, null).DisposeAsync();
            if (e is IOException)
            {
                throw new CannotRunException($"{e.Message} Name another address with --urls.");
            }

            throw;
        }
    }

    /// <summary>Builds a node without touching a server.</summary>
    public static WebApplication Build(ServiceOptions options)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "sawplan", ContentRootPath = AppContext.BaseDirectory, EnvironmentName = Environments.Production });
        builder.WebHost.UseUrls(options.Urls).ConfigureKestrel(kestrel => (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Api.SmallBodyBytes));
        var services = AddShared(builder, options, takesWork: false);
        services.AddSingleton(_ => new Database(options.Database)).AddSingleton(_ => new Broker(options.Broker));
        Type[] parts =
        [
            typeof(Wakeups), typeof(Journal), typeof(MasterStore), typeof(ForestStore), typeof(KnowledgeReader), typeof(FactWriter), typeof(FactDesk), typeof(MasterDesk), typeof(ForestDesk),
            typeof(OrderDesk), typeof(OrderReader), typeof(PlanStore), typeof(PlanDesk), typeof(Cycle), typeof(Solvers), typeof(WorkReports), typeof(InboxErrors), typeof(WeeklyMail),
            typeof(StudyDesk), typeof(CalibrationDesk), typeof(KeyStore), typeof(Attempts), typeof(Gate), typeof(Problems), typeof(Vitals),
        ];
        Array.ForEach(parts, part => services.AddSingleton(part));
        services.AddHostedService<Relay>().AddHostedService<Inbox>().AddHostedService<Schedule>()
            .AddHostedService(all => all.GetRequiredService<WeeklyMail>()).AddHostedService(all => all.GetRequiredService<Vitals>());
        Array.ForEach([false, true], trials => services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<PlanRunner>(all, trials)));
        Array.ForEach([false, true], quick => services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<StudyRunner>(all, quick)));
        AddScheduler(services, options);
        AddHttp(services);
        services.AddPages();

        var app = builder.Build();
        app.UseStatusCodePages();
        app.UseMiddleware<Problems>();
        app.UseRouting();
        app.UseAuthentication();
        app.UsePages();
        app.UseMiddleware<Gate>();
        Api.Map(app);
        ApiDocuments.Map(app);
        Vitals.Map(app);
        return app;
    }

    /// <summary>A <c>worker</c> needs only the broker.</summary>
    public static IHost Worker(ServiceOptions options)
    {
        var builder = Host.CreateApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        AddShared(builder, options, takesWork: true);
        return builder.Build();
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await app.DisposeAsync();
    }

    /// <summary>The database may be starting along with us.</summary>
    private static async Task Migrate(ServiceOptions options, CancellationToken cancel)
    {
        var patience = System.Diagnostics.Stopwatch.StartNew();
        while (true)
        {
            try
            {
                await Migrations.Apply(options.DatabaseOwner ?? options.Database, new NpgsqlConnectionStringBuilder(options.Database).Username ?? Environment.UserName);
                return;
            }
            catch (Exception e) when (e is NpgsqlException or System.Net.Sockets.SocketException)
            {
                await (patience.Elapsed.TotalSeconds < 30 && Database.IsOutage(e) ? Task.Delay(TimeSpan.FromSeconds(1), cancel) : throw new CannotRunException($"The database cannot be used: {e.Message}"));
            }
        }
    }

    private static IServiceCollection AddShared(IHostApplicationBuilder builder, ServiceOptions options, bool takesWork)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        options.Logging(builder.Logging.ClearProviders());
        Telemetry.Export(builder);

        // The command that started us takes the signals, since it has the private servers to stop after us.
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>().Configure<HostOptions>(host => (host.ShutdownTimeout, host.ServicesStopConcurrently) = (TimeSpan.FromSeconds(10), true));
        builder.Services.AddSingleton(options).AddSingleton(options.Clock).AddSingleton(_ => new SolverProcess(options.SolverCommand));
        return builder.Services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.AddConsumer<WorkConsumer>();
            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(options.Broker);
                if (takesWork)
                {
                    rabbit.ReceiveEndpoint(Solvers.Queue, queue =>
                    {
                        (queue.PrefetchCount, queue.ConfigureConsumeTopology) = (Environment.ProcessorCount, false);
                        queue.DiscardFaultedMessages();
                        queue.ConfigureConsumer<WorkConsumer>(context);
                    });
                }
                else
                {
                    rabbit.ReceiveEndpoint(new TemporaryEndpointDefinition("reports"), endpointNameFormatter: null, (IReceiveEndpointConfigurator queue) => context.GetRequiredService<WorkReports>().ListenOn(queue));
                }
            });
        });
    }

    private static void AddScheduler(IServiceCollection services, ServiceOptions options) => services.AddQuartz(quartz =>
    {
        quartz.UseTimeProvider(options.Clock);
        quartz.ConfigureScheduler(scheduler => (scheduler.InstanceName, scheduler.InstanceId, scheduler.IdleWaitTime) = ("sawplan", Guid.NewGuid().ToString("N"), options.SchedulerPoll));
        quartz.UsePersistentStore(store =>
        {
            store.UsePostgres(NpgsqlFactory.Instance, Database.Tuned(options.Database));
            store.ConfigureStore(jobs => (jobs.TablePrefix, jobs.MisfireThreshold, jobs.MisfireHandlerFrequency, jobs.DbRetryInterval) =
                ("sawplan_quartz.qrtz_", TimeSpan.FromSeconds(30), options.SchedulerPoll, options.SchedulerPoll));
            store.UseClustering(cluster => cluster.CheckinInterval = options.SchedulerPoll);
            store.ProvisionSchema();
        });
    }).AddQuartzHostedService();

    private static void AddHttp(IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions)).Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.AddProblemDetails().AddOpenApi(ApiDocuments.Describe);
        services.AddDataProtection().SetApplicationName("sawplan");
        services.AddOptions<KeyManagementOptions>().Configure<Database>((keys, database) => keys.XmlRepository = new SessionKeys(database));
        services.AddAntiforgery(tokens => (tokens.HeaderName, tokens.Cookie.Name) = ("X-Antiforgery", "sawplan.antiforgery"));
        services.AddAuthentication().AddCookie(cookie =>
        {
            (cookie.Cookie.Name, cookie.Cookie.SameSite, cookie.ExpireTimeSpan) = ("sawplan.session", SameSiteMode.Lax, TimeSpan.FromHours(12));
            cookie.LoginPath = "/sign-in";
        });
    }

    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
