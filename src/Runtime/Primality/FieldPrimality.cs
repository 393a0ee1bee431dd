using Kronecker.Engine;
using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>
/// Decides whether a proper ideal over Q or GF(p) is prime, after Gianni, Trager and Zacharias. Over the field of
/// fractions of some independent variables the quotient is finite-dimensional. The ideal is prime exactly when
/// inverting those loses nothing and that algebra is a field, which the minimal polynomial of a well-chosen element
/// shows.
/// </summary>
internal sealed class FieldPrimality(Solver ideal, Budget budget)
{
    private const int AttemptsBeforeFrobenius = 3;

    private readonly RingArithmetic _ring = ideal.Ring.Arithmetic;
    private readonly Factorizer _factorizer = new(ideal.Ring.Coefficients, ideal.Ring.Order, budget);
    private readonly BigInteger _characteristic = ideal.Ring.Coefficients.Characteristic;
    private readonly int[] _variables = ideal.Generators.Variables();
    private readonly RandomBits _random = new();

    /// <summary>Two non-members whose product is a member; null if the ideal is prime.</summary>
    public (PolynomialValue, PolynomialValue)? FindZeroDivisors()
    {
        VectorList basis = ideal.Basis(budget);
        if (basis.Count <= 1)
        {
            return basis is [[var generator]] ? Split(generator) : null;
        }

        GenericFibre fibre = GenericFibre.Find(ideal, _variables, basis, budget);
        (PolynomialValue, PolynomialValue)? found = Torsion(fibre);
        for (int attempt = 0; found is null && fibre.Dimension > 1; attempt++)
        {
            // With p at most the dimension the algebra may be inseparable, and then no element need generate it or show
            // a nilpotent. Frobenius finds the nilpotents; and a prime is separable over some choice of independent
            // variables.
            if (attempt >= AttemptsBeforeFrobenius && !_characteristic.IsZero && _characteristic <= fibre.Dimension)
            {
                IEnumerable<int> shuffled = _variables.OrderBy(_ => _random.Below(1 << 30));
                int[] independent = [.. shuffled.Take(fibre.Independent.Length)];
                fibre = GenericFibre.Over(ideal, _variables, independent, budget) ?? fibre;
                if (attempt == AttemptsBeforeFrobenius)
                {
                    found = Nilpotent();
                }

                found ??= Torsion(fibre);
            }

            if (found is null && Examine(SomeElement(fibre, attempt), fibre, out found))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>An irreducible factor and its cofactor; null if f has no proper factor.</summary>
    private (PolynomialValue, PolynomialValue)? Split(PolynomialValue f)
    {
        List<(PolynomialValue Factor, int Exponent)> factors = _factorizer.Factor(f);
        if (factors is [] or [{ Exponent: 1 }])
        {
            return null;
        }

        PolynomialValue factor = factors[0].Factor;
        return (factor, _ring.Divide(f, factor, budget)!.Value);
    }

    /// <summary>
    /// A polynomial in the independent variables that is a zero divisor; only the basis's leading coefficients can give
    /// one.
    /// </summary>
    private (PolynomialValue, PolynomialValue)? Torsion(GenericFibre fibre)
    {
        IEnumerable<PolynomialValue> leads = fibre.LeadingCoefficients
            .Distinct()
            .SelectMany(_factorizer.Factor)
            .Select(power => power.Factor)
            .Distinct();
        foreach (PolynomialValue lead in leads)
        {
            Solver quotient = ideal.Quotient(ideal.With([[lead]]), budget);
            if (quotient.Generators.FirstOrDefault(f => !ideal.Contains(f, budget)) is [var killed])
            {
                return (lead, killed);
            }
        }

        return null;
    }

    /// <summary>
    /// Returns whether the element generates the algebra as a field, and finds zero divisors if its minimal polynomial
    /// splits.
    /// </summary>
    private bool Examine(PolynomialValue element, GenericFibre fibre, out (PolynomialValue, PolynomialValue)? found)
    {
        int fresh = ideal.Ring.Variables.Count;
        Solver graph = ideal.With([.. ideal.Generators, [_ring.Subtract(TermList.Variable(fresh), element)]]);

        // With no torsion, the relations between the element and the independent variables are the multiples of one.
        PolynomialValue minimal = graph.Eliminate(fibre.Dependent, budget).Generators.Single()[0];
        PolynomialValue ValueOf(int variable) => variable == fresh ? element : TermList.Variable(variable);
        PolynomialValue At(PolynomialValue f) => ideal.NormalForm([_ring.Substitute(f, ValueOf, budget)], budget)[0];
        if (Split(minimal) is (PolynomialValue factor, PolynomialValue cofactor))
        {
            found = (At(factor), At(cofactor));
            return false;
        }

        found = null;
        return minimal.Numerator.DegreeIn(fresh) == fibre.Dimension;
    }

    /// <summary>
    /// First a variable, then linear forms; a small field has too few of those, so there the degree grows too.
    /// </summary>
    private PolynomialValue SomeElement(GenericFibre fibre, int attempt)
    {
        if (attempt == 0)
        {
            return TermList.Variable(fibre.Dependent[^1]);
        }

        bool isLargeField = _characteristic.IsZero || _characteristic > 4L * fibre.Dimension * fibre.Dimension;
        List<PolynomialValue> terms = [];
        foreach (int variable in fibre.Dependent)
        {
            PolynomialValue coefficient = isLargeField ? RandomInteger(2 * attempt + 1) : RandomPolynomial(attempt / 2);
            terms.Add(_ring.Multiply(coefficient, TermList.Variable(variable), budget));
        }

        return _ring.Sum([.. terms]);
    }

    private PolynomialValue RandomInteger(int radius) => TermList.Constant(_random.Below(2 * radius + 1) - radius);

    /// <summary>A sum of one random term of each degree up to this one.</summary>
    private PolynomialValue RandomPolynomial(int degree) =>
        _ring.Sum([.. Enumerable.Range(0, 1 + degree).Select(RandomTerm)]);

    private PolynomialValue RandomTerm(int degree)
    {
        PolynomialValue term = TermList.Constant(_random.Below(_characteristic));
        for (int i = 0; i < degree; i++)
        {
            int variable = _variables[_random.Below(_variables.Length)];
            term = _ring.Multiply(term, TermList.Variable(variable), budget);
        }

        return term;
    }

    /// <summary>
    /// Over GF(p), f^p is f at the p-th powers of the variables, so eliminating finds every f with f^p in the ideal.
    /// </summary>
    private (PolynomialValue, PolynomialValue)? Nilpotent()
    {
        int offset = ideal.Ring.Variables.Count;
        int prime = LimitExceededException.CheckDegree((long)BigInteger.Min(_characteristic, long.MaxValue));
        VectorValue Definition(int variable) =>
            [_ring.Subtract(TermList.Variable(offset + variable), Univariate.Power(variable, prime))];
        Solver graph = ideal.With([.. ideal.Generators, .. _variables.Select(Definition)]);
        TermOrder order = new(MonomialOrder.Grevlex) { EliminatedVariables = _variables };
        foreach (VectorValue relation in graph.Eliminate(order, budget))
        {
            PolynomialValue root =
                _ring.Substitute(relation[0], variable => TermList.Variable(variable - offset), budget);
            PolynomialValue power = root;
            while (!ideal.Contains([power], budget))
            {
                if (ideal.Contains([_ring.Multiply(power, root, budget)], budget))
                {
                    return (root, power);
                }

                power = _ring.Multiply(power, root, budget);
            }
        }

        return null;
    }
}
