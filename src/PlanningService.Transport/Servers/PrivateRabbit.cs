using System.Security.Cryptography;
using PlanningService.Bus;

namespace PlanningService.Hosting;

/// <summary>A RabbitMQ node of our own, with its own port mapper, all on loopback, from the installed binaries.</summary>
internal sealed class PrivateRabbit(string path, Programs? programs = null)
{
    private const string User = "sawplan";

    /// <summary>What RabbitMQ says as it refuses the data of another version.</summary>
    private static readonly string[] OtherVersion =
    [
        "failed_to_initialize_feature_flags_registry", "disabled_required_feature_flag", "incompatible_feature_flags",
        "future_upgrades_found", "schema_integrity_check_failed",
    ];

    private readonly PrivateFolder folder = new(path);
    private readonly Programs programs = programs ?? Programs.Stated;

    public Daemon Server => new(folder.Path, "rabbitmq");

    /// <summary>Lines for rabbitmq.conf, after our own.</summary>
    public IReadOnlyList<string> Settings { get; set; } = [];

    /// <summary>What its keeper must know about the last start. Null where that went as usual.</summary>
    public Message? Notice { get; private set; }

    public Uri Address => AddressOf(User, folder.Password(User));

    private Daemon Mapper => new(folder.Path, "epmd");

    private Dictionary<string, string> Variables =>
        new()
        {
            ["HOME"] = folder.Path,
            ["PATH"] = programs.SearchPath,
            ["ERL_EPMD_PORT"] = Column.Text(folder.Port("epmd")),
            ["ERL_EPMD_ADDRESS"] = "127.0.0.1",
            ["ERL_CRASH_DUMP_SECONDS"] = "0",
            ["RABBITMQ_NODENAME"] = "sawplan@localhost",
            ["RABBITMQ_DIST_PORT"] = Column.Text(folder.Port("distribution")),
            ["RABBITMQ_CONF_ENV_FILE"] = folder["none.conf"],
            ["RABBITMQ_CONFIG_FILE"] = folder["rabbitmq.conf"],
            ["RABBITMQ_ADVANCED_CONFIG_FILE"] = folder["none.config"],
            ["RABBITMQ_ENABLED_PLUGINS_FILE"] = folder["plugins"],
            ["RABBITMQ_MNESIA_BASE"] = folder["mnesia"],
            ["RABBITMQ_LOG_BASE"] = folder.Path,
            ["RABBITMQ_LOGS"] = "-",
            ["RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS"] =
                "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none",
            ["RABBITMQ_CTL_ERL_ARGS"] = "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} +sbwt none",

            // The start script then becomes the broker, where it would otherwise stay on as its parent.
            ["RUNNING_UNDER_SYSTEMD"] = "true",
        };

    /// <summary>Starts it, or takes over one that a killed service left running.</summary>
    public async Task Start(CancellationToken cancel = default)
    {
        var logged = File.Exists(Server.Log) ? File.ReadLines(Server.Log).Count() : 0;
        try
        {
            await Boot(cancel);
        }
        catch (CannotRunException) when (File.Exists(Server.Log)
            && File.ReadLines(Server.Log).Skip(logged).Any(line => OtherVersion.Any(line.Contains)))
        {
            // The order book is in PostgreSQL, and the service fills any queue that it finds gone.
            var kept = Enumerable.Range(1, 1000).Select(n => folder[$"mnesia.old-{n}"]).First(name => !Directory.Exists(name));
            await Stop();
            Directory.Move(folder["mnesia"], kept);
            Notice = Say(
                $"The installed RabbitMQ cannot read the private broker's data, which is now kept in {kept}. The broker starts empty, "
                + $"and every order is sent again. Run broker-account again for each supplier and system. Inbox messages that had not "
                + $"been read are not recorded: have their senders repeat their last days' messages, which count once.");
            await Boot(cancel);
        }
    }

    private async Task Boot(CancellationToken cancel)
    {
        var server = Program("rabbitmq-server");
        if (Server.Pid is null)
        {
            await Mapper.Stop("TERM");
            folder.ClaimPort("distribution");
            Mapper.Start(["epmd", "-address", "127.0.0.1", "-port", Column.Text(folder.ClaimPort("epmd"))], Variables);
            await File.WriteAllTextAsync(folder["plugins"], "[].", cancel);
            await File.WriteAllLinesAsync(
                folder["rabbitmq.conf"],
                [
                    $"listeners.tcp.1 = 127.0.0.1:{folder.ClaimPort("amqp")}",
                    $"default_user = {User}",
                    $"default_pass = {folder.Password(User)}",
                    "log.console.level = warning",
                    .. Settings,
                ],
                cancel);
            Server.Start([server], Variables);
        }

        await Server.Ready(async () => await (await Broker.Connect(Address, cancel: cancel)).DisposeAsync(), cancel);
    }

    public async Task Stop()
    {
        await Server.Stop("TERM");
        await Mapper.Stop("TERM");
    }

    /// <summary>Creates the account, or gives it a new password.</summary>
    public async Task<Uri> Admit(BrokerAccount account, string virtualHost = "/")
    {
        var password = RandomNumberGenerator.GetHexString(40, lowercase: true);
        var exists = (await Control("list_users", "--silent")).Split('\n').Any(line => line.Split('\t')[0] == account.Name);
        await Daemon.Run([Program("rabbitmqctl"), exists ? "change_password" : "add_user", account.Name], Variables, password + "\n");
        await Control(["set_permissions", "-p", virtualHost, account.Name, .. account.Rights]);
        return new Uri(AddressOf(account.Name, password), virtualHost);
    }

    /// <summary>Runs rabbitmqctl on this node, and gives what it printed.</summary>
    public Task<string> Control(params string[] arguments) => Daemon.Run([Program("rabbitmqctl"), .. arguments], Variables);

    private string Program(string name) =>
        programs.Rabbit(name) ?? throw PrivateFolder.Missing("RabbitMQ", "rabbitmq-server", Hosting.Variables.BrokerKey);

    private Uri AddressOf(string user, string password) =>
        new($"amqp://{Uri.EscapeDataString(user)}:{password}@127.0.0.1:{folder.Port("amqp")}/");
}
