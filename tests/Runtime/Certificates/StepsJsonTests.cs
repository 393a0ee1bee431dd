#if !PORTABLE
namespace Kronecker.Tests;

public class StepsJsonTests
{
    // It is never changed: every later release must open it.
    private static readonly string Stored =
        File.ReadAllText(Repository.PathOf("tests/Fixtures/certificate-v2-steps.json"));

    [Fact]
    public void Version_2_opens_whole()
    {
        Certificate proof = Certificate.FromJson(Stored);

        Assert.Equal((true, "valid"), (proof.IsMember, proof.Verify().ToString()));
        Assert.Equal(("Z/4[a, b, w]", "[-a*w + w]"), (proof.Ring.ToString(), proof.Target.ToString()));
        Assert.Equal(proof, Certificate.FromJson(proof.ToJson()));
        Assert.NotEqual(proof, Certificate.FromJson(Stored.Replace("\"3\"", "\"1\"")));
    }

    [Fact]
    public void Only_a_proof_in_steps_is_written_as_version_2()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z", "x", "2x");
        Polynomial x = ideal.Ring.Variable("x");

        Assert.Contains("\"version\":2,", ideal.Prove(2 * x).ToJson());
        Assert.Contains("\"version\": 1,", ideal.Prove(x).ToJson());
        Assert.Contains("\"version\": 1,", ideal.Membership(2 * x).Certify().ToJson());
    }

    [Theory]
    [InlineData("[\"t1\"]", "[\"a\"]", "declared twice")]
    [InlineData("\"define\": \"t1\"", "\"define\": \"t2\"", "'steps[0]' defines a variable that is not declared")]
    [InlineData("\"target\": [\"-a*w + w\"]", "\"target\": [\"t1\"]", "In 'target[0]'")]
    [InlineData("[\"b^2 - b\"]", "[\"t1\"]", "In 'generators[1][0]'")]
    [InlineData("[3, 0]", "[3]", "'steps[1]' does not have one cofactor for each premise")]
    [InlineData("[3, 0]", "[3, -1]", "not negative")]
    [InlineData("\"3\"", "\"1/2\"", "In 'cofactors[1]'")]
    [InlineData("\"steps\"", "\"stops\"", "has no 'steps'")]
    public void A_damaged_file_is_refused_with_its_cause(string from, string to, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<FormatException>(() => Certificate.FromJson(Stored.Replace(from, to))).Message);

    [Fact]
    public void Fuzzed_files_end_in_a_value_or_a_format_error()
    {
        string[] pieces = ["", "\"", "[", "]", "{", "}", ",", ":", "null", "0", "9", "-", "a", "t1", "[]", "1e999"];
        Fuzz.Mutations(Stored, pieces).EndsOnlyIn<FormatException>(text => Certificate.FromJson(text).Verify());
    }
}
#endif
