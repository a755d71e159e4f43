namespace PlanningService;

/// <summary>Tells the failures that a user can act on from our own.</summary>
internal static class Failures
{
    public static Message OurOwn => Say("The service met an error of its own. Its log has the cause.");

    /// <summary>The sender is at fault, and the message is meant for the sender.</summary>
    public static bool IsRefusal(Exception e) => e is BadInputException or ConflictException or NotFoundException or ForbiddenException;
}
