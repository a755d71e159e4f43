using System.Reflection;
using System.Text.Json.Serialization;

namespace PlanningService.Tests;

public class FactKindTests
{
    [Fact]
    public void Every_kind_of_fact_is_known_wherever_it_must_be()
    {
        var stored = typeof(Fact).GetCustomAttributes<JsonDerivedTypeAttribute>().ToList();
        static bool Holds(string file, string text) => File.ReadAllText(Repo.Path(file)).Contains(text, StringComparison.Ordinal);

        var missing =
            from type in typeof(Fact).Assembly.GetTypes()
            where type.IsSubclassOf(typeof(Fact)) && !type.IsAbstract
            let kind = FactKind.All.FirstOrDefault(each => each.Type == type)
            from place in new (string Name, bool HasIt)[]
            {
                ("FactKind.All", kind is not null),
                ("the JSON types on Fact", stored.Exists(each => each.DerivedType == type && Equals(each.TypeDiscriminator, kind?.Name))),
                ("docs/asyncapi.json", Holds("docs/asyncapi.json", $"#/components/messages/{kind?.Name}\"")),
                ("docs/service.md", Holds("docs/service.md", $"| `/{kind?.Route}` |")),
                ("tests/surface/routes.txt", Holds("tests/surface/routes.txt", $"/api/v1/{kind?.Route}/voids")),
            }
            where !place.HasIt
            select $"{type.Name} is missing from {place.Name}.";

        Assert.True(!missing.Any(), string.Join('\n', missing));
    }
}
