namespace PlanningService;

internal sealed class ForbiddenException(string message) : Exception(message);

internal sealed class NotFoundException(string message) : Exception(message);

/// <summary>Something outside the input stands in the way, and the message says what to do about it.</summary>
internal sealed class CannotRunException(string message) : Exception(message);
