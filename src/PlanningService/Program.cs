using PlanningService.Cli;

var terminal = new Terminal(Console.Out, Console.Error, TimeProvider.System) { OutAsBytes = Console.OpenStandardOutput };
return await Commands.Run(args, terminal);
