using System.Reflection;

namespace PlanningService.Domain;

/// <summary>Files that are built into one of the program's assemblies, so that it runs from any folder.</summary>
internal sealed class Resources(Assembly assembly)
{
    public static string Version { get; } = typeof(Resources).Assembly.GetName().Version!.ToString(3);

    public static Resources Beside(Type type) => new(type.Assembly);

    public IEnumerable<string> Under(string folder) => assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(folder, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    public Stream Open(string name) => assembly.GetManifestResourceStream(name) ?? throw new KeyNotFoundException(name);

    public string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }
}
