using System.Text.Json.Serialization;

namespace PlanningService.Domain;

/// <summary>What speaks against a change, and the column to look at. Those that only warn are stored with the change's event.</summary>
internal sealed record Objection(string Column, Message Cause, Message? Mend = null)
{
    /// <summary>Set where a figure is queried, which holds the next plans under hold_above.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Slip? Slip { get; init; }

    public static Objection ToSlip(string column, Message cause, Slip slip) =>
        new(column, cause, Say("Check that it is no slip of the hand.")) { Slip = slip };

    public Problem At(string table, int? row = null) => new(table, row, Column, Cause, Mend);
}

/// <summary>A figure that is far from the one it was held against.</summary>
/// <param name="Subject">What it states, where a later change can state that again. A ticket has none.</param>
internal sealed record Slip(double Figure, double Usual, string? Subject = null);

/// <summary>An event that keeps the warnings that its change got.</summary>
internal interface IWarned
{
    IReadOnlyList<Objection>? Warnings { get; }
}
