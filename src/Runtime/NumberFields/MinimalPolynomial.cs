using Kronecker.Factoring;

namespace Kronecker.NumberFields;

/// <summary>Factors of the monic polynomial that a root is to satisfy. Coefficients are listed lowest first.</summary>
internal static class MinimalPolynomial
{
    /// <summary>A prime is tried first only where lifting the factors would take more steps than this.</summary>
    private const long CheapLiftSteps = 1 << 20;

    private static readonly int[] TrialPrimes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

    /// <summary>A factor over Z of lower degree; null if the polynomial is irreducible.</summary>
    public static PolynomialValue? ProperFactor(BigInteger[] f, Budget budget)
    {
        if (Cyclotomic.Is(f))
        {
            return null;
        }

        long height = f.Max(c => c.BitLength());
        long liftSteps = f.Length * f.Length * IntegerCost.Quadratic(height, height);
        if (liftSteps > CheapLiftSteps && TrialPrimes.Any(prime => IsIrreducibleModulo(f, prime, budget)))
        {
            return null;
        }

        // The factorizer counts little for the length of its numbers.
        budget.Spend(liftSteps);
        Factorizer factorizer = new(CoefficientRing.Q, default, budget);
        PolynomialValue least = factorizer.Factor(Univariate.ToTerms(f, variable: 0))[0].Factor;
        return least.Degree < f.Length - 1 ? least : default(PolynomialValue?);
    }

    /// <summary>The monic irreducible polynomials whose squares divide f modulo a prime.</summary>
    public static List<BigInteger[]> RepeatedFactors(BigInteger[] f, BigInteger prime, Budget budget)
    {
        Dense<BigInteger> residues = new(new BigScalars(prime), budget);
        BigInteger[] image = residues.From(f);
        return FactorsModulo(residues.Gcd(image, residues.Derivative(image)), prime, budget);
    }

    private static bool IsIrreducibleModulo(BigInteger[] f, int prime, Budget budget) =>
        FactorsModulo(f, prime, budget)[0].Length == f.Length;

    private static List<BigInteger[]> FactorsModulo(BigInteger[] f, BigInteger prime, Budget budget)
    {
        TermList image = Univariate.ToTerms(Array.ConvertAll(f, c => c.SymmetricMod(prime)), variable: 0);
        Factorizer factorizer = new(CoefficientRing.PrimeField(prime), default, budget);
        return factorizer.Factor(image).ConvertAll(power => Univariate.ToDense(power.Factor.Numerator));
    }
}
