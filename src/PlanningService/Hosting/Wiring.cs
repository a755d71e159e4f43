using System.Globalization;
using MassTransit;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using PlanningService.Access;
using PlanningService.Bus;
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
            .ConfigureKestrel(kestrel => (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, Api.SmallBodyBytes));
        var services = AddShared(builder, options, takesWork: false);
        AddParts(services, options);
        AddLoops(services);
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
        var builder = Host.CreateApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory, Args = [NoFileWatching] });
        AddShared(builder, options, takesWork: true);
        return builder.Build();
    }

    private static void AddParts(IServiceCollection services, ServiceOptions options) => services
        .AddSingleton(_ => new Database(options.Database)).AddSingleton<Journal>().AddSingleton<Wakeups>()
        .AddSingleton(_ => new Broker(options.Broker, options.Trust)).AddSingleton<BrokerAlarm>().AddSingleton<InboxErrors>()
        .AddSingleton<MasterStore>().AddSingleton<MasterDesk>().AddSingleton<KnowledgeReader>()
        .AddSingleton<FactWriter>().AddSingleton<FactDesk>().AddSingleton<StockReader>()
        .AddSingleton<ForestStore>().AddSingleton<ForestDesk>()
        .AddSingleton<OrderDesk>().AddSingleton<OrderReader>()
        .AddSingleton<PlanStore>().AddSingleton<PlanDesk>().AddSingleton<Cycle>().AddSingleton<WeeklyMail>().AddSingleton<MailQueue>()
        .AddSingleton<Solvers>().AddSingleton<WorkReports>()
        .AddSingleton<StudyDesk>().AddSingleton<CalibrationDesk>()
        .AddSingleton<KeyStore>().AddSingleton<Attempts>().AddSingleton<Gate>()
        .AddSingleton<Problems>().AddSingleton<Vitals>();

    private static void AddLoops(IServiceCollection services)
    {
        services.AddHostedService<Relay>().AddHostedService<Inbox>().AddHostedService<Schedule>()
            .AddHostedService(all => all.GetRequiredService<WeeklyMail>())
            .AddHostedService(all => all.GetRequiredService<Vitals>());

        // Each runner has a second lane: one for trial plans, and one for what-ifs.
        foreach (var secondLane in new[] { false, true })
        {
            services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<PlanRunner>(all, secondLane));
            services.AddSingleton<IHostedService>(all => ActivatorUtilities.CreateInstance<StudyRunner>(all, secondLane));
        }
    }

    private static IServiceCollection AddShared(IHostApplicationBuilder builder, ServiceOptions options, bool takesWork)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        options.Logging(builder.Logging.ClearProviders());
        Telemetry.Export(builder);

        // The command that started us takes the signals, since it has the private servers to stop after us.
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>()
            .Configure<HostOptions>(host => (host.ShutdownTimeout, host.ServicesStopConcurrently) = (TimeSpan.FromSeconds(10), true));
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
                    rabbit.ReceiveEndpoint(Solvers.Queue, queue =>
                    {
                        (queue.PrefetchCount, queue.ConfigureConsumeTopology) = (Environment.ProcessorCount, false);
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
                    (scheduler.InstanceName, scheduler.InstanceId, scheduler.IdleWaitTime) = (
                        "sawplan", Guid.NewGuid().ToString("N"), options.SchedulerPoll));
                quartz.UsePersistentStore(store =>
                {
                    store.UsePostgres(source => source.DataSourceFactory = all => all.GetRequiredService<Database>().Source);
                    store.ConfigureStore(jobs =>
                        (jobs.TablePrefix, jobs.MisfireThreshold, jobs.MisfireHandlerFrequency, jobs.DbRetryInterval) = (
                            "sawplan_quartz.qrtz_", TimeSpan.FromSeconds(30), options.SchedulerPoll, options.SchedulerPoll));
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
        services.AddAntiforgery(tokens => (tokens.HeaderName, tokens.Cookie.Name) = ("X-Antiforgery", "sawplan.antiforgery"));
        services
            .AddAuthentication()
            .AddCookie(cookie =>
            {
                (cookie.Cookie.Name, cookie.Cookie.SameSite, cookie.ExpireTimeSpan) = (
                    "sawplan.session", SameSiteMode.Lax, TimeSpan.FromHours(12));
                cookie.LoginPath = "/sign-in";
            });
    }

    private sealed class QuietLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
