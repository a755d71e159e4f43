using PlanningService.Tables;

namespace PlanningService.Tests;

/// <summary>Files of the checkout that tests read.</summary>
internal static class Repo
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string Path(string relative) => System.IO.Path.Combine(Root, relative);

    public static string CasePath(string name) =>
        Directory.Exists(Path($"samples/{name}")) ? Path($"samples/{name}") : Path($"tests/cases/{name}");

    public static Case Case(string name, params string[] set) =>
        MillCases.Read(Sources.At(CasePath(name)), new ReadOptions { Overrides = set }).Value;

    private static string FindRoot(string folder) =>
        File.Exists(System.IO.Path.Combine(folder, "PlanningService.sln")) ? folder : FindRoot(Directory.GetParent(folder)!.FullName);
}
