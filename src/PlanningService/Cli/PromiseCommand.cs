using System.CommandLine;
using System.Text;
using PlanningService.Optimization;
using PlanningService.Reports;
using PlanningService.Tables;

namespace PlanningService.Cli;

internal static class PromiseCommand
{
    public static Command Create(Terminal terminal)
    {
        var options = new CaseOptions(terminal);
        var board = new Option<string>("--board") { Description = "The product", Required = true, HelpName = "NAME" };
        var volume = new Option<string>("--volume") { Description = "m³ wanted", Required = true, HelpName = "M3" };
        var due = new Option<string>("--due") { Description = "The day by which it is to be shipped", Required = true, HelpName = "DAY" };
        var inForecast = new Option<bool>("--in-forecast") { Description = "The forecast already counts on it" };
        var description = Commands.Described(
            "Says how much of an enquiry can ship on time, when all of it can, and the least price worth taking.",
            "promise mill.xlsx --board \"38x100 dry\" --volume 300 --due 2027-04-14");
        return options.Command("promise", description, board, volume, due, inForecast).Does((parsed, cancel) =>
        {
            var c = options.MillCase(parsed).Value;
            var asked = new
            {
                Board = parsed.GetValue(board),
                Volume = parsed.GetValue(volume),
                Due = parsed.GetValue(due),
                InForecast = parsed.GetValue(inForecast),
            };
            var names = new Dictionary<string, Names> { ["boards"] = new(c.Boards.Select(row => row.Board)) };
            var context = new RecordContext(names, Zone.Named(c.Settings.TimeZone), options.Reading(parsed).Culture);
            var enquiry = RecordReader.One<Enquiry>("promise", Encoding.UTF8.GetBytes(Json.Write(asked)), context);
            var answer = PromiseReport.Of(Promiser.Answer(c, enquiry, cancel));
            options.Deliver(parsed, answer, () => terminal.Show(answer.Table(enquiry)), () => [answer.Table(enquiry)]);
        });
    }
}
