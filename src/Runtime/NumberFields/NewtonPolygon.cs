namespace Kronecker.NumberFields;

/// <summary>
/// Ore's integers. Write f as the sum of a_i·φ^i, for a repeated factor φ of f modulo p, and let y_i be the height at
/// i of the lower hull of the points (i, v_p(a_i)). Then the quotient of f by φ^i, at the root, is divisible by p to
/// the whole part of y_i.
/// </summary>
internal static class NewtonPolygon
{
    private const int ValuationOfZero = int.MaxValue;

    /// <summary>
    /// Algebraic integers with a power of p below. There are none just when p² divides no a_0, which is Dedekind's
    /// criterion for the root's order to be maximal at p.
    /// </summary>
    public static List<FieldElement> NewIntegers(BigInteger[] f, BigInteger prime, Budget budget) =>
        [.. MinimalPolynomial.RepeatedFactors(f, prime, budget).SelectMany(phi => Under(f, phi, prime, budget))];

    private static List<FieldElement> Under(BigInteger[] f, BigInteger[] phi, BigInteger prime, Budget budget)
    {
        // The polygon comes down to 0 at the multiplicity of φ.
        List<BigInteger[]> quotients = [f];
        List<int> valuations = [];
        while (!valuations.Contains(0))
        {
            (BigInteger[] quotient, BigInteger[] remainder) = Divide(quotients[^1], phi, budget);
            quotients.Add(quotient);
            valuations.Add(remainder.Min(c => Valuation(c, prime, budget)));
        }

        List<FieldElement> integers = [];
        for (int i = 1; i < valuations.Count; i++)
        {
            int height = WholeHeight(valuations, i);
            if (height > 0)
            {
                BigInteger[] padded = [.. quotients[i], .. new BigInteger[f.Length - 1 - quotients[i].Length]];
                integers.Add(new FieldElement(padded, BigInteger.Pow(prime, height)));
            }
        }

        return integers;
    }

    /// <summary>The height of the lower hull at i, rounded down: the least over the chords that pass there.</summary>
    private static int WholeHeight(List<int> valuations, int i)
    {
        long least = valuations[i];
        for (int left = 0; left < i; left++)
        {
            for (int right = i + 1; right < valuations.Count; right++)
            {
                if (valuations[left] != ValuationOfZero && valuations[right] != ValuationOfZero)
                {
                    long weighted = (long)valuations[left] * (right - i) + (long)valuations[right] * (i - left);
                    least = Math.Min(least, weighted / (right - left));
                }
            }
        }

        return (int)least;
    }

    private static int Valuation(BigInteger value, BigInteger prime, Budget budget) =>
        value.IsZero ? ValuationOfZero : Factors.Split(value, prime, budget).Exponent;

    private static (BigInteger[] Quotient, BigInteger[] Remainder) Divide(
        BigInteger[] f, BigInteger[] monic, Budget budget)
    {
        int degree = monic.Length - 1;
        long height = monic.Max(c => c.BitLength());
        BigInteger[] rest = [.. f];
        var quotient = new BigInteger[Math.Max(0, f.Length - degree)];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            quotient[i] = rest[i + degree];
            budget.Spend(monic.Length * (1 + IntegerCost.Quadratic(quotient[i].BitLength(), height)));
            Lattice.AddMultiple(rest.AsSpan(i), -quotient[i], monic);
        }

        return (quotient, rest);
    }
}
