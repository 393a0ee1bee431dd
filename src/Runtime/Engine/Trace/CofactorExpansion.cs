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

    // By element index. The columns of these rows are multipliers of the table, largest first.
    private readonly Dictionary<int, Row> _cofactors = [];
    private BigInteger _denominator;

    /// <summary>The generators' cofactors, from the tagged matrix in which the target was reduced to <paramref name="remainder"/>.</summary>
    public Fraction[] Run(Matrix reduction, Row remainder, MonomialOrder order)
    {
        // The remainder's tags say 0 = d·target + Σ tag·pivot. The first of them is the target's own, d, which is 1 except over Q.
        _denominator = remainder.Coefficients[0];
        HandDown(reduction, [(remainder, new Row([MonomialTable.One], MinusOne))], skippedTags: 1);
        for (int i = completion.Steps.Count - 1; i >= 0; i--)
        {
            Undo(completion.Steps[i]);
        }

        var cofactors = new Fraction[completion.GeneratorCount];
        for (int i = 0; i < cofactors.Length; i++)
        {
            cofactors[i] = new Fraction(Take(i) is { } cofactor ? _table.Reorder(Export(cofactor), order) : TermList.Zero, _denominator);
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
        if (completion.Kernel is RationalKernel)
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

        HandDown(matrix, debts, skippedTags: 0);
    }

    /// <summary>Over Q a recipe makes a multiple of its element. Divides the element's cofactor by that, over one denominator for all.</summary>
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
            _cofactors[values.Key] = _cofactors[values.Key] with { Coefficients = IntegerKernel.ToDigits(Array.ConvertAll(values.Value, value => value / content)) };
        }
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

        Dictionary<int, CofactorSum> sums = [];
        for (int tag = 0; tag < shares.Length; tag++)
        {
            if (shares[tag] is { } list)
            {
                (int multiplier, Element element) = matrix.Tags[tag];
                (sums.TryGetValue(element.Index, out CofactorSum? sum) ? sum : sums[element.Index] = new(Take(element.Index))).Add(multiplier, list);
            }
        }

        int[] support = _numbering.ToArray();
        KeyValuePair<int, CofactorSum>[] pending = [.. sums];
        Workers.While(0, pending.Length, (long)support.Length * shares.Length > Workers.WorthSharing, budget, (i, own) =>
        {
            lock (_numbering)
            {
                pending[i].Value.Place(_table, _numbering, support, own);
            }

            Row total = pending[i].Value.Total(_sums, own);
            lock (_numbering)
            {
                _cofactors[pending[i].Key] = total;
            }

            return true;
        });
    }

    private TermList Export(Row cofactor)
    {
        TermList.Builder terms = new(cofactor.Columns.Length);
        for (int i = 0; i < cofactor.Columns.Length; i++)
        {
            budget.Spend(((DigitRow)cofactor.Coefficients).Longest + _table.Layout.Variables.Length);
            terms.Add(cofactor.Coefficients[i], _table.Powers(cofactor.Columns[i]));
        }

        return terms.Build();
    }
}
