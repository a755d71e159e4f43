namespace PlanningService;

internal sealed class ForbiddenException(Message reason) : ExplainedException(reason);

internal sealed class NotFoundException(Message reason) : ExplainedException(reason);

/// <summary>Something outside the input stands in the way, and the message says what to do about it.</summary>
internal sealed class CannotRunException(Message reason) : ExplainedException(reason);
