namespace Kronecker.Classical;

/// <summary>
/// The paper's system (S): a maximal minor δ, and the equations times its adjugate, so that each reads δ·y + Σ c·y' = d
/// for one bound unknown y and the free ones y'.
/// </summary>
internal sealed class CramerForm
{
    private const int StepsPerEntry = 64;

    private readonly RingArithmetic _ring;
    private readonly LinearSystem _system;

    /// <summary>
    /// Bareiss's elimination, whose entries are minors. Always pivoting on an entry of least valuation at
    /// <paramref name="prime"/> ends with a minor of least valuation, with no search over all of them.
    /// </summary>
    public CramerForm(RingArithmetic ring, LinearSystem system, BigInteger prime, Budget budget)
    {
        _ring = ring;
        _system = system;
        Rows = [.. system.Rows.Select(row => row.AsSpan().ToArray())];
        long started = budget.Spent;
        while (NextPivot(prime) is var (row, column))
        {
            foreach (PolynomialValue[] other in Rows.Where((_, i) => i != row))
            {
                PolynomialValue factor = other[column];
                for (int j = 0; j < other.Length; j++)
                {
                    budget.Spend(StepsPerEntry);
                    system.CheckProgress(budget.Spent - started);
                    PolynomialValue diagonal = ring.Multiply(Rows[row][column], other[j], budget);
                    PolynomialValue antidiagonal = ring.Multiply(factor, Rows[row][j], budget);
                    PolynomialValue minor = ring.Subtract(diagonal, antidiagonal);
                    other[j] = minor.IsZero ? minor : ring.Divide(minor, Minor, budget)!.Value;
                }
            }

            Minor = Rows[row][column];
            Pivots.Add((row, column));
        }
    }

    public PolynomialValue[][] Rows { get; }

    public PolynomialValue Minor { get; } = TermList.One;

    /// <summary>Each independent equation, with its bound unknown.</summary>
    public List<(int Row, int Column)> Pivots { get; } = [];

    public IEnumerable<int> FreeUnknowns =>
        Enumerable.Range(0, _system.Unknowns).Except(Pivots.Select(pivot => pivot.Column));

    /// <summary>The paper's condition (NC): b does not raise the rank.</summary>
    public bool IsConsistent => Rows
        .Where((_, i) => !Pivots.Exists(pivot => pivot.Row == i))
        .All(row => Array.TrueForAll(row, entry => entry.IsZero));

    /// <summary>The solutions of Ay = 0 that have δ at one free unknown and 0 at the others.</summary>
    public IEnumerable<VectorValue> SpecialSolutions => FreeUnknowns.Select(SpecialSolution);

    /// <summary>A column's entries, each placed at its equation's bound unknown.</summary>
    public VectorValue Column(int column)
    {
        PolynomialValue[] entries = [.. VectorValue.Zero(_system.Unknowns)];
        foreach ((int row, int bound) in Pivots)
        {
            entries[bound] = Rows[row][column];
        }

        return new VectorValue(entries);
    }

    private VectorValue SpecialSolution(int free)
    {
        PolynomialValue[] solution = [.. Column(free).Select(_ring.Negate)];
        solution[free] = Minor;
        return new VectorValue(solution);
    }

    /// <summary>Of the entries of least valuation that are left, the simplest; null if all are zero.</summary>
    private (int Row, int Column)? NextPivot(BigInteger prime)
    {
        int Valuation(TermList entry) => prime.IsZero ? 0 : Factors.Split(entry.Content(), prime).Exponent;
        IEnumerable<int> unusedRows = Enumerable.Range(0, Rows.Length).Except(Pivots.Select(pivot => pivot.Row));
        IEnumerable<(int Row, int Column)?> candidates =
            from row in unusedRows
            from column in FreeUnknowns
            let entry = Rows[row][column].Numerator
            where !entry.IsZero
            orderby Valuation(entry), entry.Degree, entry.Count, entry.Bits()
            select ((int, int)?)(row, column);
        return candidates.FirstOrDefault();
    }
}
