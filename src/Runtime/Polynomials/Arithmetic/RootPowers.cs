namespace Kronecker.Polynomials;

/// <summary>
/// Reduces high powers of the root of a monic polynomial over Z. A long gap between exponents is crossed by repeated
/// squaring, so i^2000000000 costs thirty products.
/// </summary>
internal sealed class RootPowers(BigInteger[] minimal)
{
    // Every order of the field multiplies powers of the root alike.
    private readonly NumberOrder _numbers = NumberOrder.Generated("", minimal);

    private int Degree => minimal.Length - 1;

    public TermList Reduce(TermList terms, MonomialOrder order)
    {
        // In lex the root is compared last, so each coefficient's terms stand together, highest power first.
        TermList sorted = MonomialOrder.Lex.Sort(terms);
        TermSum sum = new();
        var number = new BigInteger[Degree];
        for (int i = 0; i < sorted.Count; i++)
        {
            Monomial monomial = sorted.Monomial(i).WithoutRoot();
            bool isLast = i + 1 == sorted.Count || !sorted.Monomial(i + 1).WithoutRoot().SequenceEqual(monomial);
            int next = isLast ? 0 : sorted.Monomial(i + 1).ExponentOf(Roots.Variable);
            number[0] += sorted.Coefficient(i);
            number = TimesPower(number, sorted.Monomial(i).ExponentOf(Roots.Variable) - next);
            if (isLast)
            {
                sum.AddMultiple(1, monomial, Roots.Number(number));
                number = new BigInteger[Degree];
            }
        }

        return sum.Build(order);
    }

    private static long Bits(BigInteger[] number) => number.Max(c => c.BitLength());

    private BigInteger[] TimesPower(BigInteger[] number, int exponent)
    {
        if (Array.TrueForAll(number, c => c.IsZero))
        {
            return number;
        }

        Footprint.CheckNumber(Bits(number));
        return exponent <= 2 * Degree ? Shift(number, exponent) : _numbers.MultiplyPowers(number, Power(exponent));
    }

    private BigInteger[] Power(int exponent)
    {
        // Beyond so many bits, the length of a power grows in proportion to its exponent.
        long transient = Degree * (Bits(minimal) + Degree);
        var power = new BigInteger[Degree];
        power[0] = 1;
        for (int bit = Integers.BitLength((ulong)exponent) - 1; bit >= 0; bit--)
        {
            power = Shift(_numbers.MultiplyPowers(power, power), (exponent >> bit) & 1);
            double growth = (double)exponent / (exponent >> bit);
            Expansion.Check(Degree, (Bits(power) - transient) * growth);
        }

        return power;
    }

    private BigInteger[] Shift(BigInteger[] number, int exponent)
    {
        BigInteger[] shifted = [.. new BigInteger[exponent], .. number];
        Roots.ReduceInPlace(shifted, minimal);
        return shifted.AsSpan(0, Degree).ToArray();
    }
}
