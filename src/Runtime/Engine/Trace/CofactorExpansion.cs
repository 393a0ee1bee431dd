namespace Kronecker.Engine;

/// <summary>
/// Expands the trace backwards from a target. The target is a combination of basis elements; step by step, from the last,
/// each element hands its cofactor down to those it was made from, until only the generators have one.
/// </summary>
internal sealed class CofactorExpansion(Completion completion, Budget budget)
{
    private static readonly DigitRow MinusOne = IntegerKernel.ToDigits([BigInteger.MinusOne]);

    private readonly MonomialTable _table = completion.Table;
    private readonly IntegerKernel _sums = completion.Kernel as IntegerKernel ?? new IntegerKernel(completion.Kernel.Modulus);
    private readonly MonomialNumbering _numbering = new();

    // By element index. The columns of these rows are multipliers of the table, in no order.
    private readonly Dictionary<int, Row> _cofactors = [];

    /// <summary>The generators' cofactors, from the tagged matrix in which the target was reduced to <paramref name="remainder"/>.</summary>
    public TermList[] Run(Matrix reduction, Row remainder, MonomialOrder order)
    {
        // The remainder's tags say 0 = target + Σ tag·pivot. The first of them is the target's own.
        HandDown(reduction, [(remainder, new Row([MonomialTable.One], MinusOne))], skippedTags: 1);
        for (int i = completion.Steps.Count - 1; i >= 0; i--)
        {
            Undo(completion.Steps[i]);
        }

        var cofactors = new TermList[completion.GeneratorCount];
        for (int i = 0; i < cofactors.Length; i++)
        {
            cofactors[i] = Take(i) is { } cofactor ? _table.Reorder(Export(cofactor), order) : TermList.Zero;
        }

        return cofactors;
    }

    private Row? Take(int element) => _cofactors.TryGetValue(element, out Row? cofactor) && _cofactors.Remove(element) && !cofactor.IsZero
        ? cofactor
        : null;

    private void Undo(Step step)
    {
        if (!Array.Exists(step.Found, element => _cofactors.ContainsKey(element.Index)))
        {
            return;
        }

        Matrix matrix = completion.Builder.Build(step.UsefulRows, step.Rule, tagged: true, budget);
        List<Row> recipes = completion.Kernel.Echelonize(matrix, budget).Pivots;
        List<(Row, Row)> debts = [];
        for (int i = 0; i < recipes.Count; i++)
        {
            if (Take(step.Found[i].Index) is { } cofactor)
            {
                debts.Add((recipes[i], cofactor));
            }
        }

        HandDown(matrix, debts, skippedTags: 0);
    }

    /// <summary>For each tag t·u·g in a recipe, adds t·u times the recipe's cofactor to the cofactor of g.</summary>
    private void HandDown(Matrix matrix, List<(Row Recipe, Row Cofactor)> debts, int skippedTags)
    {
        // The cofactors of one step share most monomials, so each multiplier meets their union just once.
        _numbering.Clear();
        var shares = new List<Share>?[matrix.Tags.Length];
        foreach ((Row recipe, Row cofactor) in debts)
        {
            _numbering.Number(cofactor.Columns);
            DigitRow factors = recipe.Coefficients.ToDigits();
            budget.Spend(recipe.Columns.Length + cofactor.Columns.Length);
            for (int entry = matrix.TermCount(recipe) + skippedTags; entry < recipe.Columns.Length; entry++)
            {
                (shares[recipe.Columns[entry] - matrix.Monomials.Length] ??= []).Add(new Share(factors, entry, cofactor));
            }
        }

        Dictionary<int, List<(int Multiplier, List<Share> Shares)>> byElement = [];
        for (int tag = 0; tag < shares.Length; tag++)
        {
            if (shares[tag] is { } list)
            {
                (int multiplier, Element element) = matrix.Tags[tag];
                (byElement.TryGetValue(element.Index, out var uses) ? uses : byElement[element.Index] = []).Add((multiplier, list));
            }
        }

        int[] support = _numbering.ToArray();
        foreach (var uses in byElement)
        {
            _cofactors[uses.Key] = Sum(Take(uses.Key), uses.Value, support);
        }
    }

    private Row Sum(Row? earlier, List<(int Multiplier, List<Share> Shares)> uses, int[] support)
    {
        _numbering.Clear();
        _numbering.Number(earlier?.Columns);
        int topDegree = 0;
        foreach (int monomial in support)
        {
            topDegree = Math.Max(topDegree, _table.Degree(monomial));
        }

        int[][] places = new int[uses.Count][];
        for (int i = 0; i < uses.Count; i++)
        {
            budget.Spend(4L * support.Length);
            _table.Multiply(uses[i].Multiplier, support, topDegree, places[i] = new int[support.Length]);
            _numbering.Number(places[i]);
        }

        RowReducer sum = _sums.Rent(_numbering.Count, budget);
        if (earlier is not null)
        {
            sum.Add([1], earlier.Columns, (DigitRow)earlier.Coefficients);
        }

        int[] columns = new int[support.Length];
        for (int i = 0; i < uses.Count; i++)
        {
            foreach ((DigitRow factors, int entry, Row cofactor) in uses[i].Shares)
            {
                for (int term = 0; term < cofactor.Columns.Length; term++)
                {
                    columns[term] = places[i][cofactor.Columns[term]];
                }

                sum.Add(factors.DigitsOf(entry), columns.AsSpan(0, cofactor.Columns.Length), (DigitRow)cofactor.Coefficients);
            }
        }

        Row total = sum.Drain(pivots: null);
        sum.Return();
        foreach (ref int column in total.Columns.AsSpan())
        {
            column = _numbering[column];
        }

        return total;
    }

    private TermList Export(Row cofactor)
    {
        _numbering.Clear();
        int[] sorted = [.. cofactor.Columns];
        _numbering.Number(cofactor.Columns);
        _table.Sort(sorted);
        TermList.Builder terms = new(sorted.Length);
        foreach (int monomial in sorted)
        {
            budget.Spend(((DigitRow)cofactor.Coefficients).Longest + _table.Layout.Variables.Length);
            terms.Add(cofactor.Coefficients[_numbering.Number(monomial)], _table.Powers(monomial));
        }

        return terms.Build();
    }

    /// <summary>One entry of a recipe, and the cofactor of the element that the recipe makes.</summary>
    private readonly record struct Share(DigitRow Factors, int Entry, Row Cofactor);
}
