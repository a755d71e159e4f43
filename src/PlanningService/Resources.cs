namespace PlanningService;

/// <summary>Files built into the program, so that it runs from any folder.</summary>
internal static class Resources
{
    public static IEnumerable<string> Under(string folder) =>
        typeof(Resources).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal));

    public static Stream? Open(string name) => typeof(Resources).Assembly.GetManifestResourceStream(name);

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name) ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd();
    }

    public static string Version { get; } = typeof(Resources).Assembly.GetName().Version!.ToString(3);
}
