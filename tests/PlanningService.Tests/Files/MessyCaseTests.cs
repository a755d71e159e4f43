namespace PlanningService.Tests.Files;

public class MessyCaseTests
{
    [Fact]
    public void A_messy_rendering_reads_as_the_same_case() => RandomCases.ForSeeds(150, random =>
    {
        var (c, writer) = (RandomCases.Mill(random), new MessyWriter(random));
        AssertSame(c, CsvCase.ReadFile(writer.Write(c), writer.Culture).Value);
    });

    [Fact]
    public void Without_its_culture_a_messy_rendering_is_the_same_case_or_refused_as_ambiguous()
    {
        var refused = 0;
        RandomCases.ForSeeds(150, random =>
        {
            var c = RandomCases.Mill(random);
            try
            {
                AssertSame(c, CsvCase.ReadFile(new MessyWriter(random).Write(c)).Value);
            }
            catch (BadInputException e)
            {
                Assert.All(e.Problems, problem => Assert.Contains("ambiguous", problem.Cause.ToString()));
                refused++;
            }
        });

        // A reader that called everything ambiguous would pass the rest of this test.
        Assert.InRange(refused, 1, 75);
    }

    [Fact]
    public void A_file_with_random_damage_is_read_or_refused_and_never_crashes() => RandomCases.ForSeeds(400, random =>
        {
            string[] litter =
            [
                "\"", ",", ";", "\n", "\0", "-", "e", "%", "/", ":", "T", "(", "99999999999", "\ufffe", "ñ", "Total", "=", "'", " ",
            ];
            var files = CsvCase.Files(("downtime", "mill,stage,from,to,share|M1,kiln,17/03/2027,2027-03-18 10:00,50%"));
            foreach (var name in random.GetItems([.. files.Keys], 3))
            {
                var at = random.Next(files[name].Length);
                files[name] = files[name].Remove(at, random.Next(2)).Insert(at, litter[random.Next(litter.Length)]);
            }

            var thrown = Record.Exception(() => CsvCase.Read([.. files.Select(file => (file.Key, file.Value))]));
            Assert.True(thrown is null or BadInputException, thrown?.ToString());
        });

    private static void AssertSame(Case expected, Case actual) => Assert.Empty(Difference.Between(Case.Schema, expected, actual));
}
