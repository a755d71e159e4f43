using System.Text;
using PlanningService.Tables;

namespace PlanningService.Tests.Files;

/// <summary>Reads facts against a small company in Santiago. In the text, | ends a line.</summary>
internal static class Tickets
{
    public static Case Master { get; } = CsvCase.Read(
        ("boards", "board,price,thickness,width,length|B1,100,50,100,4|B2,80,,,"),
        ("conversions", "supplier,basis,factor|S1,tonne,0.9")).Value;

    public static RecordContext Context(Case master, string? culture = null) => new(
        Case.Schema.NamesIn(master).ToDictionary(table => table.Key, table => new Names(table.Value)),
        Zone.Named("America/Santiago"),
        ReadOptions.CultureNamed(culture));

    /// <summary>Santiago is three hours behind UTC in March.</summary>
    public static DateTimeOffset March(int day, int hour, int minute) => new(2027, 3, day, hour, minute, 0, TimeSpan.FromHours(-3));

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    public static List<Fact> Read(string route, string text, Case? master = null) => Read(route, Bytes(text), master);

    public static List<Fact> Read(string route, byte[] bytes, Case? master = null) =>
    [
        .. new FactReader(FactKind.All.First(kind => kind.Route == route), master ?? Master, Context(master ?? Master))
            .Read(bytes).Value.Select(row => row.Fact),
    ];
}
