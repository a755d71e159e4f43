namespace PlanningService.Domain;

/// <summary>The fold of one fact's events. A correction takes the place of the original in every order of things.</summary>
/// <param name="Current">Null once it is void.</param>
/// <param name="Position">The original's version in its stream, which orders facts recorded at the same instant.</param>
/// <param name="Earliest">The earliest instant that any version of it has touched.</param>
internal sealed record FactHistory(
    Fact Original, Fact? Current, DateTimeOffset RecordedAt, long Position, DateTimeOffset Earliest, string? Reason = null)
{
    public static FactHistory After(FactHistory? before, FactEvent e, DateTimeOffset recordedAt, long version) =>
        e switch
        {
            FactRecorded recorded => before
                ?? new(recorded.Fact, recorded.Fact, recordedAt, version, TimeOf(recorded.Fact) ?? recordedAt),
            FactCorrected corrected => before! with
            {
                Current = corrected.Fact,
                Reason = corrected.Reason,
                Earliest = new[] { before.Earliest, TimeOf(corrected.Fact) ?? before.Earliest }.Min(),
            },
            _ => before! with { Current = null, Reason = ((FactVoided)e).Reason },
        };

    /// <summary>The event that makes the fact into its replacement, or voids it. Null where that would change nothing.</summary>
    public FactEvent? Mend(Fact? replacement, string reason) => (Current, replacement) switch
    {
        (null, null) => null,
        (_, null) => new FactVoided(FactKind.Of(Original).Name, Original.Id, reason),

        // The same ticket again takes up a new factor. Any other keeps its own, unless what it measures has changed.
        (LogArrival was, LogArrival now) when Same(was, now) => was.Factor == now.Factor ? null : new FactCorrected(now, reason),
        (LogArrival was, LogArrival now) when (was.Supplier, was.Log, was.Basis) == (now.Supplier, now.Log, now.Basis) =>
            new FactCorrected(now with { Factor = was.Factor }, reason),
        (SalesOrder { OnTop: not null } was, SalesOrder { OnTop: null } now) => Mend(now with { OnTop = was.OnTop }, reason),
        (SalesOrder { Customer: "" }, SalesOrder { Customer: null } now) => Mend(now with { Customer = "" }, reason),
        ({ } was, { } now) when Same(was, now) => null,
        _ => new FactCorrected(replacement, reason),
    };

    /// <summary>
    /// The last instant at which it does anything. A shipment closes orders when it is recorded, if that is after it left.
    /// </summary>
    public DateTimeOffset Latest() => (Current ?? Original) switch
    {
        TimedFact moved when DemandBook.IsMovedBy(moved) && moved.At < RecordedAt => RecordedAt,
        var fact => TimeOf(fact) ?? RecordedAt,
    };

    /// <summary>A sender may repeat the ticket as it first sent it, or as it was corrected.</summary>
    public bool IsRepeatedBy(Fact fact) => Same(Original, fact) || (Current is not null && Same(Current, fact));

    public static bool Same(Fact a, Fact b) => (a, a.Stated == b.Stated ? b : b with { Stated = a.Stated }) switch
    {
        (LogArrival x, LogArrival y) => x == y with { Factor = x.Factor },
        (MillOutput x, MillOutput y) => x == y with { Boards = x.Boards, Pattern = x.Pattern }
            && Names.Key(x.Pattern ?? "") == Names.Key(y.Pattern ?? "") && Made(x.Boards).SetEquals(Made(y.Boards)),
        (ProcessRun x, ProcessRun y) => x == y with { Outputs = x.Outputs, Batch = x.Batch }
            && (x.Outputs is null) == (y.Outputs is null) && Made(x.Outputs).SetEquals(Made(y.Outputs)),
        var (x, y) => x == y,
    };

    /// <summary>A sheet with a column per board holds a 0 where JSON leaves the board out.</summary>
    private static HashSet<KeyValuePair<string, double>> Made(IReadOnlyDictionary<string, double>? outputs) =>
        [.. outputs?.Where(output => output.Value != 0) ?? []];

    private static DateTimeOffset? TimeOf(Fact fact) => (fact as TimedFact)?.At;
}
