namespace Kronecker.Engine;

/// <summary>
/// A vector as a sum of cofactors times sources. Those are numbered from 0: first the generators, and then the earlier
/// recipes of the same list. Nothing is in lowest terms.
/// </summary>
internal sealed record Recipe(VectorValue Value, (int Source, PolynomialValue Cofactor)[] Parts);

/// <summary>
/// Writes the part of the trace that a target needs as recipes, without expanding it. Each step is done again with
/// tags, from the last, and says which earlier elements are needed in their turn.
/// </summary>
internal sealed class TraceExport(Completion completion, MonomialOrder order, Budget budget)
{
    private readonly MonomialTable _table = completion.Table;
    private readonly StepRepeater _steps = new(completion, budget);
    private readonly HashSet<int> _needed = [];

    // From the last to the first. For now their sources are the indices of elements.
    private readonly List<Recipe> _recipes = [];
    private readonly List<int> _elements = [];

    /// <summary>The recipes, from the tagged reduction of the target to zero. The target's is the last.</summary>
    public List<Recipe> Run(Reduction proof)
    {
        // The remainder's tags say 0 = d·target + Σ tag·pivot, and the first of them is d.
        (Matrix reduction, Row remainder) = proof;
        Add(reduction.Tags[0].Element, reduction, remainder, firstTag: 1, denominator: -remainder.Coefficients[0]);
        for (int step = completion.Steps.Count - 1; step >= 0; step--)
        {
            Explain(step);
        }

        _recipes.Reverse();
        _elements.Reverse();
        Dictionary<int, int> sources = [];
        for (int i = 0; i < _recipes.Count; i++)
        {
            foreach (ref (int Source, PolynomialValue Cofactor) part in _recipes[i].Parts.AsSpan())
            {
                part.Source = part.Source < completion.GeneratorCount ? part.Source : sources[part.Source];
            }

            sources[_elements[i]] = completion.GeneratorCount + i;
        }

        return _recipes;
    }

    private void Explain(int index)
    {
        Step step = completion.Steps[index];
        if (!Array.Exists(step.Found, element => _needed.Contains(element.Index)))
        {
            return;
        }

        (Matrix matrix, List<Row> rows) = _steps.Repeat(index);
        for (int i = rows.Count - 1; i >= 0; i--)
        {
            Element element = step.Found[i];
            if (_needed.Contains(element.Index))
            {
                // Over Q the row makes a multiple of the element.
                BigInteger multiple = rows[i].Coefficients[0] / element.Coefficients[0];
                Add(element, matrix, rows[i], matrix.TermCount(rows[i]), multiple);
            }
        }
    }

    /// <summary>Adds the recipe that a row's tags give, from one entry on, over a denominator.</summary>
    private void Add(Element element, Matrix matrix, Row row, int firstTag, BigInteger denominator)
    {
        SortedDictionary<int, List<(int Multiplier, int Entry)>> tagsBySource = [];
        for (int entry = firstTag; entry < row.Columns.Length; entry++)
        {
            (int multiplier, Element source) = matrix.Tags[row.Columns[entry] - matrix.Monomials.Length];
            if (!tagsBySource.TryGetValue(source.Index, out List<(int, int)>? tags))
            {
                tags = [];
                tagsBySource.Add(source.Index, tags);
            }

            tags.Add((multiplier, entry));
        }

        _needed.UnionWith(tagsBySource.Keys);
        (int, PolynomialValue)[] parts =
            [.. tagsBySource.Select(source => (source.Key, CofactorOf(source.Value, row.Coefficients, denominator)))];
        _recipes.Add(new Recipe(_table.Export(element, denominator: 1, order, budget), parts));
        _elements.Add(element.Index);
    }

    private PolynomialValue CofactorOf(
        List<(int Multiplier, int Entry)> tags, Coefficients coefficients, BigInteger denominator)
    {
        TermSum terms = new();
        foreach ((int multiplier, int entry) in tags)
        {
            BigInteger coefficient = coefficients[entry];
            budget.Spend(32 + coefficient.BitLength() / 32);
            terms.Add(denominator.Sign < 0 ? -coefficient : coefficient, _table.Powers(multiplier));
        }

        return new PolynomialValue(terms.Build(order), BigInteger.Abs(denominator));
    }
}
