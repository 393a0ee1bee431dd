namespace Kronecker.Classical;

/// <summary>
/// An automorphism that adds to each other variable a multiple of a power of the last one, to make a polynomial regular
/// in it.
/// </summary>
internal sealed class Twist(RingArithmetic ring, int[] variables, Func<int, TermList> offset)
{
    private const int LinearAttempts = 12;

    public int Last => variables[^1];

    /// <summary>T_e of Lemma 2.1: X_i becomes X_i + X_N^(e^(N - i)).</summary>
    public static Twist Of(RingArithmetic ring, int[] variables, int e)
    {
        TermList Offset(int position)
        {
            double exponent = Math.Pow(e, variables.Length - 1 - position);
            long capped = (long)Math.Min(exponent, long.MaxValue / 2);
            return Univariate.Power(variables[^1], LimitExceededException.CheckDegree(capped));
        }

        return new Twist(ring, variables, Offset);
    }

    /// <summary>
    /// The first that makes f regular among no change, a few linear ones, and T_e. That one always works, which is what
    /// a small field needs, but it raises the degree.
    /// </summary>
    public static Twist ToRegular(
        RingArithmetic ring, int[] variables, PolynomialValue f, BigInteger prime, Budget budget)
    {
        IEnumerable<Twist> linear =
            Enumerable.Range(0, LinearAttempts).Select(attempt => Linear(ring, variables, attempt));
        Twist lastResort = Of(ring, variables, Math.Max(2, f.Degree + 1));
        bool MakesRegular(Twist twist) =>
            RegularDegree(twist.Apply(f, budget).Numerator, variables[^1], prime) is not null;
        return linear.Append(lastResort).First(MakesRegular);
    }

    /// <summary>
    /// The degree in the variable, modulo the prime if that is not 0, provided that the leading coefficient there is a
    /// constant.
    /// </summary>
    public static int? RegularDegree(TermList f, int variable, BigInteger prime)
    {
        TermList reduced = prime.IsZero ? f : f.Map(c => c % prime);
        int degree = reduced.DegreeIn(variable);
        if (degree < 0)
        {
            return null;
        }

        for (int i = 0; i < reduced.Count; i++)
        {
            Monomial monomial = reduced.Monomial(i);
            if (monomial.ExponentOf(variable) == degree && monomial.Degree() != degree)
            {
                return null;
            }
        }

        return degree;
    }

    public PolynomialValue Apply(PolynomialValue f, Budget budget) => Map(f, ring.Add, budget);

    public PolynomialValue Undo(PolynomialValue f, Budget budget) => Map(f, ring.Subtract, budget);

    /// <summary>X_i becomes X_i + c·X_N, where c is 0 at first, then 1, and then from ever wider ranges.</summary>
    private static Twist Linear(RingArithmetic ring, int[] variables, int attempt)
    {
        int Slope(int position)
        {
            if (attempt < 2)
            {
                return attempt;
            }

            ulong hash = RandomBits.Mix((ulong)(attempt << 16 | position));
            return (int)(hash % (ulong)attempt) - attempt / 2;
        }

        return new Twist(ring, variables, position => TermList.Variable(variables[^1]).Scale(Slope(position)));
    }

    private PolynomialValue Map(
        PolynomialValue f, Func<PolynomialValue, PolynomialValue, PolynomialValue> combine, Budget budget)
    {
        PolynomialValue ImageOf(int variable)
        {
            TermList itself = TermList.Variable(variable);
            return variable == Last ? itself : combine(itself, offset(Array.IndexOf(variables, variable)));
        }

        return variables.Length < 2 ? f : ring.Substitute(f, ImageOf, budget);
    }
}
