namespace PlanningService.Tables;

/// <summary>
/// The work and memory that one upload or folder may take, over all its files and sheets. A few bytes of a zip or a workbook can stand
/// for millions of cells, so the budget grows with the bytes that were really given. It counts and does not time, so that a file
/// is taken or refused alike on a busy machine and an idle one.
/// </summary>
internal sealed class ReadingBudget
{
    private const int CellsPerByte = 4;
    private const int CharactersPerByte = 200;
    private const int ExpandedBytesPerByte = 100;

    private long cells = 500_000;
    private long characters = 20_000_000;
    private long expandedBytes = 32 << 20;

    public ReadingBudget(long givenBytes = 0) => AllowFor(givenBytes);

    public void AllowFor(long givenBytes)
    {
        // A sheet may be opened once to choose it, and again to read it.
        cells = Math.Min(cells + (CellsPerByte * givenBytes), 3L * Limits.Cells);
        characters += CharactersPerByte * givenBytes;
        expandedBytes = Math.Min(expandedBytes + (ExpandedBytesPerByte * givenBytes), 2L * Limits.ExpandedBytes);
    }

    public void Expand(string place, long bytes)
    {
        if (bytes > expandedBytes)
        {
            throw Exceeded(place);
        }

        expandedBytes -= bytes;
    }

    /// <summary>Refuses before anything is spent, which leaves the budget to the sheets that follow.</summary>
    public void RequireRoom(string place, long moreCells, double moreCharacters)
    {
        if (moreCells > cells || moreCharacters > characters)
        {
            throw Exceeded(place);
        }
    }

    public void Spend(string place, long moreCells, long moreCharacters = 0)
    {
        RequireRoom(place, moreCells, moreCharacters);
        cells -= moreCells;
        characters -= moreCharacters;
    }

    private static BadInputException Exceeded(string place) => new(
        place,
        null,
        Say("It unfolds into far more than a file of its size holds, as when one cell is repeated over a whole sheet."),
        Say("Clear the cells that are not data, or save the table as CSV."));
}
