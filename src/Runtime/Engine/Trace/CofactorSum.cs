namespace Kronecker.Engine;

/// <summary>One entry of a recipe, and the cofactor of the element that the recipe makes.</summary>
internal readonly record struct Share(DigitRow Factors, int Entry, Row Cofactor);

/// <summary>All that one step adds to the cofactor of one element, summed in a single dense row.</summary>
/// <param name="earlier">The element's cofactor so far, whose columns are monomials.</param>
internal sealed class CofactorSum(Row? earlier)
{
    private readonly List<(int Multiplier, List<Share> Shares)> _uses = [];
    private int[][] _places = [];
    private int[] _monomials = [];

    /// <summary>Adds the multiplier times each share. The columns of the shares' cofactors index the step's support.</summary>
    public void Add(int multiplier, List<Share> shares) => _uses.Add((multiplier, shares));

    /// <summary>Finds the column of every product. This is the only part that touches the table.</summary>
    public void Place(MonomialTable table, MonomialNumbering numbering, int[] support, Budget budget)
    {
        int topDegree = 0;
        foreach (int monomial in support)
        {
            topDegree = Math.Max(topDegree, table.Degree(monomial));
        }

        numbering.Clear();
        numbering.Number(earlier?.Columns);
        _places = new int[_uses.Count][];
        for (int i = 0; i < _uses.Count; i++)
        {
            budget.Spend(4L * support.Length);
            table.Multiply(_uses[i].Multiplier, support, topDegree, _places[i] = new int[support.Length]);
            numbering.Number(_places[i]);
        }

        int[] columnOf = numbering.Sort(table, out _monomials);
        foreach (int[] columns in (int[][])[.. _places, earlier?.Columns ?? []])
        {
            MonomialNumbering.Renumber(columns, columnOf);
        }
    }

    public Row Total(IntegerKernel kernel, Budget budget)
    {
        RowReducer sum = kernel.Rent(_monomials.Length, budget);
        if (earlier is not null)
        {
            sum.Add([1], earlier.Columns, (DigitRow)earlier.Coefficients);
        }

        int[] columns = new int[_places[0].Length];
        for (int i = 0; i < _uses.Count; i++)
        {
            foreach ((DigitRow factors, int entry, Row cofactor) in _uses[i].Shares)
            {
                Span<int> placed = columns.AsSpan(0, cofactor.Columns.Length);
                cofactor.Columns.CopyTo(placed);
                MonomialNumbering.Renumber(placed, _places[i]);
                sum.Add(factors.DigitsOf(entry), placed, (DigitRow)cofactor.Coefficients);
            }
        }

        Row total = sum.Drain(pivots: null);
        sum.Return();
        MonomialNumbering.Renumber(total.Columns, _monomials);
        (earlier, _places) = (null, []);
        return total;
    }
}
