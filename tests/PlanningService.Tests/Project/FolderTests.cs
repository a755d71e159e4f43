using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PlanningService.Tests;

/// <summary>
/// Project references keep projects out of circles. This does the same for the folders directly under each, and its loose files.
/// </summary>
public class FolderTests
{
    public static TheoryData<string> Projects => [.. Directory.GetDirectories(Repo.Path("src")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_use_each_other_in_a_circle(string project)
    {
        var root = Repo.Path($"src/{project}");
        var uses = Uses(root, Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Select(file => (file, File.ReadAllText(file))));

        Assert.True(!InCircles(uses).Any(), string.Join('\n', InCircles(uses)));
    }

    [Fact]
    public void A_circle_is_found_and_a_member_with_a_types_name_is_not_one()
    {
        var uses = Uses(
            "/",
            [
                ("/A/a.cs", "class A { B b; }"),
                ("/B/b.cs", "class B { C c; }"),
                ("/C/c.cs", "class C { A a; int D; int F() => D; }"),
                ("/D/d.cs", "class D { A a; }"),
            ]);

        Assert.Equal(["A", "B", "C"], InCircles(uses).Select(use => use.From));
    }

    private static List<Use> Uses(string root, IEnumerable<(string Path, string Text)> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Text, path: file.Path)).ToList();
        var declared = trees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>())
            .ToLookup(type => type.Identifier.Text, type => Folder(type.SyntaxTree));
        var code = CSharpCompilation.Create("project", trees, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        string Folder(SyntaxTree tree) => Path.GetRelativePath(root, tree.FilePath).Split(Path.DirectorySeparatorChar)[0];

        return
        [
            .. (from tree in trees
                let model = code.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                where declared[name.Identifier.Text].Any(folder => folder != Folder(tree))
                let type = model.GetSymbolInfo(name).Symbol as INamedTypeSymbol
                where type?.Locations is [{ IsInSource: true }, ..]
                select new Use(Folder(tree), Folder(type.Locations[0].SourceTree!), Path.GetFileName(tree.FilePath), type.Name))
                .Where(use => use.From != use.To && !(Path.HasExtension(use.From) && Path.HasExtension(use.To)))
                .Distinct(),
        ];
    }

    private static IEnumerable<Use> InCircles(List<Use> uses)
    {
        var next = uses.ToLookup(use => use.From, use => use.To);
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && next[from].Any(step => Leads(step, to, seen)));
        return uses.Where(use => Leads(use.To, use.From, []));
    }

    private sealed record Use(string From, string To, string File, string Type);
}
