namespace Kronecker.Engine;

/// <summary>A generator of a monomial ideal in at most 64 variables, with an exponent for each.</summary>
internal readonly struct Corner
{
    public Corner(int[] exponents)
    {
        Exponents = exponents;
        for (int variable = 0; variable < exponents.Length; variable++)
        {
            Degree += exponents[variable];
            Support |= exponents[variable] > 0 ? 1UL << variable : 0;
        }
    }

    public int[] Exponents { get; }

    public int Degree { get; }

    /// <summary>A bit for each variable that occurs.</summary>
    public ulong Support { get; }

    /// <summary>This monomial divided by its gcd with another.</summary>
    public Corner Over(Corner divisor)
    {
        if ((Support & divisor.Support) == 0)
        {
            return this;
        }

        int[] exponents = new int[Exponents.Length];
        for (int variable = 0; variable < exponents.Length; variable++)
        {
            exponents[variable] = Math.Max(0, Exponents[variable] - divisor.Exponents[variable]);
        }

        return new Corner(exponents);
    }

    /// <summary>The support and the degree that <see cref="Over"/> would have.</summary>
    public (ulong Support, int Degree) MeasureOver(Corner divisor)
    {
        ulong support = 0;
        int degree = 0;
        for (int variable = 0; variable < Exponents.Length; variable++)
        {
            int excess = Math.Max(0, Exponents[variable] - divisor.Exponents[variable]);
            support |= (excess > 0 ? 1UL : 0UL) << variable;
            degree += excess;
        }

        return (support, degree);
    }

    public bool IsMultipleOfAny(List<Corner> divisors)
    {
        foreach (Corner divisor in divisors)
        {
            if ((divisor.Support & ~Support) == 0 && IsMultipleOf(divisor))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsMultipleOf(Corner divisor)
    {
        for (int variable = 0; variable < Exponents.Length; variable++)
        {
            if (divisor.Exponents[variable] > Exponents[variable])
            {
                return false;
            }
        }

        return true;
    }
}
