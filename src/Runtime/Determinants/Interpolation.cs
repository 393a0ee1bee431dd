namespace Kronecker.Determinants;

/// <summary>A polynomial function of some entries, with proved bounds on its result.</summary>
/// <param name="Entries">The entries, over Z. A root counts as a variable.</param>
/// <param name="DegreeBound">A bound on a degree of the result, given how to take that degree of an entry.</param>
/// <param name="Bits">A bound on the length of its coefficients.</param>
/// <param name="StepsPerPoint">What the function costs.</param>
/// <param name="ValueModulo">The function of the entries' values modulo a prime, which it may overwrite.</param>
internal sealed record Formula(
    TermList[] Entries,
    Func<Func<TermList, long>, long> DegreeBound,
    long Bits,
    double StepsPerPoint,
    Func<int[], WordScalars, int> ValueModulo)
{
    /// <summary>A better bound on the total degree, if there is one.</summary>
    public long TotalDegree { get; init; } = long.MaxValue;

    /// <summary>The bits in the Euclidean length of a row of 1-norms, for Hadamard's bound.</summary>
    public static long BitsOfRow(IEnumerable<TermList> row)
    {
        BigInteger squares = 0;
        foreach (TermList entry in row)
        {
            BigInteger norm = entry.Coefficients.ToArray().Aggregate(BigInteger.Zero, (a, c) => a + BigInteger.Abs(c));
            squares += norm * norm;
        }

        return (squares.BitLength() + 1) / 2;
    }
}

/// <summary>
/// Collins's modular method: the values on a grid modulo primes, interpolated and combined. It suits few variables.
/// </summary>
internal sealed class Interpolation
{
    private const int MaxBoxSize = 1 << 25;
    private const int MaxVariables = 24;
    private const int BitsPerPrime = 30;
    private const int StepsPerCoefficient = 48;

    private readonly Formula _formula;
    private readonly RingArithmetic _ring;
    private readonly int[] _variables;
    private readonly int[] _bounds = [];
    private readonly int _total;
    private readonly int? _ownPrime;

    public Interpolation(Formula formula, RingArithmetic ring)
    {
        _formula = formula;
        _ring = ring;
        _variables = Occurrence.Variables(formula.Entries);
        if (_variables.Length > MaxVariables)
        {
            return;
        }

        long total = Math.Min(formula.TotalDegree, formula.DegreeBound(entry => Math.Max(0, entry.Degree)));
        long BoundIn(int variable) => Math.Min(total, formula.DegreeBound(f => Math.Max(0, f.DegreeIn(variable))));
        long[] bounds = Array.ConvertAll(_variables, BoundIn);
        double box = bounds.Aggregate(1.0, (size, bound) => size * (bound + 1));
        if (box > MaxBoxSize)
        {
            return;
        }

        _bounds = Array.ConvertAll(bounds, bound => (int)bound);
        _total = (int)Math.Min(total, bounds.Sum());
        CoefficientRing ground = ring.Coefficients.Ground;
        bool hasPoints = ground.IsField && ground.Characteristic > bounds.DefaultIfEmpty().Max();
        _ownPrime = hasPoints && ground.Characteristic <= int.MaxValue ? (int)ground.Characteristic : null;

        double simplex = Enumerable.Range(1, bounds.Length).Aggregate(1.0, (size, k) => size * (_total + k) / k);
        double evaluation = formula.Entries.Sum(entry => 2.0 + entry.Count + entry.Powers.Length);
        double perPoint = formula.StepsPerPoint + evaluation + 2 * bounds.Sum() + StepsPerCoefficient;
        Steps = PrimeCount * Math.Min(box, simplex) * perPoint;
    }

    /// <summary>What <see cref="Run"/> will take; infinite if the grid is too large.</summary>
    public double Steps { get; } = double.PositiveInfinity;

    private long PrimeCount => _ownPrime is null ? (_formula.Bits + 1) / BitsPerPrime + 1 : 1;

    public PolynomialValue Run(Budget budget)
    {
        Grid grid = new(_bounds, _total);
        int[] used = [.. grid.Points().Select(point => point.Cell)];
        int[] cells = budget.NewArray<int>(grid.BoxSize);
        Footprint.Check((double)used.Length * Footprint.OfTerm(BitsPerPrime * PrimeCount, variables: 0));
        ChineseRemainders coefficients = new(used.Length, budget);
        for (int index = 0; index < PrimeCount; index++)
        {
            int prime = _ownPrime ?? Primes.Word(index);
            Evaluate(grid, cells, new WordScalars(prime), budget);
            grid.Interpolate(cells, prime, budget);
            coefficients.Add(Array.ConvertAll(used, cell => cells[cell]), prime);
        }

        TermSum sum = new();
        IEnumerable<int[]> exponents = grid.Points().Select(point => point.Point);
        foreach ((int[] point, BigInteger coefficient) in exponents.Zip(coefficients.Values, ValueTuple.Create))
        {
            budget.Spend(StepsPerCoefficient);
            if (!coefficient.IsZero)
            {
                Power[] powers = Monomials.FromExponents(point);
                sum.Add(coefficient, Array.ConvertAll(powers, p => p with { Variable = _variables[p.Variable] }));
            }
        }

        return _ring.Normalize(sum.Build(_ring.Order), 1);
    }

    private void Evaluate(Grid grid, int[] cells, WordScalars field, Budget budget)
    {
        WordEvaluator evaluator = new(_formula.Entries, _variables, field, budget);
        int[] values = new int[_formula.Entries.Length];
        foreach ((int cell, int[] point) in grid.Points())
        {
            evaluator.Evaluate(point, values);
            budget.Spend((long)_formula.StepsPerPoint);
            cells[cell] = _formula.ValueModulo(values, field);
        }
    }
}
