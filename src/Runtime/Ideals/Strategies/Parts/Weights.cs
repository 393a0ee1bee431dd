namespace Kronecker.Planning;

/// <summary>
/// Weights for the variables under which some generators are more nearly homogeneous, and so have a smaller basis.
/// Giving v the weight w is the same as writing v^w for it, which changes no answer, so the engine needs no weights of
/// its own.
/// </summary>
internal sealed class Weights
{
    // Those above 1, by variable.
    private readonly Dictionary<int, int> _weights = [];
    private readonly MonomialOrder _order;

    private Weights(MonomialOrder order) => _order = order;

    /// <summary>
    /// Raises the weight of each variable in turn, as far as it can go without raising the degree of a generator. So in
    /// x - t³, x weighs 3. Null if none can be raised. Terms are stored in <paramref name="order"/>.
    /// </summary>
    public static Weights? Find(VectorList generators, MonomialOrder order, Budget budget)
    {
        // For each term, how far it lies below its generator's degree; and for each variable, the terms that hold it.
        List<int> slack = [];
        SortedDictionary<int, List<(int Term, int Exponent)>> uses = [];
        foreach (VectorValue generator in generators)
        {
            int degree = generator.Degree;
            foreach (PolynomialValue entry in generator)
            {
                budget.Spend(8L * entry.Numerator.Powers.Length);
                for (int i = 0; i < entry.Numerator.Count; i++)
                {
                    Monomial monomial = entry.Numerator.Monomial(i).WithoutRoot();
                    Record(monomial, slack.Count, uses);
                    slack.Add(degree - (int)monomial.Degree());
                }
            }
        }

        Weights weights = new(order);
        foreach (KeyValuePair<int, List<(int Term, int Exponent)>> variable in uses)
        {
            int rise = variable.Value.Min(use => slack[use.Term] / use.Exponent);
            if (rise > 0)
            {
                weights._weights.Add(variable.Key, 1 + rise);
                variable.Value.ForEach(use => slack[use.Term] -= rise * use.Exponent);
            }
        }

        return weights._weights.Count > 0 ? weights : null;
    }

    /// <summary>The vector with v^w for each variable v.</summary>
    public VectorValue Apply(VectorValue vector) =>
        Rewrite(vector, (exponent, weight) => LimitExceededException.CheckDegree((long)exponent * weight));

    /// <summary>The inverse of <see cref="Apply"/>. The engine never leaves the powers that it was given.</summary>
    public VectorValue Remove(VectorValue vector) => Rewrite(vector, (exponent, weight) => exponent / weight);

    private static void Record(Monomial monomial, int term, SortedDictionary<int, List<(int, int)>> uses)
    {
        foreach (Power power in monomial)
        {
            if (!uses.TryGetValue(power.Variable, out List<(int, int)>? terms))
            {
                terms = [];
                uses.Add(power.Variable, terms);
            }

            terms.Add((term, power.Exponent));
        }
    }

    private VectorValue Rewrite(VectorValue vector, Func<int, int, int> exponentFor)
    {
        Power Rewritten(Power power) => _weights.TryGetValue(power.Variable, out int weight)
            ? power with { Exponent = exponentFor(power.Exponent, weight) }
            : power;

        return vector.Map(entry =>
        {
            TermSum sum = new();
            for (int i = 0; i < entry.Numerator.Count; i++)
            {
                Power[] monomial = Array.ConvertAll(entry.Numerator.Monomial(i).ToArray(), Rewritten);
                sum.Add(entry.Numerator.Coefficient(i), monomial);
            }

            return entry with { Numerator = sum.Build(_order) };
        });
    }
}
