using PlanningService.Cli;

return await Commands.Run(args, new Terminal(Console.Out, Console.Error, TimeProvider.System));
