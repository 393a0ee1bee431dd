namespace Kronecker.Engine;

/// <summary>
/// Expands the trace backwards from a target. The target is a combination of basis elements; step by step, from the
/// last, each element hands its cofactor down to those it was made from, until only the generators have one.
/// </summary>
internal sealed class CofactorExpansion(Completion completion, Budget budget)
{
    // A slice of the cofactors should fit the second cache, and so should a group's dense row.
    private const long DigitsInSlice = 1 << 16;
    private const long DigitsInGroup = 1 << 17;

    /// <summary>How much larger a group may grow while its uses do not fill a batch.</summary>
    private const int MaxGrowth = 32;

    private const int TermsInRun = 1 << 10;

    private static readonly DigitRow MinusOne = IntegerKernel.ToDigits([BigInteger.MinusOne]);

    private readonly MonomialTable _table = completion.Table;
    private readonly IntegerKernel _sums = new(completion.Kernel.Modulus);
    private readonly StepRepeater _steps = new(completion, budget);
    private readonly MonomialNumbering _numbering = new();
    private readonly TermList.Builder _terms = new();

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
        Debt whole = new(remainder, new Row([MonomialTable.One], MinusOne));
        HandDown(reduction, [whole], skippedTags: 1);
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

    /// <summary>Removes an element's cofactor and returns it; null if it is zero.</summary>
    private Row? Take(int element)
    {
        if (!_cofactors.TryGetValue(element, out Row? cofactor))
        {
            return null;
        }

        _cofactors.Remove(element);
        return cofactor.IsZero ? null : cofactor;
    }

    private void Undo(int index)
    {
        Step step = completion.Steps[index];
        if (!Array.Exists(step.Found, element => _cofactors.ContainsKey(element.Index)))
        {
            return;
        }

        (Matrix matrix, List<Row> recipes) = _steps.Repeat(index);
        bool makesMultiples = recipes.Where((recipe, i) => !MakesExactly(recipe, step.Found[i])).Any();
        if (makesMultiples)
        {
            ClearDenominators(step.Found, recipes);
        }

        List<Debt> debts = [];
        for (int i = 0; i < recipes.Count; i++)
        {
            if (Take(step.Found[i].Index) is { } cofactor)
            {
                debts.Add(new Debt(recipes[i], cofactor));
            }
        }

        if (debts.Count > 0)
        {
            HandDown(matrix, debts, skippedTags: 0);
        }

        matrix.Recycle();
    }

    private static bool MakesExactly(Row recipe, Element element) => recipe.Coefficients[0] == element.Coefficients[0];

    /// <summary>
    /// Over Q a recipe makes a multiple of its element. Divides the element's cofactor by that, over one denominator
    /// for all.
    /// </summary>
    private void ClearDenominators(Element[] found, List<Row> recipes)
    {
        Dictionary<int, BigInteger> multiples = [];
        for (int i = 0; i < found.Length; i++)
        {
            if (_cofactors.ContainsKey(found[i].Index))
            {
                multiples.Add(found[i].Index, recipes[i].Coefficients[0] / found[i].Coefficients[0]);
            }
        }

        BigInteger common = multiples.Values.Aggregate(BigInteger.One, Integers.Lcm);
        _denominator *= common;
        BigInteger content = _denominator;
        List<(int Element, BigInteger[] Values)> scaled = [];
        foreach (int element in _cofactors.Keys)
        {
            Row cofactor = _cofactors[element];
            BigInteger factor = multiples.TryGetValue(element, out BigInteger multiple) ? common / multiple : common;
            var values = new BigInteger[cofactor.Columns.Length];
            for (int i = 0; i < values.Length; i++)
            {
                budget.Spend(16 + _denominator.BitLength() / 8);
                values[i] = factor * cofactor.Coefficients[i];
                content = Integers.Gcd(content, values[i]);
            }

            scaled.Add((element, values));
        }

        _denominator /= content;
        foreach ((int element, BigInteger[] values) in scaled)
        {
            BigInteger[] lowest = Array.ConvertAll(values, value => value / content);
            _cofactors[element] = _cofactors[element] with { Coefficients = IntegerKernel.ToDigits(lowest) };
        }
    }

