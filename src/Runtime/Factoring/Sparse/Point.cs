namespace Kronecker.Factoring;

/// <summary>Values for some variables. The others count as 1.</summary>
internal sealed class Point<T>(Dense<T> ring)
{
    private const int TabledPowers = 64;

    private T[]?[] _powers = [];

    public T this[int variable]
    {
        get => _powers[variable]![1];
        set
        {
            Arrays.Reserve(ref _powers, variable + 1);
            _powers[variable] = [ring.Scalars.One, value];
        }
    }

    public static Point<T> Random(Dense<T> ring, IEnumerable<int> variables, RandomBits random)
    {
        Point<T> point = new(ring);
        foreach (int variable in variables)
        {
            point[variable] = ring.Scalars.RandomUnit(random);
        }

        return point;
    }

    /// <summary>The same values, for these variables alone.</summary>
    public Point<T> Only(IEnumerable<int> variables)
    {
        Point<T> point = new(ring) { _powers = new T[_powers.Length][] };
        foreach (int variable in variables)
        {
            point._powers[variable] = _powers[variable];
        }

        return point;
    }

    /// <summary>The value of a term.</summary>
    public T Times(T coefficient, Power[] monomial)
    {
        Scalars<T> scalars = ring.Scalars;
        ring.Budget.Spend(1 + 2L * monomial.Length * scalars.Cost);
        foreach ((int variable, int exponent) in monomial)
        {
            if (variable >= _powers.Length || _powers[variable] is not { } powers)
            {
                continue;
            }

            if (exponent >= powers.Length && exponent < TabledPowers)
            {
                powers = scalars.PowersOf(powers[1], 2 * exponent);
                _powers[variable] = powers;
            }

            T power = exponent < powers.Length ? powers[exponent] : scalars.Pow(powers[1], exponent);
            coefficient = scalars.Multiply(coefficient, power);
        }

        return coefficient;
    }
}
