using Kronecker.Circuits;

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
        _generators = generators;
        _target = target;
        _modulus = modulus;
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
        for (uint guess = 0; guess < Guesses; guess++)
        {
            if (Try(variable => IsOneIn(guess, variable), budget) is { } point)
            {
                return point;
            }
        }

        return null;
    }

    /// <summary>
    /// Tries the point where just the variables of a lowest term of the remainder are 1: no other term survives there.
    /// </summary>
    public BigInteger[]? At(Power[] lowest, Budget budget) =>
        Try(variable => Monomials.ExponentOf(lowest, variable) > 0, budget);

    /// <summary>The first guess is all ones, and the others look random.</summary>
    private static bool IsOneIn(uint guess, int variable)
    {
        ulong bits = RandomBits.Mix(((ulong)guess << 32) | (uint)variable);
        return guess == 0 || bits >> 63 == 1;
    }

    private BigInteger[]? Try(Func<int, bool> isOne, Budget budget)
    {
        var point = new BigInteger[_definitions.Length];
        for (int i = _variables.Length - 1; i >= 0; i--)
        {
            int variable = _variables[i];
            if (_definitions[variable] is not { } gate)
            {
                point[variable] = isOne(variable) ? 1 : 0;
                continue;
            }

            // The variable is still 0, so its definition evaluates to the tail.
            if (Evaluate(gate, point, budget) is not { } tail)
            {
                return null;
            }

            point[variable] = -gate.Lead * tail;
        }

        bool refutes = Evaluate(_target, point, budget) is { IsZero: false }
            && Array.TrueForAll(_generators, generator => Evaluate(generator, point, budget) == 0);
        return refutes ? point : null;
    }

    /// <summary>The value at the point; null if it grows too large to be worth it.</summary>
    private BigInteger? Evaluate(TermList f, BigInteger[] point, Budget budget) =>
        PointValue.Of(f, point, _modulus, MaxBits, budget);
}
