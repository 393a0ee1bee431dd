namespace Kronecker.Engine;

/// <summary>
/// Expands the trace backwards from a target. The target is a combination of basis elements; step by step, from the
/// last, each element hands its cofactor down to those it was made from, until only the generators have one.
/// </summary>
internal sealed class CofactorExpansion(Completion completion, Budget budget)
{
    // A slice of the cofactors should fit the second cache, and a group's dense row the workspace that is kept.
    private const long DigitsInSlice = 1 << 16;
    private const long DigitsInGroup = 1 << 20;

    private static readonly DigitRow MinusOne = IntegerKernel.ToDigits([BigInteger.MinusOne]);

    private readonly MonomialTable _table = completion.Table;
    private readonly IntegerKernel _sums = new(completion.Kernel.Modulus);
    private readonly MonomialNumbering _numbering = new();

    // By element index. The columns of these rows are multipliers of the table, largest first.
    private readonly Dictionary<int, Row> _cofactors = [];
    private BigInteger _denominator;

    /// <summary>The generators' cofactors, from the tagged reduction of the target to zero.</summary>
    public VectorValue Run(Reduction proof, MonomialOrder order)
    {
        (Matrix reduction, Row remainder) = proof;

        // The remainder's tags say 0 = d·target + Σ tag·pivot. The first of them is the target's own, d, which is 1
        // except over Q.
        _denominator = remainder.Coefficients[0];
        HandDown(reduction, [(remainder, new Row([MonomialTable.One], MinusOne))], skippedTags: 1);
        for (int i = completion.Steps.Count - 1; i >= 0; i--)
        {
            Undo(i);
        }

        var cofactors = new PolynomialValue[completion.GeneratorCount];
        for (int i = 0; i < cofactors.Length; i++)
        {
            TermList terms = Take(i) is { } cofactor ? _table.Reorder(Export(cofactor), order) : TermList.Zero;
            cofactors[i] = new PolynomialValue(terms, _denominator);
        }

        return new VectorValue(cofactors);
    }

    private Row? Take(int element) => _cofactors.TryGetValue(element, out Row? cofactor) && _cofactors.Remove(element) && !cofactor.IsZero
        ? cofactor
        : null;

    private void Undo(int index)
    {
        Step step = completion.Steps[index];
        if (!Array.Exists(step.Found, element => _cofactors.ContainsKey(element.Index)))
        {
            return;
        }

        Matrix matrix = completion.Rebuild(index, tagged: true, budget);
        List<Row> recipes = completion.Kernel.Echelonize(matrix, budget).Pivots;
        if (recipes.Where((recipe, i) => recipe.Coefficients[0] != step.Found[i].Coefficients[0]).Any())
        {
            ClearDenominators(step.Found, recipes);
        }

        List<(Row, Row)> debts = [];
        for (int i = 0; i < recipes.Count; i++)
        {
            if (Take(step.Found[i].Index) is { } cofactor)
            {
                debts.Add((recipes[i], cofactor));
            }
        }

        if (debts.Count > 0)
        {
            HandDown(matrix, debts, skippedTags: 0);
        }
    }

    /// <summary>
    /// Over Q a recipe makes a multiple of its element. Divides the element's cofactor by that, over one denominator
    /// for all.
    /// </summary>
    private void ClearDenominators(Element[] found, List<Row> recipes)
    {
        var multiples = found.Zip(recipes, (element, recipe) => (element.Index, Factor: recipe.Coefficients[0] / element.Coefficients[0]))
            .Where(pair => _cofactors.ContainsKey(pair.Index))
            .ToDictionary(pair => pair.Index, pair => pair.Factor);
        BigInteger common = multiples.Values.Aggregate(BigInteger.One, Integers.Lcm), content = _denominator *= common;
        Dictionary<int, BigInteger[]> scaled = [];
        foreach (KeyValuePair<int, Row> cofactor in _cofactors)
        {
            BigInteger factor = multiples.TryGetValue(cofactor.Key, out BigInteger multiple) ? common / multiple : common;
            BigInteger[] values = scaled[cofactor.Key] = new BigInteger[cofactor.Value.Columns.Length];
            for (int i = 0; i < values.Length; i++)
            {
                budget.Spend(16 + _denominator.BitLength() / 8);
                content = Integers.Gcd(content, values[i] = factor * cofactor.Value.Coefficients[i]);
            }
        }

        _denominator /= content;
        foreach (KeyValuePair<int, BigInteger[]> values in scaled)
        {
            _cofactors[values.Key] = _cofactors[values.Key] with
            {
                Coefficients = IntegerKernel.ToDigits(
                Array.ConvertAll(values.Value, value => value / content))
            };
        }
    }

