using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using PlanningService.Optimization;

namespace PlanningService.Cli;

/// <summary>The command line. Exit 0 is success, 2 is bad input, and 1 is anything else.</summary>
internal static class Commands
{
    private const string LanguageOption = "--language";

    public static RootCommand Root(Terminal terminal) =>
        new("Plans what sawmills order, saw and harvest, when deliveries and yields are uncertain.")
        {
            LanguageChoice(),
            DemoCommand.Create(terminal),
            ServeCommands.Serve(terminal),
            ServeCommands.Worker(terminal),
            InitCommand.Create(terminal),
            CheckCommand.Create(terminal),
            new ExportCommands(terminal).Map(),
            new ExportCommands(terminal).Yields(),
            PlanCommand.Create(terminal),
            PatternsCommand.Create(terminal),
            PromiseCommand.Create(terminal),
            StressCommand.Create(terminal),
            FrontierCommand.Create(terminal),
            new TrialCommands(terminal).Backtest(),
            new TrialCommands(terminal).Tune(),
            HarvestCommand.Create(terminal),
            StandsCommand.Create(terminal),
            new AuditCommands(terminal).Create(),
            BrokerAccountCommand.Create(terminal),
            DatabaseCommand.Create(),
            DatabaseCommand.Dump(),
            ServeCommands.SolveJob(),
        };

    public static async Task<int> Run(string[] args, Terminal terminal)
    {
        // Messages and files must not change with the machine's regional settings.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var parsed = Root(terminal).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var language = parsed.GetResult(LanguageOption) is OptionResult { Tokens: [var stated] }
            ? stated.Value
            : Environment.GetEnvironmentVariable("SAWPLAN_LANGUAGE");
        terminal.Reader = Readers.Of("es".Equals(language, StringComparison.OrdinalIgnoreCase) ? Language.Es : Language.En);
        if (parsed.Errors.Count > 0 && args.Length > 0)
        {
            terminal.Fail(parsed.Errors.Select(error => Verbatim(error.Message)));
            terminal.Tell(Say("Add --help to see what the command takes."));
            return 2;
        }

        try
        {
            var configuration = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(60),
            };
            return await (args.Length > 0 ? parsed : Root(terminal).Parse("--help")).InvokeAsync(configuration);
        }
        catch (BadInputException e)
        {
            terminal.Warn(e.Warnings);
            terminal.Fail(e.Problems.Select(problem => problem.ToMessage()));
            return 2;
        }
        catch (Exception e)
        {
            terminal.Tell(e switch
            {
                OperationCanceledException => Say("Stopped."),
                SolverException or CannotRunException => Say($"error: {Message.Of(e)}"),
                _ => Say($"error: {e}"),
            });
            return 1;
        }
    }

    /// <summary>A command's description, with examples for its help.</summary>
    public static string Described(string what, params string[] examples) =>
        $"{what}\n{string.Join('\n', examples.Select(example => "  sawplan " + example))}";

    /// <summary>An option that takes one of an enum's names, and whose refusal lists them.</summary>
    public static Option<T> Choice<T>(string name, string description, string hint = "")
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => Column.Text(choice), StringComparer.OrdinalIgnoreCase);
        return new(name)
        {
            Description = description,
            HelpName = string.Join('|', choices.Keys),
            CustomParser = given =>
            {
                if (!choices.TryGetValue(given.Tokens[0].Value, out var choice))
                {
                    given.AddError($"{name} takes {string.Join(" or ", choices.Keys)}, not '{given.Tokens[0].Value}'. {hint}".TrimEnd());
                }

                return choice;
            },
        };
    }

    public static Option<OutputFormat> Format(string hint = "") => Choice<OutputFormat>("--format", "What goes to standard output", hint);

    /// <summary>Runs the work off the main thread, so that Ctrl-C reaches it as a cancellation.</summary>
    public static Command Does(this Command command, Action<ParseResult, CancellationToken> work) =>
        command.Awaits((parsed, cancel) => Task.Run(() => work(parsed, cancel), CancellationToken.None));

    public static Command Awaits(this Command command, Func<ParseResult, CancellationToken, Task> work)
    {
        command.SetAction(work);
        return command;
    }

    private static Option<Language> LanguageChoice()
    {
        var option = Choice<Language>(LanguageOption, "Of messages, tables and workbooks. Default: SAWPLAN_LANGUAGE, or en");
        option.Recursive = true;
        return option;
    }
}
