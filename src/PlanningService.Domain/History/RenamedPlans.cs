using System.Text.Json;
using System.Text.Json.Nodes;

namespace PlanningService.Domain;

/// <summary>
/// A stored plan under today's names. A field holds a kind of name if it is called after that kind, so a new list of lines needs
/// nothing here.
/// </summary>
internal static class RenamedPlans
{
    private static readonly Dictionary<string, NameKind[]> KindsByField = new()
    {
        ["mill"] = [NameKind.Mill],
        ["toMill"] = [NameKind.Mill],
        ["log"] = [NameKind.Log],
        ["board"] = [NameKind.Board],
        ["pattern"] = [NameKind.Pattern],
        ["supplier"] = [NameKind.Supplier],
        ["item"] = [NameKind.Log, NameKind.Board],
        ["input"] = [NameKind.Log, NameKind.Board],
    };

    extension(Renames renames)
    {
        public MillPlan Now(MillPlan plan) => renames.InFields(plan);

        /// <summary>The forest's plan has only names of its own.</summary>
        public PlanResult Now(PlanResult result) => result with
        {
            Mill = result.Mill is null ? null : renames.Now(result.Mill),
            ProposedLimits = renames.Rows(result.ProposedLimits),
        };

        /// <summary>Its hash stays that of the case as it was solved.</summary>
        public PlanInputs Now(PlanInputs inputs) => inputs with
        {
            RenamesApplied = renames.Count,
            Case = inputs.Case is null ? null : renames.Now(inputs.Case),
            Forest = inputs.Forest is null ? null : renames.Now(inputs.Forest),
            Notices = renames.InFields(inputs.Notices),
            TicketsToday = [.. inputs.TicketsToday.Select(ticket => renames.Now(ticket))],
            CameToday = [.. inputs.CameToday.Select(line => line with { Order = renames.Now(line.Order) })],
        };

        /// <summary>For anything that is made of a mill plan's lines. Its sentences stay as they were written.</summary>
        public T InFields<T>(T value)
        {
            if (renames.Count == 0)
            {
                return value;
            }

            var json = JsonSerializer.SerializeToNode(value, Json.Options);
            Rename(json, renames, []);
            return json.Deserialize<T>(Json.Options)!;
        }
    }

    private static void Rename(JsonNode? node, Renames renames, Dictionary<(string Field, string Name), string> known)
    {
        if (node is JsonArray items)
        {
            foreach (var item in items)
            {
                Rename(item, renames, known);
            }
        }
        else if (node is JsonObject fields)
        {
            foreach (var (field, value) in fields.ToList())
            {
                if (value?.GetValueKind() != JsonValueKind.String || !KindsByField.TryGetValue(field, out var kinds))
                {
                    Rename(value, renames, known);
                    continue;
                }

                var name = value.GetValue<string>();
                if (!known.TryGetValue((field, name), out var now))
                {
                    known[(field, name)] = now = kinds.Aggregate(name, (was, kind) => renames.Now(kind, was));
                }

                fields[field] = now;
            }
        }
    }
}
