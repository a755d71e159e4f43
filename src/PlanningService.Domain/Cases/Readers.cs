using System.Globalization;

namespace PlanningService.Domain;

internal static class Readers
{
    public static CultureInfo Of(Language language) => language == Language.Es
        ? CultureInfo.GetCultureInfo("es-CL")
        : CultureInfo.InvariantCulture;
}
