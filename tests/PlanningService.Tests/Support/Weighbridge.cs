using System.Text;

namespace PlanningService.Tests;

/// <summary>A synthetic export of a Chilean weighbridge, and its mapping. At 0.9 m³ a tonne, 29.75 t and 28.25 t are 52.2 m³.</summary>
internal static class Weighbridge
{
    public const string First = "1;04-03-2027;08:15;P-017;AB1234;PIN-ASE;44.980;15.230;OK";
    public const string Second = "2;04-03-2027;09:40;P-017;CD5678;PIN-ASE;45.310;16.060;Anulada";
    public const string Third = "3;05-03-2027;14:05;P-017;AB1234;PIN-ASE;43.480;15.230;OK";

    public const string Mapping = """
        {
          "name": "north", "into": "log-arrivals", "culture": "es-CL", "title": ["Planta Norte"],
          "columns": {
            "id": { "from": "Nº guía", "per": ["mill", "year"] },
            "at": ["Fecha", "Hora"],
            "supplier": { "from": "Cód. proveedor", "codes": { "P-017": "Woods" } },
            "mill": { "value": "North" },
            "log": { "from": "Producto", "codes": { "PIN-ASE": "Pine", "PIN-PUL": null } },
            "volume": { "from": "Bruto (kg)", "less": "Tara (kg)" }
          },
          "status": { "from": "Estado", "codes": { "OK": "keep", "Anulada": "void", "Pendiente": "skip" } }
        }
        """;

    public static string Text(params string[] rows) =>
        "Informe de recepción de trozos\r\nPlanta Norte\r\n\r\n"
        + "Nº guía;Fecha;Hora;Cód. proveedor;Patente;Producto;Bruto (kg);Tara (kg);Estado\r\n"
        + string.Concat((rows is [] ? [First, Second, Third] : rows).Select(row => row + "\r\n"));

    /// <summary>With no rows, the three above.</summary>
    public static byte[] Export(params string[] rows) => Encoding.Latin1.GetBytes(Text(rows));
}
