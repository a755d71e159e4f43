namespace PlanningService.Domain;

/// <summary>A failure whose reason is meant for the user.</summary>
internal abstract class ExplainedException(Message reason) : Exception(reason.ToString())
{
    public Message Reason => reason;
}
