namespace Kronecker.Tests;

public class RingMapTests
{
    private static readonly string[] Coefficients =
    [
        "Z", "Q", "Z_(5)", "Z/10", "Z/4", "GF(5)", "GF(2)",
        "Z[i]/(i^2+1)", "O(Q[i]/(i^2+1))", "Z[i]/(i^2-5)", "O(Q[i]/(i^2-5))", "Z[i]/(i-3)", "Z[j]/(j^2+1)",
    ];

    public static TheoryData<string> Sources => [.. Coefficients];

    [Theory]
    [MemberData(nameof(Sources))]
    public void From_keeps_sums_and_products_or_refuses(string coefficients)
    {
        PolynomialRing source = RingOver(coefficients, MonomialOrder.Grevlex);
        bool isResidue = !source.Coefficients.Characteristic.IsZero;

        // The lift of residues to Z is the one map that is no homomorphism.
        PolynomialRing[] targets = [.. Coefficients
            .Where(name => name != "Z" || !isResidue)
            .Select(name => RingOver(name, MonomialOrder.Lex))];
        int checkedPairs = 0;
        Elements(source).Array[2].ForAll(
            pair =>
            {
                foreach (PolynomialRing target in targets)
                {
                    if (Image(pair[0], target) is { } f && Image(pair[1], target) is { } g)
                    {
                        Assert.Equal(f * g, target.From(pair[0] * pair[1]));
                        Assert.Equal(f + g, target.From(pair[0] + pair[1]));
                        checkedPairs++;
                    }
                }
            },
            cases: 40);
        Assert.True(checkedPairs >= 40);
    }

    [Theory]
    [InlineData("GF(5)", "x,i", "a free variable")]
    [InlineData("Z", "x,i", "a free variable")]
    [InlineData("Q", "i,x", "a free variable")]
    [InlineData("Z[j]/(j^2+1)", "x,i", "a free variable")]
    [InlineData("Z[j]/(j^2+1)", "x", "no root 'i'")]
    [InlineData("Z[i]/(i^2+2)", "x", "no root 'i'")]
    [InlineData("Z", "x", "no root 'i'")]
    public void A_root_goes_only_to_itself(string coefficients, string variables, string reason)
    {
        var gauss = PolynomialRing.Create("Z[i]/(i^2+1)", "x");
        var target = PolynomialRing.Create(coefficients, variables);
        Assert.Contains(reason, Assert.Throws<InvalidCastException>(() => target.From(gauss.Parse("i*x"))).Message);
        Assert.Equal(target.Parse("2x - 1"), target.From(gauss.Parse("2x + i^2")));
    }

    [Theory]
    [InlineData("Z", "i^2000000000", "Z[i]/(i^2+1)", "1")]
    [InlineData("Z", "x*i^2000000003 + i^1000000002 + 3x*i", "Z[i]/(i^2+1)", "2x*i - 1")]
    [InlineData("Z", "i^2147483647", "Z[i]/(i^2+i+1)", "i")]
    [InlineData("Z", "i^2000000000*(i^2 - i - 1) + x", "Z[i]/(i^2-i-1)", "x")]
    [InlineData("Z", "x*i^100000 + i^7 + i^90", "Z[i]/(i^3-i-1)", "x*i^100000 + i^7 + i^90")]
    [InlineData("Z", "i^100", "Z[i]/(i-3)", "3^100")]
    [InlineData("Q", "(1 + i)/2", "O(Q[i]/(i^2-5))", "(1 + i)/2")]
    public void A_variable_goes_to_the_root_of_its_name(string from, string text, string to, string image)
    {
        var target = PolynomialRing.Create(to, "x");
        Assert.Equal(target.Parse(image), target.From(PolynomialRing.Create(from, "i,x").Parse(text)));
    }

    [Theory]
    [InlineData("Z[i]/(i^2-i-1)")]
    [InlineData("Z[i]/(i-3)")]
    public void A_power_of_a_root_that_is_too_large_is_refused(string coefficients)
    {
        Polynomial power = PolynomialRing.Create("Z", "i").Parse("i^2000000000");
        var target = PolynomialRing.Create(coefficients, "x");
        Assert.Equal(Limit.Expansion, Assert.Throws<LimitExceededException>(() => target.From(power)).Limit);
    }

    /// <summary>A ring in which x, i and j all have a meaning, as variables or as the root.</summary>
    private static PolynomialRing RingOver(string coefficients, MonomialOrder order)
    {
        IEnumerable<string> variables = "x,i,j".Split(',').Where(name => !coefficients.Contains($"[{name}]"));
        return PolynomialRing.Create(coefficients, string.Join(",", variables), order);
    }

    private static Gen<Polynomial> Elements(PolynomialRing ring)
    {
        string[] texts = ["1", "i", "j", "i*j + 1", "i^5", "1/2", "i/3", "1/5", "(1 + i)/2"];
        Polynomial[] factors = [.. texts.Where(text => ring.TryParse(text, out _)).Select(ring.Parse)];
        return Gen.Select(Some.Polynomial(ring), Gen.Int[0, factors.Length - 1], (f, index) => f * factors[index]);
    }

    private static Polynomial? Image(Polynomial f, PolynomialRing target)
    {
        try
        {
            return target.From(f);
        }
        catch (InvalidCastException)
        {
            return null;
        }
    }
}
