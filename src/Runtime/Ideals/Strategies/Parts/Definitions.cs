namespace Kronecker.Planning;

/// <summary>
/// The generators of an ideal, split into those that define a variable and the rest, which then lack those variables. A
/// generator u·v + (terms without v), for a unit u, defines v over any ring.
/// </summary>
internal sealed class Definitions
{
    private readonly Workspace _span;

    // A value may hold variables that were defined after it, until it is next needed.
    private readonly Dictionary<int, PolynomialValue> _values = [];

    /// <summary>
    /// Finds the definitions. <paramref name="choose"/> picks among the variables that a generator could define.
    /// </summary>
    public Definitions(Workspace span, Func<TermList, List<int>, int?> choose, Budget budget)
    {
        _span = span;

        // Short generators first, as their values spoil the others least.
        List<TermList> rest = [.. span.Polynomials().OrderBy(generator => generator.Count)];
        int before = -1;
        while (_values.Count > before)
        {
            before = _values.Count;
            List<TermList> left = [];
            foreach (TermList given in rest)
            {
                TermList generator = Apply(given, budget).Numerator;
                if (!generator.IsZero && !TryDefine(generator, choose, budget))
                {
                    left.Add(generator);
                }
            }

            rest = left;
        }

        Rest = _values.Count == 0 ? span : span.With([.. rest.Select(VectorValue (generator) => [generator])]);
    }

    public Workspace Rest { get; }

    public IEnumerable<int> Variables => _values.Keys;

    public bool IsEmpty => _values.Count == 0;

    /// <summary>Whether some definition is not linear.</summary>
    public bool IsCurved { get; private set; }

    /// <summary>The polynomial with each defined variable replaced by its value.</summary>
    public PolynomialValue Apply(PolynomialValue f, Budget budget)
    {
        Stack<int> pending = new(DefinedIn(f, budget));
        if (pending.Count == 0)
        {
            return f;
        }

        while (pending.Count > 0)
        {
            int variable = pending.Peek();
            List<int> inner = DefinedIn(_values[variable], budget);
            List<int> stale = inner.FindAll(other => DefinedIn(_values[other], budget).Count > 0);
            stale.ForEach(pending.Push);
            if (stale.Count == 0)
            {
                _values[variable] = inner.Count == 0 ? _values[variable] : Substitute(_values[variable], budget);
                pending.Pop();
            }
        }

        return Substitute(f, budget);
    }

    private List<int> DefinedIn(PolynomialValue f, Budget budget)
    {
        budget.Spend(16 + 4L * f.Numerator.Powers.Length);
        return _values.Count == 0 ? [] : [.. Occurrence.Variables([f.Numerator]).Where(_values.ContainsKey)];
    }

    private PolynomialValue Substitute(PolynomialValue f, Budget budget)
    {
        budget.Spend(64L * f.Numerator.Powers.Length);
        PolynomialValue ValueOf(int variable) =>
            _values.TryGetValue(variable, out PolynomialValue value) ? value : TermList.Variable(variable);
        return _span.Arithmetic.Substitute(f, ValueOf, budget);
    }

    private bool TryDefine(TermList generator, Func<TermList, List<int>, int?> choose, Budget budget)
    {
        Dictionary<int, BigInteger> units = [];
        for (int i = 0; i < generator.Count; i++)
        {
            BigInteger coefficient = generator.Coefficient(i);
            if (generator.Monomial(i) is [{ Exponent: 1 } only] && _span.Coefficients.IsUnit(coefficient))
            {
                units.Add(only.Variable, coefficient);
            }
        }

        for (int i = 0; i < generator.Count && units.Count > 0; i++)
        {
            if (generator.Monomial(i).Degree() > 1)
            {
                foreach (Power power in generator.Monomial(i))
                {
                    units.Remove(power.Variable);
                }
            }
        }

        List<int> candidates = [.. units.Keys.OrderBy(variable => variable)];
        if (candidates.Count == 0 || choose(generator, candidates) is not { } defined)
        {
            return false;
        }

        budget.Spend(16L * generator.Count);
        TermList head = TermList.Variable(defined).Scale(units[defined]);
        _values.Add(defined, _span.Arithmetic.Normalize(_span.Order.Subtract(head, generator), units[defined]));
        IsCurved |= generator.Degree > 1;
        return true;
    }
}
