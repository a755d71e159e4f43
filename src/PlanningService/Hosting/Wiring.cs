using System.Globalization;
using MassTransit;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using PlanningService.Access;
using PlanningService.Audit;
using PlanningService.Bus;
using PlanningService.Facts;
using PlanningService.Http;
using PlanningService.Messaging;
using PlanningService.Orders;
using PlanningService.Pages;
using PlanningService.Planning;
using PlanningService.Routes;
using PlanningService.Setup;
using PlanningService.Storage;
using PlanningService.Studies;
using PlanningService.Work;
using Quartz;

namespace PlanningService.Hosting;

/// <summary>What a <c>serve</c> node and a <c>worker</c> are made of.</summary>
internal static class Wiring
{
    private const string NoFileWatching = "--hostBuilder:reloadConfigOnChange=false";

    /// <summary>Builds a node without touching a server.</summary>
    public static WebApplication Node(ServiceOptions options)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = "sawplan",
                Args = [NoFileWatching],
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            });
        builder.WebHost.UseUrls(options.Urls)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = Api.SmallBodyBytes;
            });
        var services = AddShared(builder, options, takesWork: false);
        AddParts(services, options);
        AddLoops(services);
        AddScheduler(services, options);
        AddHttp(services);
        services.AddPages();
        services.AddCaller();

        var app = builder.Build();
        app.UseStatusCodePages();
        app.UseMiddleware<Problems>();
        app.UseRouting();
        app.UseAuthentication();
        app.UsePages();
        app.UseMiddleware<Gate>();
        RouteMap.Map(app);
        return app;
    }

    /// <summary>A <c>worker</c> needs only the broker.</summary>
    public static IHost Worker(ServiceOptions options)
    {
        var builder = Host.CreateApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory, Args = [NoFileWatching] });
        AddShared(builder, options, takesWork: true);
        return builder.Build();
    }

    private static void AddParts(IServiceCollection services, ServiceOptions options) => services
        .AddSingleton(_ => new Database(options.Database)).AddSingleton<Journal>().AddSingleton<Wakeups>()
        .AddSingleton(_ => new Broker(options.Broker, options.Trust)).AddSingleton<BrokerAlarm>().AddSingleton<InboxErrors>()
        .AddSingleton<MasterStore>().AddSingleton<MasterEditor>().AddSingleton<KnowledgeReader>()
        .AddSingleton<FactChecker>().AddSingleton<PlanHold>().AddSingleton<PlanNotes>()
        .AddSingleton<FactWriter>().AddSingleton<FactRecorder>().AddSingleton<StockReader>()
        .AddSingleton<ForestStore>().AddSingleton<ForestEditor>().AddSingleton<Reconverter>()
        .AddSingleton<MappingStore>().AddSingleton(MappingStore.ReadModel).AddSingleton<ExportLoader>().AddSingleton<ReceivedFiles>()
        .AddSingleton(_ => new DropFolder(options.WatchedFolder)).AddSingleton<FolderWatcher>().AddSingleton<ForeignFiles>()
        .AddSingleton<OrderEditor>().AddSingleton<OrderReader>()
        .AddSingleton<PlanStore>().AddSingleton<PlanPublisher>().AddSingleton<Cycle>().AddSingleton<WeeklyMail>().AddSingleton<MailQueue>()
        .AddSingleton<Workers>().AddSingleton<Solvers>().AddSingleton<WorkReports>()
        .AddSingleton<Promises>().AddSingleton<WeekEditor>()
        .AddSingleton<StudyStore>().AddSingleton<Calibrator>()
        .AddSingleton<Auditor>().AddSingleton<FactLookup>().AddSingleton<OrderCauses>().AddSingleton<EarlierKnowledge>()
        .AddSingleton<CompanyEditor>().AddSingleton<SalesBook>().AddSingleton<SharedHarvest>()
        .AddSingleton<Scorekeeper>().AddSingleton<TotalsStore>().AddSingleton<PastPlans>()
        .AddSingleton(new MailOptions(options.Smtp, options.MailFrom, options.Trust))
        .AddSingleton(MasterStore.ReadModel).AddSingleton(FactStore.ReadModel).AddSingleton(OrderStore.ReadModel)
        .AddSingleton(PlanStore.ReadModel).AddSingleton(KeyStore.ReadModel)
        .AddSingleton<KeyStore>().AddSingleton<Attempts>().AddSingleton<Gate>()
        .AddSingleton<Problems>().AddSingleton<HealthMonitor>();

    private static void AddLoops(IServiceCollection services)
    {
        services.AddHostedService<Relay>().AddHostedService<Inbox>().AddHostedService<Schedule>()
            .AddHostedService(all => all.GetRequiredService<WeeklyMail>())
            .AddHostedService(all => all.GetRequiredService<FolderWatcher>())
            .AddHostedService(all => all.GetRequiredService<HealthMonitor>());

        // Trial plans and what-ifs have runners of their own, so that they wait behind nothing.
        foreach (var isSecond in new[] { false, true })
        {
            services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<PlanRunner>(all, isSecond));
            services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<StudyRunner>(all, isSecond));
        }
    }

    private static IServiceCollection AddShared(IHostApplicationBuilder builder, ServiceOptions options, bool takesWork)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        options.Logging(builder.Logging.ClearProviders());
        Telemetry.Export(builder);

        // The command that started us takes the signals, since it has the private servers to stop after us.
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>()
            .Configure<HostOptions>(host =>
            {
                host.ShutdownTimeout = TimeSpan.FromSeconds(10);
                host.ServicesStopConcurrently = true;
            });
        builder.Services.AddSingleton(options).AddSingleton(options.Clock)
            .AddSingleton(_ => options.Solver ?? new SolverProcess(options.SolverCommand));
        return builder.Services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.AddConsumer<WorkConsumer>();
            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(options.Broker, host => host.OnRefreshConnectionFactory = factory =>
                {
                    Broker.Secure(factory, options.Broker, options.Trust);
                    return Task.CompletedTask;
                });
                if (takesWork)
                {
                    rabbit.ReceiveEndpoint(Workers.Queue, queue =>
                    {
                        queue.PrefetchCount = Environment.ProcessorCount;
                        queue.ConfigureConsumeTopology = false;
                        queue.DiscardFaultedMessages();
                        queue.ConfigureConsumer<WorkConsumer>(context);
                    });
                }
                else
                {
                    rabbit.ReceiveEndpoint(
                        new TemporaryEndpointDefinition("reports"),
                        endpointNameFormatter: null,
                        (IReceiveEndpointConfigurator queue) => context.GetRequiredService<WorkReports>().ListenOn(queue));
                }
            });
        });
    }

    private static void AddScheduler(IServiceCollection services, ServiceOptions options) =>
        services
            .AddQuartz(quartz =>
            {
                quartz.UseTimeProvider(options.Clock);
                quartz.ConfigureScheduler(scheduler =>
                {
                    scheduler.InstanceName = "sawplan";
                    scheduler.InstanceId = Guid.NewGuid().ToString("N");
                    scheduler.IdleWaitTime = options.SchedulerPoll;
                });
                quartz.UsePersistentStore(store =>
                {
                    store.UsePostgres(source => source.DataSourceFactory = all => all.GetRequiredService<Database>().Source);
                    store.ConfigureStore(jobs =>
                    {
                        jobs.TablePrefix = "sawplan_quartz.qrtz_";
                        jobs.MisfireThreshold = TimeSpan.FromSeconds(30);
                        jobs.MisfireHandlerFrequency = options.SchedulerPoll;
                        jobs.DbRetryInterval = options.SchedulerPoll;
                    });
                    store.UseClustering(cluster => cluster.CheckinInterval = options.SchedulerPoll);
                    store.ProvisionSchema();
                });
            })
            .AddQuartzHostedService();

    private static void AddHttp(IServiceCollection services)
    {
        services
            .ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions))
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.AddProblemDetails(problems => problems.CustomizeProblemDetails = Problems.Explain).AddOpenApi(ApiDocuments.Describe);
        services.AddDataProtection().SetApplicationName("sawplan");
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<Database>((keys, database) => keys.XmlRepository = new SessionKeys(database));
        services.AddAntiforgery(tokens =>
        {
            tokens.HeaderName = "X-Antiforgery";
            tokens.Cookie.Name = "sawplan.antiforgery";
        });
        services
            .AddAuthentication()
            .AddCookie(cookie =>
            {
                cookie.Cookie.Name = "sawplan.session";
                cookie.Cookie.SameSite = SameSiteMode.Lax;
                cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
                cookie.LoginPath = "/sign-in";
            });
    }

    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
