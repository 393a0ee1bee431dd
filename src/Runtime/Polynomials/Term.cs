namespace Kronecker;

/// <summary>
/// One term of a polynomial: a non-zero coefficient times powers of the variables. Immutable and thread-safe.
/// </summary>
public sealed partial class Term
{
    private readonly Polynomial _value;

    internal Term(Polynomial value) => _value = value;

    /// <summary>The coefficient. Over Z, cast it to <see cref="BigInteger"/>. Modulo n it is in (-n/2, n/2].</summary>
    public Rational Coefficient => new(_value.Numerator.Lead, _value.Value.Denominator);

    /// <summary>The sum of the exponents.</summary>
    public int Degree => _value.Degree;

    /// <summary>Over a number ring, the power of its root that goes with the coefficient; otherwise 0.</summary>
    public int RootExponent => _value.Numerator.DegreeIn(Roots.Variable);

    /// <summary>The exponent of each variable of the ring, in their declared order.</summary>
    public IReadOnlyList<int> Exponents => new ComputedList<int>(_value.Ring.Variables.Count, ExponentOf);

    /// <summary>The polynomial that has this one term. A typed ring's <c>From</c> takes a term too.</summary>
    public Polynomial ToPolynomial() => _value;

    /// <summary>The term as <c>-3*x^2*y</c>.</summary>
    public override string ToString() => _value.ToString();

    private int ExponentOf(int variable) => _value.Numerator.Monomial(0).ExponentOf(variable);
}
