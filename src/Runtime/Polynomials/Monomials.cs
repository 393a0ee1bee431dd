global using Monomial = System.ReadOnlySpan<Kronecker.Polynomials.Power>;

namespace Kronecker.Polynomials;

/// <summary>A variable's index and its positive exponent.</summary>
internal readonly record struct Power(int Variable, int Exponent);

/// <summary>
/// A monomial is its powers, by ascending variable. Absent variables take no room, so cost follows the terms
/// and not the size of the ring.
/// </summary>
internal static class Monomials
{
    public static long Degree(this Monomial monomial)
    {
        long degree = 0;
        foreach (Power power in monomial)
        {
            degree += power.Exponent;
        }

        return degree;
    }

    public static int ExponentOf(this Monomial monomial, int variable)
    {
        foreach (Power power in monomial)
        {
            if (power.Variable >= variable)
            {
                return power.Variable == variable ? power.Exponent : 0;
            }
        }

        return 0;
    }

    public static int Compare(this MonomialOrder order, Monomial a, Monomial b) =>
        order == MonomialOrder.Lex ? CompareLex(a, b) : CompareGrevlex(a, b);

    /// <summary>
    /// The largest monomial of a polynomial that is not zero, whatever order its terms are stored in.
    /// </summary>
    public static Monomial LeadingMonomial(this MonomialOrder order, TermList terms)
    {
        Monomial leading = terms.Monomial(0);
        for (int i = 1; i < terms.Count; i++)
        {
            if (order.Compare(terms.Monomial(i), leading) > 0)
            {
                leading = terms.Monomial(i);
            }
        }

        return leading;
    }

    /// <summary>The coefficient of a monomial among terms that are in this order, by bisection.</summary>
    public static BigInteger CoefficientOf(this MonomialOrder order, TermList terms, Monomial monomial)
    {
        int low = 0;
        int high = terms.Count;
        while (low < high)
        {
            int middle = low + (high - low) / 2;
            int comparison = order.Compare(terms.Monomial(middle), monomial);
            if (comparison == 0)
            {
                return terms.Coefficient(middle);
            }

            (low, high) = comparison > 0 ? (middle + 1, high) : (low, middle);
        }

        return BigInteger.Zero;
    }

    public static bool Divides(this Monomial divisor, Monomial monomial)
    {
        int at = 0;
        foreach (Power power in divisor)
        {
            while (at < monomial.Length && monomial[at].Variable < power.Variable)
            {
                at++;
            }

            bool occurs = at < monomial.Length && monomial[at].Variable == power.Variable;
            if (!occurs || monomial[at].Exponent < power.Exponent)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>a·b, written in <paramref name="buffer"/>. The caller has checked the degree.</summary>
    public static Monomial Multiply(Monomial a, Monomial b, ref Power[] buffer) => Merge(a, b, sign: 1, ref buffer);

    /// <summary>a/b for a divisor b, written in <paramref name="buffer"/>.</summary>
    public static Monomial Divide(Monomial a, Monomial b, ref Power[] buffer) => Merge(a, b, sign: -1, ref buffer);

    public static Power[] FromExponents(ReadOnlySpan<int> exponents)
    {
        List<Power> powers = [];
        for (int variable = 0; variable < exponents.Length; variable++)
        {
            if (exponents[variable] != 0)
            {
                powers.Add(new Power(variable, exponents[variable]));
            }
        }

        return [.. powers];
    }

    private static Monomial Merge(Monomial a, Monomial b, int sign, ref Power[] buffer)
    {
        Arrays.Reserve(ref buffer, a.Length + b.Length);
        int i = 0;
        int j = 0;
        int length = 0;
        while (i < a.Length || j < b.Length)
        {
            int nextOfA = i < a.Length ? a[i].Variable : int.MaxValue;
            int nextOfB = j < b.Length ? b[j].Variable : int.MaxValue;
            int variable = Math.Min(nextOfA, nextOfB);
            int exponent = 0;
            if (nextOfA == variable)
            {
                exponent = a[i].Exponent;
                i++;
            }

            if (nextOfB == variable)
            {
                exponent += sign * b[j].Exponent;
                j++;
            }

            if (exponent != 0)
            {
                buffer[length++] = new Power(variable, exponent);
            }
        }

        return buffer.AsSpan(0, length);
    }

    private static int CompareLex(Monomial a, Monomial b)
    {
        for (int i = 0; i < a.Length && i < b.Length; i++)
        {
            if (a[i] != b[i])
            {
                return a[i].Variable != b[i].Variable ? b[i].Variable - a[i].Variable : a[i].Exponent - b[i].Exponent;
            }
        }

        return a.Length - b.Length;
    }

    private static int CompareGrevlex(Monomial a, Monomial b)
    {
        int byDegree = a.Degree().CompareTo(b.Degree());
        if (byDegree != 0)
        {
            return byDegree;
        }

        for (int i = 1; i <= a.Length && i <= b.Length; i++)
        {
            Power ofA = a[^i];
            Power ofB = b[^i];
            if (ofA != ofB)
            {
                return ofA.Variable != ofB.Variable ? ofB.Variable - ofA.Variable : ofB.Exponent - ofA.Exponent;
            }
        }

        return 0;
    }
}