    /// <summary>For each tag t·u·g in a recipe, adds t·u times the recipe's cofactor to the cofactor of g.</summary>
    private void HandDown(Matrix matrix, List<(Row Recipe, Row Cofactor)> debts, int skippedTags)
    {
        // The cofactors of one step share most monomials, so each multiplier meets their union just once.
        _numbering.Clear();
        debts.ForEach(debt => _numbering.Number(debt.Cofactor.Columns));
        int[] places = _numbering.Sort(_table, out int[] support);
        long digits = debts.Sum(debt => (long)debt.Cofactor.Coefficients.ToDigits().AllDigits.Length);
        int slices = (int)Math.Min(support.Length, 1 + digits / DigitsInSlice);

        var shares = new List<Share>?[matrix.Tags.Length];
        foreach ((Row recipe, Row cofactor) in debts)
        {
            budget.Spend(recipe.Columns.Length + cofactor.Columns.Length);
            MonomialNumbering.Renumber(cofactor.Columns, places);
            (DigitRow factors, Sliced debt) = (recipe.Coefficients.ToDigits(), Sliced.Of(cofactor, support.Length, slices));
            for (int entry = matrix.TermCount(recipe) + skippedTags; entry < recipe.Columns.Length; entry++)
            {
                (shares[recipe.Columns[entry] - matrix.Monomials.Length] ??= []).Add(new Share(factors, entry, debt));
            }
        }

        List<Credit>?[] groups = Group(matrix.Tags, shares, size: (int)(DigitsInGroup * debts.Count / (digits + 1)));
        Workers.While(0, groups.Length, digits * shares.Length > Workers.WorthSharing, budget, (i, own) =>
        {
            (List<Credit> credits, groups[i]) = (groups[i]!, null);
            CofactorSum sum = new(credits, support);
            lock (_numbering)
            {
                sum.Place(_table, _numbering, own);
            }

            List<Row> totals = sum.Totals(_sums, slices, own);
            lock (_numbering)
            {
                for (int j = 0; j < totals.Count; j++)
                {
                    _cofactors[credits[j].Element] = totals[j];
                }
            }

            return true;
        });
    }

    /// <summary>
    /// Gathers the tags by element, and the elements into groups of about <paramref name="size"/> tags.
    /// </summary>
    private List<Credit>[] Group(Multiple[] tags, List<Share>?[] shares, int size)
    {
        Dictionary<int, Credit> credits = [];
        for (int tag = 0; tag < tags.Length; tag++)
        {
            if (shares[tag] is { } list && tags[tag].Element.Index is var element)
            {
                (credits.TryGetValue(element, out Credit? credit) ? credit : credits[element] = new(element, Take(element), [])).Uses.Add(
                    (tags[tag].Multiplier, list));
            }
        }

        List<List<Credit>> groups = [];
        int filled = size;
        foreach (Credit credit in credits.Values)
        {
            if (filled >= size)
            {
                filled = 0;
                groups.Add([]);
            }

            groups[^1].Add(credit);
            filled += credit.Uses.Count;
        }

        return [.. groups];
    }

    private TermList Export(Row cofactor)
    {
        TermList.Builder terms = new(cofactor.Columns.Length);
        for (int i = 0; i < cofactor.Columns.Length; i++)
        {
            budget.Spend(((DigitRow)cofactor.Coefficients).Longest + _table.Layout.Words);
            terms.Add(cofactor.Coefficients[i], _table.Powers(cofactor.Columns[i]));
        }

        return terms.Build();
    }
}
