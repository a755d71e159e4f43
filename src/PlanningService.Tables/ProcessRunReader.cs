namespace PlanningService.Tables;

/// <summary>Reads process runs, and fills in from the tables what a ticket leaves out.</summary>
internal sealed class ProcessRunReader(RecordReader reader, Case master, Zone zone, MasterHistory? history)
{
    private readonly ProcessRoutes routes = new(master);

    /// <summary>A file has a column per output, or a row per output under one id.</summary>
    public IEnumerable<NumberedFact> Read(RecordInput input)
    {
        var rows = reader.Read(typeof(Row), input, across: "output", new JsonMap("outputs", "output", "output_volume", IsOptional: true))
            .Select(row => (row.Number, Row: (Row)row.Row));
        foreach (var ticket in rows.GroupBy(line =>
            (Item: reader.IsJson ? line.Number : 0, Head: line.Row with { Output = null, OutputVolume = null })))
        {
            var outputs = new Dictionary<string, double>();
            foreach (var (number, row) in ticket)
            {
                if ((row.Output is null) != (row.OutputVolume is null))
                {
                    reader.Refuse(number, "output", Say("An output and its volume go together."), Say("Give both."));
                }
                else if (row.Output is not null && !outputs.TryAdd(row.Output, row.OutputVolume!.Value))
                {
                    reader.Refuse(number, "output", Say($"{row.Id} gives two volumes for {row.Output}."), Say("Keep one."));
                }
            }

            if (Completed(ticket.First().Number, ticket.Key.Head, outputs) is { } run)
            {
                yield return new(ticket.First().Number, run with { Stated = reader.StatedIn(ticket.Select(line => line.Row)) });
            }
        }
    }

    private ProcessRun? Completed(int number, Row head, Dictionary<string, double> outputs)
    {
        var then = history?.At(head.At).Routes.Find(head.Mill, head.Process, head.Input);
        if ((then ?? routes.Find(head.Mill, head.Process, head.Input)) is not { } process)
        {
            reader.Refuse(
                number, "process", Say($"{head.Mill} has no process '{head.Process}' for {head.Input}."),
                Say("Add it to processes, or mend the name."));
            return null;
        }

        var due = head.Ready ?? zone.Instant(zone.Local(head.At).DateTime.AddDays(process.Row.Days));
        var batch = Batch.Of(process, head.Volume, due > head.At ? due : head.At);
        var stated = outputs.Count > 0 ? outputs : null;
        return new(head.Id, head.At, head.Mill, process.Row.Process, head.Input, head.Volume, head.Ready, stated)
        {
            Batch = batch with { Outputs = stated ?? batch.Outputs },
        };
    }

    internal sealed record Row(
        [Column(Fact.IdNote)] string Id,
        [Column(Fact.AtNote)] DateTimeOffset At,
        [Column("The mill.", In = "mills")] string Mill,
        [Column("The process.")] string Process,
        [Column("The log or board that went in.", In = "logs|boards")] string Input,
        [Column("m³ of input.")] double Volume,
        [Column("When its outputs are ready. Blank: after the process's days.")] DateTimeOffset? Ready = null,
        [Column("What came out. Or give each a column of its own. Blank: by process_yields.", In = "logs|boards")] string? Output = null,
        [Column("m³ of that output.")] double? OutputVolume = null);
}
