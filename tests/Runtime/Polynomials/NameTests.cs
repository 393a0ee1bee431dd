using Kronecker.Polynomials;

namespace Kronecker.Tests;

public class NameTests
{
    private static readonly PolynomialRing Marked =
        PolynomialRing.Create("Z", "A[1] A[1,2] A[1][2] C C(1) x x(1)(2) w_(3,1) a a' a'' a₂ a_2 u[-1]");

    [Theory]
    [InlineData(" x y,z\n\tw ", "x y z w")]
    [InlineData("A[1, 2], w_( 3,1 ) a''", "A[1,2] w_(3,1) a''")]
    [InlineData("x1..x3, y", "x1 x2 x3 y")]
    [InlineData("t x9 .. 11 u", "t x9 x10 x11 u")]
    [InlineData("x_1.. x_3", "x_1 x_2 x_3")]
    [InlineData("x11..x9", "x11 x10 x9")]
    [InlineData("x08..x10 y002..1", "x08 x09 x10 y002 y001")]
    [InlineData("a..c Z..X ρ..τ", "a b c Z Y X ρ σ τ")]
    [InlineData("A[1]..A[3]", "A[1] A[2] A[3]")]
    [InlineData("A[1, 5] .. A[2, 5]", "A[1,5] A[2,5]")]
    [InlineData("a₉..a₁₁ b₁..2", "a₉ a₁₀ a₁₁ b₁ b₂")]
    [InlineData("x1..x1", "x1")]
    public void A_list_gives_its_names(string list, string names) =>
        Assert.Equal(names.Split(' '), PolynomialRing.Create("Z", list).Variables);

    [Theory]
    [InlineData("x,,y", "stray comma")]
    [InlineData("x, ", "stray comma")]
    [InlineData("a₂ a2", "declared twice, once as 'a₂'")]
    [InlineData("x1..x3 x2", "declared twice")]
    [InlineData("x1..", "two ends")]
    [InlineData("x1...x3", "two dots")]
    [InlineData("x1..y3", "just one number")]
    [InlineData("a..E", "one alphabet")]
    [InlineData("x..3", "no number")]
    [InlineData("1..3", "'1' is not a variable name")]
    [InlineData("x1..x003", "padded")]
    [InlineData("A[1", "not a variable name")]
    [InlineData("A[]", "not a variable name")]
    [InlineData("A[1 2]", "not a variable name")]
    [InlineData("a₂b", "not a variable name")]
    public void A_bad_list_names_its_fault(string list, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => PolynomialRing.Create("Z", list)).Message);

    [Theory]
    [InlineData("x1..x99999999999999999999999")]
    [InlineData("y x1..100000")]
    public void A_huge_range_is_not_expanded(string list) =>
        Assert.Equal(Limit.Variables, Assert.Throws<LimitExceededException>(() => Symbols.Split(list)).Limit);

    [Theory]
    [InlineData("x_1", "x_1")]
    [InlineData("a₂", "a2")]
    [InlineData("A[1]", null)]
    [InlineData("a'", null)]
    [InlineData("", null)]
    public void Some_names_are_identifiers(string name, string? identifier) =>
        Assert.Equal(identifier, Symbols.Identifier(name));

    [Fact]
    public void Either_spelling_finds_a_subscript()
    {
        var lowered = PolynomialRing.Create("Z", "a₂");
        var plain = PolynomialRing.Create("Z", "a2");
        Assert.Equal("a₂", lowered.Variable("a2").ToString());
        Assert.Equal("a2", plain.Variable("a₂").ToString());
        Assert.Equal("a₂^3", lowered.Parse("a2*a₂*a_{2}").ToString());
        Assert.Equal("a₂ + 1", lowered.From(plain.Parse("a2 + 1")).ToString());
    }

    [Theory]
    [InlineData("2A[1]x", "2*A[1]*x")]
    [InlineData("xA[ 1, 2 ]²", "A[1,2]^2*x")]
    [InlineData("A[1][2]A[1]", "A[1]*A[1][2]")]
    [InlineData("C(1)(3) + C(2)", "2*C + 3*C(1)")]
    [InlineData("x(1)(2) + x(1)(3)", "3*x + x(1)(2)")]
    [InlineData("C(a)", "C*a")]
    [InlineData("aa'a''^2", "a*a'*a''^2")]
    public void The_longest_declared_name_wins(string text, string value) =>
        Assert.Equal(value, Marked.Parse(text).ToString());

    [Fact]
    public void Brackets_multiply_in_a_ring_without_such_names() =>
        Assert.Equal("3*C", PolynomialRing.Create("Z", "C").Parse("C(1) + C(2)").ToString());

    [Theory]
    [InlineData("A[1,2]\nw_(3,1)")]
    [InlineData("A[1,2]; w_(3,1);")]
    [InlineData("[A[1,2], w_(3,1)]")]
    [InlineData("ideal(A[1,2],w_(3,1))")]
    public void A_comma_in_a_name_splits_no_list(string text) =>
        Assert.Equal([Marked.Variable("A[1, 2]"), Marked.Variable("w_(3,1)")], Marked.ParseList(text));

    [Fact]
    public void What_prints_parses_back() => Some.Polynomial(Marked).ForAll(f =>
    {
        Assert.Equal(f, Marked.Parse(f.ToString()));
        Assert.Equal([f, f], Marked.ParseList(Marked.Vector(f, f).ToString("U")));
    });

    [Fact]
    public void Bad_text_ends_in_a_fault_of_its_own()
    {
        Gen<string> texts = Fuzz.From(
            "A", "a", "x", "1", "2", "0", "₂", "_", "'", "[", "]", "(", ")", ",", ";", "..", " ", "-", "//", "[1]");
        texts.EndsOnlyIn<ParseException>(text => Marked.ParseList(text));
        texts.ForAll(
            text => Assert.True(
                Record.Exception(() => PolynomialRing.Create("Z", text)) is null or LimitExceededException
                    or ArgumentException { ParamName: null }),
            cases: 2000);
    }

#if !PORTABLE
    [Fact]
    public void Names_survive_storage()
    {
        Polynomial f = Marked.Parse("A[1,2]*a' - w_(3,1)*a₂");
        string json = System.Text.Json.JsonSerializer.Serialize(f);
        Assert.Equal(f, System.Text.Json.JsonSerializer.Deserialize<Polynomial>(json));

        string proof = Marked.Ideal(f).Membership(f * f).Certify().ToJson();
        Assert.Equal(proof, Certificate.FromJson(proof).ToJson());
    }
#endif
}
