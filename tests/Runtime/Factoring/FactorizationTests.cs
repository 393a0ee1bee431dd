namespace Kronecker.Tests;

public class FactorizationTests
{
    [Fact]
    public void Factors_agree_with_Singular()
    {
        string[][] rows = Fixture.Rows("factorizations.txt");
        Assert.Equal(200, rows.Length);
        Assert.All(rows, row =>
        {
            (PolynomialRing ring, PolynomialRing field) =
                (PolynomialRing.Create(row[0], row[1]), PolynomialRing.Create(row[0] == "Z" ? "Q" : row[0], row[1]));
            Polynomial Monic(Polynomial f) => field.From(f) / f.Terms[0].Coefficient;
            Factorization<Polynomial> found = ring.Parse(row[2]).Factor();
            Assert.Equal(ring.Parse(row[2]), ring.Parse(found.ToString()));
            Assert.Equal(
                row[3].Split(',', StringSplitOptions.RemoveEmptyEntries)
                    .Select(power => power.Split(':'))
                    .Select(power => $"{Monic(field.Parse(power[0]))}:{power[1]}")
                    .Order(),
                found.Factors.Select(power => $"{Monic(power.Factor)}:{power.Exponent}").Order());
        });
    }

    [Theory]
    [InlineData("Z", "0", "0")]
    [InlineData("Z", "-12", "-12")]
    [InlineData("Z", "-6x^3*y + 6x*y", "-6*(x)*(x - 1)*(x + 1)*(y)")]
    [InlineData("Q", "x^2/2 - 2y^2/9", "1/2*(x - 2/3*y)*(x + 2/3*y)")]
    [InlineData("Z", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "(x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576)")]
    [InlineData("GF(2)", "x^4 + y^2", "(x^2 + y)^2")]
    [InlineData("GF(2)", "(x+y)(x+y+1)(xy+1)(x^2+y)(y^2+x)", "(x + y)*(x + y + 1)*(x^2 + y)*(x*y + 1)*(y^2 + x)")]
    [InlineData(
        "GF(2^127 - 1)",
        "x^2 - 4y^4",
        "-4*(y^2 - 85070591730234615865843651857942052863*x)*(y^2 + 85070591730234615865843651857942052863*x)")]
    public void Known_cases(string coefficients, string text, string factored) =>
        Assert.Equal(factored, PolynomialRing.Create(coefficients, "x,y").Parse(text).Factor().ToString());

    [Theory]
    [InlineData("Z", "x", MonomialOrder.Grevlex)]
    [InlineData("Z", "x,y,z", MonomialOrder.Lex)]
    [InlineData("Q", "x,y", MonomialOrder.Grevlex)]
    [InlineData("GF(2)", "x,y,z", MonomialOrder.Grevlex)]
    [InlineData("GF(3)", "x,y", MonomialOrder.Lex)]
    [InlineData("GF(2^89 - 1)", "x,y", MonomialOrder.Grevlex)]
    public void A_gcd_is_the_product_over_the_lcm_that_the_engine_finds(
        string coefficients, string variables, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, variables, order);
        Some.Polynomial(ring, terms: 4).Array[3].ForAll(
            parts =>
            {
                (Polynomial f, Polynomial g) = (parts[0] * parts[2] * parts[2], parts[1] * parts[2]);
                Polynomial gcd = f.Gcd(g);
                Assert.Equal(
                    f.IsZero || g.IsZero
                        ? ring.Ideal(f, g)
                        : ring.Ideal(f * g / ring.Ideal(f).Intersect(ring.Ideal(g)).Generators.Single()),
                    ring.Ideal(gcd));
                Assert.Equal(g, ring.Parse(g.Factor().ToString()));
            },
            cases: 60);
    }
}
