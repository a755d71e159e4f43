namespace PlanningService;

/// <summary>Who signs the events that no key is answerable for.</summary>
internal static class Authors
{
    public const string Service = "sawplan";
    public const string Schedule = "schedule";
    public const string Bus = "bus";
    public const string Folder = "folder";
}
