using PlanningService.Tables;
using static PlanningService.Tests.Files.CsvCase;

namespace PlanningService.Tests.Files;

public class SpanishTests
{
    [Fact]
    public void Every_table_column_setting_and_choice_has_a_Spanish_name_that_reads_back_and_every_note_its_Spanish()
    {
        Table[] tables = [.. Case.Schema.Tables, .. HarvestCase.Schema.Tables];
        List<IReadOnlyList<Column>> groups =
        [
            Case.Schema.Settings, HarvestCase.Schema.Settings, .. tables.Select(table => table.Row.Columns),
            .. FactKind.All.Select(FactReader.ColumnsOf),
        ];
        List<List<string>> rivals =
        [
            [.. Case.Schema.Tables.Select(table => table.Name)],
            [.. HarvestCase.Schema.Tables.Select(table => table.Name)],
            .. groups.Select(columns => columns.Select(column => column.Name).ToList()),
            .. groups.SelectMany(columns => columns).Select(column => column.Choices.ToList()),
        ];
        var nameless = rivals
            .SelectMany(names => names.Where(name => !SpanishNames.Has(name) || SpanishNames.Among(names, SpanishNames.Of(name)) != name))
            .Distinct().ToList();
        var untranslated = groups.SelectMany(columns => columns).Select(column => column.Marks.Note)
            .Concat(tables.Select(table => table.Marks.Note)).Except(Catalogue.Spanish.Keys).ToList();
        Assert.True(nameless.Count == 0, $"Give these names of their own in Language/names.json:\n{string.Join('\n', nameless)}");
        Assert.True(untranslated.Count == 0, $"Add these to Language/es.columns.json:\n{string.Join('\n', untranslated)}");
    }

    [Theory]
    [InlineData("pronóstico")]
    [InlineData("PRONOSTICO")]
    [InlineData("prono\u0301stico")]
    public void A_table_may_have_a_Spanish_name_and_headings_among_English_ones(string name)
    {
        var file = (name + ".csv", Tickets.Bytes("Producto;Mes;Volumen (m3)|B1;mar-27;0|B1;abr-27;400,5"));
        var c = ReadFile(Zip([.. Entries().Where(entry => entry.Name != "forecast.csv"), file])).Value;
        Assert.Equal(new ForecastRow("B1", new(2027, 4), 400.5), c.Forecast[1]);
    }

    [Fact]
    public void Settings_choices_and_facts_may_be_Spanish()
    {
        var c = Read(
            ("settings", "Ajuste;Valor|Fecha de inicio;2027-03-01|Protección;Estática|meses;2"),
            ("downtime", "Aserradero;Etapa;Desde|M1;Secado;2027-03-02")).Value;
        Assert.Equal((Protection.Static, 2, Stage.Kiln), (c.Settings.Protection, c.Settings.Months, c.Downtime[0].Stage));
        Assert.Equal(
            new StockMovement("9", Tickets.March(17, 8, 15), MovementReason.Scrap, "M1", 2.5, Board: "B1"),
            Tickets.Read("stock-movements", "Nº;Fecha;Hora;Motivo;Planta;Producto;Cantidad|9;17-03-2027;8:15;Merma;M1;B1;2,5")[0]);
    }

    [Fact]
    public void A_problem_names_the_sheet_and_the_column_as_the_file_does() =>
        Refusal(("Demanda vencida", "Tabla;Volumen|B1;mucho")).Is("Demanda vencida", 2, "Volumen", "not a number");

    [Fact]
    public void A_usual_word_gives_way_to_a_name_proper_and_two_names_proper_are_refused()
    {
        var (c, warnings) = Read(("backlog", "Producto,board,volume|A fine plank,B1,5"));
        Assert.Equal((new BacklogRow("B1", 5), "Producto"), (c.Backlog[0], Assert.Single(warnings).Column));
        Assert.Contains("twice", Refusal(("backlog", "board,volume,volumen|B1,5,6")).Cause.ToString());
    }

    [Theory]
    [InlineData("caso.xlsx", "--small", "aserraderos")]
    [InlineData("caso", "--small=false", "rendimientos_procesos")]
    [InlineData("bosque", "--harvest", "rodales")]
    public async Task Init_in_Spanish_writes_the_same_case_as_in_English(string name, string option, string sheet)
    {
        using var scratch = new Scratch();
        await CommandRun.Of("init", scratch[name], option, "--language", "es");
        await CommandRun.Of("init", scratch["english"], option);
        static (string, int) Hash(IReadOnlyList<Source> sources) => HarvestCases.IsHarvest(sources)
            ? HarvestCases.Read(sources, new()) is var forest ? (HarvestCase.Schema.Hash(forest.Value), forest.Warnings.Count) : default
            : MillCases.Read(sources, new()) is var mills ? (Case.Schema.Hash(mills.Value), mills.Warnings.Count) : default;
        Assert.Contains(sheet, Sources.At(scratch[name]).Select(Sources.Stem));
        Assert.Equal(Hash(Sources.At(scratch["english"])), Hash(Sources.At(scratch[name])));
    }
}
