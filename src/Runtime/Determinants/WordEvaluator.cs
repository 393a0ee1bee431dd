namespace Kronecker.Determinants;

/// <summary>Evaluates polynomials modulo a prime at many points. A monomial that they share is taken once.</summary>
internal sealed class WordEvaluator
{
    private readonly WordScalars _field;
    private readonly Budget _budget;

    // Each power that occurs, with its variable as a place in the point.
    private readonly Power[] _powers;

    // Each monomial as indices of powers, and each polynomial as indices of monomials with their coefficients.
    private readonly int[][] _monomials;
    private readonly (int[] Monomials, int[] Coefficients)[] _polynomials;

    private readonly int[] _last;
    private readonly int[] _powerValues;
    private readonly int[] _monomialValues;
    private readonly int[] _gathered;
    private readonly long _cost;

    public WordEvaluator(TermList[] polynomials, int[] variables, WordScalars field, Budget budget)
    {
        _field = field;
        _budget = budget;
        MonomialSet monomials = new();
        _polynomials = Array.ConvertAll(polynomials, f => (
            Array.ConvertAll(Arrays.Indices(f.Count), term => monomials.Intern(f.Monomial(term))),
            Array.ConvertAll(f.Coefficients.ToArray(), field.From)));

        Power[][] distinct = Array.ConvertAll(Arrays.Indices(monomials.Count), index => monomials[index].ToArray());
        Power[] powers = [.. distinct.SelectMany(monomial => monomial).Distinct()];
        Dictionary<Power, int> indices = Arrays.Indices(powers.Length).ToDictionary(index => powers[index]);
        _monomials = Array.ConvertAll(distinct, monomial => Array.ConvertAll(monomial, power => indices[power]));
        _powers = Array.ConvertAll(powers, power => power with { Variable = Array.IndexOf(variables, power.Variable) });

        _last = new int[variables.Length];
        _powerValues = new int[powers.Length];
        _monomialValues = new int[distinct.Length];
        _gathered = new int[distinct.Length];
        _cost = polynomials.Sum(f => 2L + f.Count) + distinct.Sum(monomial => (long)monomial.Length);
    }

    public void Evaluate(int[] point, int[] values)
    {
        _budget.Spend(_cost);
        for (int i = 0; i < _powers.Length; i++)
        {
            (int place, int exponent) = _powers[i];
            if (point[place] != _last[place])
            {
                _powerValues[i] = _field.Pow(point[place], exponent);
            }
        }

        point.CopyTo(_last, 0);
        for (int i = 0; i < _monomials.Length; i++)
        {
            int value = 1;
            foreach (int power in _monomials[i])
            {
                value = _field.Multiply(value, _powerValues[power]);
            }

            _monomialValues[i] = value;
        }

        for (int i = 0; i < values.Length; i++)
        {
            (int[] monomials, int[] coefficients) = _polynomials[i];
            for (int term = 0; term < monomials.Length; term++)
            {
                _gathered[term] = _monomialValues[monomials[term]];
            }

            values[i] = _field.Dot(coefficients, _gathered);
        }
    }
}
