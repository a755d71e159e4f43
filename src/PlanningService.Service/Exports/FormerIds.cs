using PlanningService.Facts;
using PlanningService.Storage;

namespace PlanningService.Setup;

/// <summary>A mapping may put the mill's name in front of a ticket's number. The ticket is the same under any name of that mill.</summary>
internal static class FormerIds
{
    /// <summary>For those of some ids that are on record only under another name of their mill, the id that is.</summary>
    public static async Task<Dictionary<string, string>> OnRecord(
        Sql db, Company company, Mapping mapping, FactKind kind, IEnumerable<string> ids)
    {
        var renames = company.Master.Past.Renames.Where(rename => rename.Kind == NameKind.Mill).ToList();
        if (renames.Count == 0 || mapping.Columns.GetValueOrDefault("id")?.Per.Contains(IdPart.Mill) != true)
        {
            return [];
        }

        var namesByMill = renames.SelectMany(rename => new[] { rename.From, rename.To }).Distinct()
            .GroupBy(name => company.Renames.Now(NameKind.Mill, name))
            .ToList();
        var candidates = (
            from id in ids.Distinct()
            from names in namesByMill
            from written in names.Where(name => id.StartsWith(name + "/", StringComparison.OrdinalIgnoreCase)).Take(1)
            from other in names.Select(name => name + id[written.Length..]).Prepend(id).Distinct()
            select (Id: id, Other: other)).ToList();
        var known = await FactStore.Find(db, [.. candidates.Select(each => (kind.Name, each.Other))]);
        return candidates.Where(each => known.ContainsKey((kind.Name, each.Other))).DistinctBy(each => each.Id).ToDictionary();
    }
}
