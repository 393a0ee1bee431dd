using Kronecker.Engine;
using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>
/// Decides whether an ideal over Q or GF(p) that has no torsion over its independent variables is prime, after Gianni,
/// Trager and Zacharias. It is exactly when the generic fibre is a field, which the minimal polynomial of a well-chosen
/// element shows.
/// </summary>
internal sealed class FibreSplitter(Solver ideal, GenericFibre fibre, Budget budget)
{
    private const int AttemptsBeforeFrobenius = 3;

    /// <summary>Beyond this dimension the fibre cannot be written down.</summary>
    private const int MaxDimension = 1 << 24;

    private readonly RingArithmetic _ring = ideal.Ring.Arithmetic;
    private readonly Factorizer _factorizer = new(ideal.Ring.Coefficients, ideal.Ring.Order, budget);
    private readonly BigInteger _characteristic = ideal.Ring.Coefficients.Characteristic;
    private readonly int[] _variables = [.. fibre.Dependent.Concat(fibre.Independent).OrderBy(variable => variable)];
    private readonly RandomBits _random = new();
    private GenericFibre _fibre = fibre;

    /// <summary>Factors of a minimal polynomial that have a higher degree are left out of a split.</summary>
    public int MaxDegree { get; init; } = int.MaxValue;

    /// <summary>Whether each factor of the last split, added to the ideal, makes a prime.</summary>
    public bool HasPrimeParts { get; private set; }

    /// <summary>Whether the ideal is cheaply seen to be prime.</summary>
    public bool IsShownPrime() => _fibre.Dimension == 1
        || (_fibre.Independent.Length > 0 && _fibre.Dimension <= MaxDimension
            && new Specialization(ideal, _fibre, _random, budget).ShowsField());

    /// <summary>
    /// Powers of polynomials whose product is a member, though it is none without one of them; null if the ideal is
    /// prime.
    /// </summary>
    public List<(PolynomialValue Factor, int Exponent)>? Split()
    {
        List<(PolynomialValue Factor, int Exponent)>? found = null;
        for (int attempt = 0; found is null && _fibre.Dimension > 1; attempt++)
        {
            // With p at most the dimension the algebra may be inseparable, and then no element need generate it or show
            // a nilpotent. Frobenius finds the nilpotents; and a prime is separable over some choice of independent
            // variables.
            bool mayBeInseparable =
                _fibre.Independent.Length > 0 && !_characteristic.IsZero && _characteristic <= _fibre.Dimension;
            if (attempt >= AttemptsBeforeFrobenius && mayBeInseparable)
            {
                IEnumerable<int> shuffled = _variables.OrderBy(_ => _random.Below(1 << 30));
                int[] independent = [.. shuffled.Take(_fibre.Independent.Length)];
                _fibre = GenericFibre.Over(ideal, _variables, independent, budget) ?? _fibre;
                found = (attempt == AttemptsBeforeFrobenius ? Nilpotent() : null) ?? Torsion();
            }

            if (found is null && Generates(SomeElement(attempt), out found))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The irreducible polynomials in the independent variables that alone can be zero divisors.</summary>
    public IEnumerable<PolynomialValue> Suspects() => _fibre.LeadingCoefficients
        .Distinct()
        .SelectMany(_factorizer.Factor, (_, power) => power.Factor)
        .Distinct()
        .OrderBy(factor => (factor.Degree, factor.Numerator.Count));

    /// <summary>
    /// A polynomial in the independent variables, and a non-member that it kills; null if there is none.
    /// </summary>
    public List<(PolynomialValue Factor, int Exponent)>? Torsion()
    {
        foreach (PolynomialValue lead in Suspects())
        {
            Solver quotient = ideal.Quotient(ideal.With([[lead]]), budget);
            if (quotient.Generators.FirstOrDefault(f => !ideal.Contains(f, budget)) is [var killed])
            {
                return [(lead, 1), (killed, 1)];
            }
        }

        return null;
    }

    /// <summary>
    /// Returns whether the element generates the algebra as a field, and splits its minimal polynomial.
    /// </summary>
    private bool Generates(PolynomialValue element, out List<(PolynomialValue Factor, int Exponent)>? found)
    {
        (PolynomialValue minimal, int variable) = ideal.MinimalPolynomial(element, _fibre.Dependent, budget);
        List<(PolynomialValue Factor, int Exponent)> factors = _factorizer.Factor(minimal);
        if (factors is [{ Exponent: 1 }] && minimal.Numerator.DegreeIn(variable) <= MaxDegree)
        {
            found = null;
            return minimal.Numerator.DegreeIn(variable) == _fibre.Dimension;
        }

        HasPrimeParts = _fibre.Independent.Length == 0 && minimal.Degree == _fibre.Dimension;
        found = factors
            .FindAll(power => power.Factor.Numerator.DegreeIn(variable) <= MaxDegree)
            .ConvertAll(power => (ideal.ValueAt(power.Factor, variable, element, budget), power.Exponent));
        return false;
    }

    /// <summary>
    /// First a variable, then linear forms; a small field has too few of those, so there the degree grows too.
    /// </summary>
    private PolynomialValue SomeElement(int attempt)
    {
        IEnumerable<int> known = Staircase.LeadsOf(ideal.Basis(budget))
            .Where(lead => lead is [{ Exponent: 1 }])
            .Select(lead => lead[0].Variable);
        int[] unknowns = [.. _fibre.Dependent.Except(known).DefaultIfEmpty(_fibre.Dependent[^1])];
        if (attempt == 0)
        {
            return TermList.Variable(unknowns[^1]);
        }

        bool isLargeField = _characteristic.IsZero || _characteristic > _fibre.Dimension * _fibre.Dimension;
        List<PolynomialValue> terms = [];
        foreach (int variable in attempt < AttemptsBeforeFrobenius ? unknowns : _fibre.Dependent)
        {
            PolynomialValue coefficient =
                isLargeField ? RandomInteger(4 << Math.Min(attempt, 20)) : RandomPolynomial(attempt / 2);
            terms.Add(_ring.Multiply(coefficient, TermList.Variable(variable), budget));
        }

        return _ring.Sum([.. terms]);
    }

    private PolynomialValue RandomInteger(int range) =>
        TermList.Constant(_characteristic.IsZero ? 1 + _random.Below(range) : _random.Below(_characteristic));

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
    private List<(PolynomialValue Factor, int Exponent)>? Nilpotent()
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
            int exponent = 1;
            for (PolynomialValue power = root; !ideal.Contains([power], budget); exponent++)
            {
                power = _ring.Multiply(power, root, budget);
            }

            if (exponent > 1)
            {
                return [(root, exponent)];
            }
        }

        return null;
    }
}