    /// <summary>For each tag t·u·g in a recipe, adds t·u times the recipe's cofactor to the cofactor of g.</summary>
    private void HandDown(Matrix matrix, List<Debt> debts, int skippedTags)
    {
        // The cofactors of one step share most monomials, so each multiplier meets their union just once.
        _numbering.Clear();
        debts.ForEach(debt => _numbering.Number(debt.Cofactor.Columns));
        int[] places = _numbering.Sort(_table, out int[] support);
        long digits = debts.Sum(debt => (long)debt.Cofactor.Coefficients.ToDigits().AllDigits.Length);
        int slices = (int)Math.Min(support.Length, 1 + digits / DigitsInSlice);

        var sharesByTag = new List<Share>?[matrix.Tags.Length];
        for (int i = 0; i < debts.Count; i++)
        {
            (Row recipe, Row cofactor) = debts[i];
            budget.Spend(recipe.Columns.Length + cofactor.Columns.Length);
            MonomialNumbering.Renumber(cofactor.Columns, places);
            DigitRow factors = recipe.Coefficients.ToDigits();
            Sliced sliced = new(i, cofactor, support.Length, slices);
            for (int entry = matrix.TermCount(recipe) + skippedTags; entry < recipe.Columns.Length; entry++)
            {
                ref List<Share>? shares = ref sharesByTag[recipe.Columns[entry] - matrix.Monomials.Length];
                shares ??= [];
                shares.Add(new Share(factors, entry, sliced));
            }
        }

        (List<Credit> credits, int[] products) = CreditsOf(matrix.Tags, sharesByTag, support);
        long digitsInTerm = 1 + digits / debts.Sum(debt => (long)debt.Cofactor.Columns.Length);
        List<Credit>?[] groups = Group(credits, DigitsInGroup / (DenseRow.Block + digitsInTerm));
        credits.Clear();
        bool worthSharing = digits * sharesByTag.Length > Workers.WorthSharing;
        Workers.While(0, groups.Length, worthSharing, budget, (i, own) =>
        {
            // A group holds its elements' earlier cofactors, which should be freed as soon as it is done.
            List<Credit> group = groups[i]!;
            groups[i] = null;
            List<Row> totals = CofactorSum.Totals(group, products, _sums, slices, own);
            lock (_cofactors)
            {
                for (int j = 0; j < totals.Count; j++)
                {
                    _cofactors[group[j].Element] = totals[j];
                }
            }

            return true;
        });
    }

    /// <summary>
    /// Gathers the tags by element, and lists every monomial of the sums. Elements share most of their multipliers, so
    /// each of those meets the support just once.
    /// </summary>
    private (List<Credit> Credits, int[] Products) CreditsOf(Multiple[] tags, List<Share>?[] sharesByTag, int[] support)
    {
        Dictionary<int, Credit> credits = [];
        Dictionary<int, int[]> placesByMultiplier = [];
        _numbering.Clear();
        for (int tag = 0; tag < tags.Length; tag++)
        {
            if (sharesByTag[tag] is not { } shares)
            {
                continue;
            }

            (int multiplier, Element element) = tags[tag];
            if (!credits.TryGetValue(element.Index, out Credit? credit))
            {
                credit = new Credit(element.Index, Take(element.Index));
                credits.Add(element.Index, credit);
                _numbering.Number(credit.Earlier?.Columns);
            }

            if (!placesByMultiplier.TryGetValue(multiplier, out int[]? places))
            {
                budget.Spend(4L * support.Length);
                places = new int[support.Length];
                _table.Multiply(multiplier, support, _table.Degree(support[0]), places);
                _numbering.Number(places);
                placesByMultiplier.Add(multiplier, places);
            }

            credit.Uses.Add(new Use(places, shares));
        }

        budget.Spend(8L * _numbering.Count);
        int[] placeOf = _numbering.Sort(_table, out int[] products);
        foreach (int[] places in placesByMultiplier.Values)
        {
            MonomialNumbering.Renumber(places, placeOf);
        }

        foreach (Credit credit in credits.Values)
        {
            MonomialNumbering.Renumber(credit.Earlier?.Columns, placeOf);
        }

        return ([.. credits.Values], products);
    }

    /// <summary>Gathers the credits into groups of about so many columns, or of enough uses to fill batches.</summary>
    private static List<Credit>[] Group(List<Credit> credits, long size)
    {
        List<List<Credit>> groups = [];
        long columns = 0;
        int uses = 0;
        foreach (Credit credit in credits)
        {
            bool isFull = uses >= UseBatch.Size ? columns >= size : columns >= MaxGrowth * size;
            if (groups.Count == 0 || isFull)
            {
                groups.Add([]);
                columns = 0;
                uses = 0;
            }

            groups[^1].Add(credit);
            columns += credit.Range().Count;
            uses += credit.Uses.Count;
        }

        return [.. groups];
    }

    private TermList Export(Row cofactor)
    {
        DigitRow digits = cofactor.Coefficients.ToDigits();
        var values = new BigInteger[cofactor.Columns.Length];
        int runs = (values.Length + TermsInRun - 1) / TermsInRun;
        Workers.While(0, runs, worthSharing: digits.AllDigits.Length > Workers.WorthSharing, budget, (run, own) =>
        {
            for (int i = run * TermsInRun; i < Math.Min(values.Length, (run + 1L) * TermsInRun); i++)
            {
                own.Spend(digits.Longest);
                values[i] = digits[i];
            }

            return true;
        });

        for (int i = 0; i < values.Length; i++)
        {
            budget.Spend(_table.Layout.Words);
            _terms.Add(values[i], _table.Powers(cofactor.Columns[i]));
        }

        return _terms.Take();
    }

    /// <summary>The tagged row that makes an element, and the cofactor that the element has to hand down.</summary>
    private readonly record struct Debt(Row Recipe, Row Cofactor);
}
