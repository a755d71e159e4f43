namespace PlanningService.Tables;

/// <summary>The words that other systems have in their headings and statuses. They only ever lead to a proposal or a question.</summary>
internal static class Vocabulary
{
    public const string Gross = "gross";
    public const string Tare = "tare";
    public const string Time = "time";

    /// <summary>By our column. Earlier words count for more.</summary>
    private static readonly Dictionary<string, string[]> Words = new Dictionary<string, string>
    {
        ["id"] = "ticket guia docket folio boleta vale document documento doc id number numero nro no n",
        ["at"] = "date fecha day dia datetime timestamp when",
        [Time] = "time hora hour",
        ["supplier"] = "supplier proveedor vendor prov contractor grower owner",
        ["mill"] = "mill aserradero planta plant site centro location sucursal warehouse bodega",
        ["log"] = "log trozo troza rollizo product producto species especie grade class clase assortment material",
        ["board"] = "board tabla sku item articulo product producto material escuadria",
        ["volume"] = "net neto volume volumen vol quantity qty cantidad cant m3 weight peso mbf pieces piezas",
        [Gross] = "gross bruto",
        [Tare] = "tare tara",
        ["rejected_volume"] = "rejected reject rechazo rechazado cull deduction descuento",
        ["log_volume"] = "consumo consumed input sawn aserrado",
        ["pattern"] = "pattern esquema patron program programa",
        ["order"] = "order orden pedido so ov nv",
        ["line"] = "line linea pos posicion",
        ["due"] = "due delivery entrega vencimiento compromiso promised date fecha",
        ["customer"] = "customer cliente buyer",
        ["month"] = "month mes period periodo",
        ["price"] = "price precio tarifa rate",
        ["unit"] = "unit uom unidad um",
        ["basis"] = "unit uom unidad um",
        [Mapper.Status] = "status estado state situacion void voided anulada anulado",
    }.ToDictionary(entry => entry.Key, entry => entry.Value.Split(' '));

    private static readonly HashSet<string> All = [.. Words.Values.SelectMany(words => words).Where(word => word.Length > 2)];

    private static readonly HashSet<string> OtherMeasures =
        [.. "weight wt wgt peso mass masa lb lbs pounds libras ft3 cuft ccf cords cunits rumas".Split(' ')];

    /// <summary>Whether a column holds something other than m³. Net and gross are weights where the file has a tare.</summary>
    public static bool IsOtherMeasure(string heading, IEnumerable<string> allHeadings)
    {
        if (Units.SpeaksOfVolume(heading))
        {
            return false;
        }

        var words = SpanishNames.Words(heading).ToList();
        var isWeighed = words.Exists(word => word is "net" or "neto" or "gross" or "bruto")
            && allHeadings.Any(other => Score(Tare, other) > 0);
        return isWeighed || words.Exists(OtherMeasures.Contains) || Measure.In(heading) is { Kind: not MeasureKind.Pieces };
    }

    public static bool IsFamiliar(string heading) => SpanishNames.Words(heading).Any(All.Contains);

    /// <summary>From 0, where the heading has nothing to do with the column, to 100, where it is its name.</summary>
    public static int Score(string column, string heading) => SpanishNames.Match(column, Units.Without(heading)) switch
    {
        NameMatch.Proper => 100,
        NameMatch.UsualWord => 80,
        _ => SpanishNames.Words(heading).Select(word => Array.IndexOf(Words.GetValueOrDefault(column, []), word))
            .Where(rank => rank >= 0).Select(rank => 60 - rank).DefaultIfEmpty().Max(),
    };

    /// <summary>Null where the word says nothing for sure.</summary>
    public static RowStatus? StatusOf(string code) => string.Concat(SpanishNames.Words(code)) switch
    {
        "ok" or "valid" or "valida" or "valido" or "vigente" or "complete" or "completed" or "posted" or "accepted" or "aceptada"
            or "aceptado" or "recibida" or "recibido" => RowStatus.Keep,
        "anulada" or "anulado" or "nula" or "nulo" or "void" or "voided" or "annulled" or "cancelled" or "canceled" => RowStatus.Void,
        "pending" or "pendiente" or "draft" or "borrador" or "test" or "prueba" => RowStatus.Skip,
        _ => null,
    };
}
