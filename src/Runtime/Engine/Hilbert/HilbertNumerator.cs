namespace Kronecker.Engine;

/// <summary>
/// The numerator N of the Hilbert series N(t)/(1 - t)^n of the quotient by a monomial ideal, kept up to date as
/// monomials are added. It is found by pivoting on powers of variables (Bigatti, 1997).
/// </summary>
/// <remarks>Coefficients wrap at 64 bits. Only differences that count basis elements are read, and those fit.</remarks>
internal sealed class HilbertNumerator
{
    /// <summary>A monomial's variables are the bits of one word.</summary>
    public const int MaxVariables = 64;

    private readonly List<Corner> _corners = [];
    private long[] _coefficients = [1];

    /// <summary>The coefficients, lowest first.</summary>
    public long[] Coefficients => _coefficients;

    /// <summary>The coefficients of f·(1 - t^degree).</summary>
    public static long[] TimesOneMinusPower(long[] f, int degree)
    {
        long[] product = new long[f.Length + degree];
        for (int i = 0; i < f.Length; i++)
        {
            product[i] += f[i];
            product[i + degree] -= f[i];
        }

        return product;
    }

    /// <summary>N(I + m) = N(I) - t^deg(m)·N(I : m). An exception leaves the numerator as it was.</summary>
    public void Add(int[] exponents, Budget budget)
    {
        Corner added = new(exponents);
        long[] coefficients = [.. _coefficients];
        Stack<Summand> pending = new();
        pending.Push(new Summand(Quotient(_corners, added, budget), [-1], added.Degree));
        while (pending.Count > 0)
        {
            Summand summand = WithoutLoneCorners(pending.Pop(), budget);
            if (summand.Ideal.Count > 0)
            {
                Split(summand, pending, budget);
                continue;
            }

            Arrays.Reserve(ref coefficients, summand.Shift + summand.Factor.Length);
            for (int i = 0; i < summand.Factor.Length; i++)
            {
                coefficients[summand.Shift + i] += summand.Factor[i];
            }
        }

        _coefficients = coefficients;
        _corners.Add(added);
    }

    /// <summary>The minimal generators of (I : m).</summary>
    private static List<Corner> Quotient(List<Corner> ideal, Corner divisor, Budget budget)
    {
        // Most quotients are multiples of a single variable that is one itself, and need never be written out.
        ulong variables = 0;
        List<Corner> quotients = [];
        budget.Spend(ideal.Count * (long)divisor.Exponents.Length / 4);
        foreach (Corner corner in ideal)
        {
            (ulong support, int degree) = corner.MeasureOver(divisor);
            if ((support & variables) == 0)
            {
                variables |= degree == 1 ? support : 0;
                quotients.Add(corner.Over(divisor));
            }
        }

        quotients.Sort(static (a, b) => a.Degree - b.Degree);
        List<Corner> minimal = [];
        foreach (Corner quotient in quotients)
        {
            budget.Spend(4 + minimal.Count / 4);
            if (!quotient.IsMultipleOfAny(minimal))
            {
                minimal.Add(quotient);
            }
        }

        return minimal;
    }

    /// <summary>A generator that shares no variable with another gives just a factor 1 - t^degree.</summary>
    private static Summand WithoutLoneCorners(Summand summand, Budget budget)
    {
        ulong seen = 0;
        ulong shared = 0;
        foreach (Corner corner in summand.Ideal)
        {
            shared |= seen & corner.Support;
            seen |= corner.Support;
        }

        long[] factor = summand.Factor;
        List<Corner> rest = [];
        foreach (Corner corner in summand.Ideal)
        {
            if ((corner.Support & shared) != 0)
            {
                rest.Add(corner);
                continue;
            }

            budget.Spend(4 + ((long)factor.Length + corner.Degree) / 4);
            factor = TimesOneMinusPower(factor, corner.Degree);
        }

        return new Summand(rest, factor, summand.Shift);
    }

    /// <summary>N(I) = N(I + p) + t^deg(p)·N(I : p), for a power p of the commonest variable.</summary>
    private static void Split(Summand summand, Stack<Summand> pending, Budget budget)
    {
        List<Corner> ideal = summand.Ideal;
        int variable = CommonestVariable(ideal);
        List<int> exponents = [];
        foreach (Corner corner in ideal)
        {
            int exponent = corner.Exponents[variable];
            if (exponent > 0 && exponent < corner.Degree)
            {
                exponents.Add(exponent);
            }
        }

        exponents.Sort();
        int[] power = new int[ideal[0].Exponents.Length];
        power[variable] = exponents[exponents.Count / 2];
        Corner pivot = new(power);

        List<Corner> sum = ideal.FindAll(corner => corner.Exponents[variable] < pivot.Degree);
        sum.Add(pivot);
        pending.Push(summand with { Ideal = sum });
        pending.Push(new Summand(Quotient(ideal, pivot, budget), summand.Factor, summand.Shift + pivot.Degree));
    }

    private static int CommonestVariable(List<Corner> ideal)
    {
        int[] counts = new int[ideal[0].Exponents.Length];
        foreach (Corner corner in ideal)
        {
            for (int variable = 0; variable < counts.Length; variable++)
            {
                counts[variable] += Math.Sign(corner.Exponents[variable]);
            }
        }

        return Array.IndexOf(counts, counts.Max());
    }

    /// <summary>Stands for t^Shift·Factor·N(Ideal).</summary>
    private readonly record struct Summand(List<Corner> Ideal, long[] Factor, int Shift);
}
