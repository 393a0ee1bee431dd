#if !PORTABLE
namespace Kronecker.Tests;

public class JsonTests
{
    // Written by the first release. They are never changed: every later release must open them.
    private static readonly string Member =
        File.ReadAllText(Repository.PathOf("tests/Fixtures/certificate-v1-member.json"));
    private static readonly string NonMember =
        File.ReadAllText(Repository.PathOf("tests/Fixtures/certificate-v1-non-member.json"));

    [Fact]
    public void Version_1_opens_whole()
    {
        Certificate member = Certificate.FromJson(Member), nonMember = Certificate.FromJson(
            "\uFEFF" + NonMember.ReplaceLineEndings("\r\n"));
        Assert.Equal(
            (true, true, "Q[x, α]", MonomialOrder.Lex),
            (member.IsMember, member.Verify().IsValid, member.Ring.ToString(), member.Ring.Order));
        Assert.Equal(
            ["[2*x, 1]", "[α, 0]", "[x + α^2, 1/2]"],
            member.Generators.Append(member.Target).Select(vector => vector.ToString()));
        Assert.Equal(
            (false, true, 4, "[2*x*y]"),
            (nonMember.IsMember, nonMember.Verify().IsValid, nonMember.Modulus, nonMember.Target.ToString()));
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 3", "later release")]
    [InlineData("\"modulus\": \"4\"", "\"modulus\": \"1\"", "'modulus' must be")]
    [InlineData("\"modulus\": \"4\",", "", "has no 'modulus'")]
    [InlineData("\"member\": false", "\"member\": false, \"member\": true", "Duplicate")]
    [InlineData("[\"2*x*y\"]", "[\"2*x*w\"]", "In 'target[0]'")]
    [InlineData("[\"2*x*y\"]", "[]", "another rank")]
    [InlineData("\"y\"]", "\"x\"]", "declared twice")]
    public void A_damaged_file_is_refused_with_its_cause(string from, string to, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<FormatException>(() => Certificate.FromJson(NonMember.Replace(from, to))).Message);

    [Fact]
    public void Fuzzed_files_end_in_a_value_or_a_format_error()
    {
        string[] pieces =
        [
            "", "\"", "[", "]", "{", "}", ",", ":", "null", "true", "0", "-", "x", "^", "/", "\\u", "\\ud800", "\uD800",
            "[]", "\"\"", "1e999",
        ];
        Gen.OneOf(Fuzz.Mutations(Member, pieces), Fuzz.Mutations(NonMember, pieces)).EndsOnlyIn<FormatException>(
            text => Certificate.FromJson(text).Verify());
    }
}
#endif
