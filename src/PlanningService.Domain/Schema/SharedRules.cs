namespace PlanningService.Domain;

/// <summary>Rules that sawmill and harvest cases have in common.</summary>
internal static class SharedRules
{
    public static IEnumerable<Finding> Currency(string code) => code.Length == 3 && code.All(char.IsAsciiLetter)
        ? []
        :
        [
            new("settings", "currency", "value", Say($"currency '{code}' is not an ISO code."), Say(
                "Use three letters, such as USD or CLP.")),
        ];

    public static Finding EndsBeforeItStarts(string table, object row) =>
        new(table, row, "to", Say("It ends before it starts."), Say("Swap from and to, or mend the date."));
}
