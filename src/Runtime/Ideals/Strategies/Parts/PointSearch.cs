namespace Kronecker.Planning;

/// <summary>
/// Looks for a point where triangular generators vanish and the target does not, which refutes membership outright. For
/// a circuit that is an input on which it goes wrong: the free variables are set to 0 or 1, and the gates give the
/// rest.
/// </summary>
internal sealed class PointSearch
{
    private const int Guesses = 8;
    private const int MaxBits = 1 << 12;

    private readonly TermList[] _generators;
    private readonly TermList _target;
    private readonly BigInteger _modulus;
    private readonly int[] _variables;

    // By variable, a generator ±v + (terms in later variables), if there is one.
    private readonly TermList?[] _definitions;

    public PointSearch(TermList[] generators, TermList target, BigInteger modulus)
    {
        (_generators, _target, _modulus) = (generators, target, modulus);
        _variables = Occurrence.Variables([.. generators, target]);
        _definitions = new TermList?[_variables.Length == 0 ? 0 : _variables[^1] + 1];
        foreach (TermList generator in generators)
        {
            if (!generator.IsZero && generator.Monomial(0) is [{ Exponent: 1 } lead])
            {
                _definitions[lead.Variable] ??= generator;
            }
        }
    }

    /// <summary>
    /// Tries a few fixed patterns of bits. The point has a coordinate for each variable up to the last that occurs.
    /// </summary>
    public BigInteger[]? Guess(Budget budget)
    {
        BigInteger[]? point = null;
        for (ulong guess = 0; guess < Guesses && point is null; guess++)
        {
            ulong seed = guess;
            point = Try(variable => seed == 0 || RandomBits.Mix(seed << 32 | (uint)variable) >> 63 == 1, budget);
        }

        return point;
    }

    /// <summary>
    /// Tries the point where just the variables of a lowest term of the remainder are 1: no other term survives there.
    /// </summary>
    public BigInteger[]? At(Power[] lowest, Budget budget) => Try(variable => Monomials.ExponentOf(lowest, variable) > 0, budget);

    private BigInteger[]? Try(Func<int, bool> isOne, Budget budget)
    {
        var point = new BigInteger[_definitions.Length];
        for (int i = _variables.Length - 1; i >= 0; i--)
        {
            // The variable is still 0, so its definition evaluates to the tail.
            int variable = _variables[i];
            BigInteger? value = _definitions[variable] is { } gate ? -gate.Lead * Evaluate(gate, point, budget) : isOne(variable) ? 1 : 0;
            if (value is null)
            {
                return null;
            }

            point[variable] = value.Value;
        }

        return Evaluate(_target, point, budget) is { IsZero: false }
            && Array.TrueForAll(_generators, generator => Evaluate(generator, point, budget) == 0)
            ? point
            : null;
    }

    /// <summary>The value at the point; null if it grows too large to be worth it.</summary>
    private BigInteger? Evaluate(TermList f, BigInteger[] point, Budget budget)
    {
        budget.Spend(f.Count + f.Powers.Length);
        BigInteger sum = 0;
        for (int i = 0; i < f.Count; i++)
        {
            BigInteger term = f.Coefficient(i);
            foreach ((int variable, int exponent) in f.Monomial(i))
            {
                if (point[variable].BitLength() is > 1 and long bits && bits * exponent > MaxBits)
                {
                    return null;
                }

                term *= exponent == 1 ? point[variable] : BigInteger.Pow(point[variable], exponent);
            }

            sum += term;
        }

        return _modulus.IsZero ? sum : sum.SymmetricMod(_modulus);
    }
}
