namespace PlanningService.Tables;

/// <summary>The most that is read, so that a wrong file is refused before it uses up the memory.</summary>
internal static class Limits
{
    public const int FileBytes = 64 << 20;
    public const int ExpandedBytes = 256 << 20;
    public const int Files = 1000;
    public const int Rows = 500_000;
    public const int Columns = 2000;
    public const int Cells = 10_000_000;

    /// <summary>Of a table that runs across, or of boards in JSON. Each figure becomes a row.</summary>
    public const int Figures = Cells / 10;
    public const int RowsAboveHeader = 30;
    public const int RowsWithHeader = Rows + RowsAboveHeader;
    public const int LineLength = 1 << 20;

    /// <summary>The most characters that Excel keeps in a cell.</summary>
    public const int CellLength = 32_767;
    public const int Problems = 1000;

    public static BadInputException Past(string place, string what) =>
        new(place, null, Say($"It has more than {what}, which is the limit."), Say("Split it, or leave out what is not needed."));
}
