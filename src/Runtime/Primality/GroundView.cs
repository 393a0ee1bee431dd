using Kronecker.Solving;

namespace Kronecker.Primeness;

/// <summary>
/// A field's polynomials as those over Q or GF(p), in grevlex. A root becomes one more variable, and its polynomial one
/// more generator. The ideals that hold that correspond to the ring's own, with the same primes and radicals.
/// </summary>
internal sealed class GroundView
{
    private readonly PolynomialRing _ring;

    public GroundView(PolynomialRing ring)
    {
        _ring = ring;
        CoefficientRing ground = ring.Coefficients.Ground;
        Symbols symbols = ring.Symbols.Root is { } root ? ring.Symbols.WithRoot(null).With([root]) : ring.Symbols;
        Ring = ground.Equals(ring.Coefficients) && ring.Order == MonomialOrder.Grevlex
            ? ring
            : new PolynomialRing(ground, symbols, MonomialOrder.Grevlex);
    }

    public PolynomialRing Ring { get; }

    /// <summary>The degree of the field over the ground.</summary>
    public int Degree => _ring.Coefficients.Order?.Rank ?? 1;

    private int RootVariable => _ring.Variables.Count;

    public Solver Down(Solver ideal)
    {
        if (Ring.Equals(_ring))
        {
            return ideal;
        }

        IEnumerable<PolynomialValue> generators = ideal.Generators.Select(generator => generator[0]);
        if (_ring.Coefficients.Order is { } order)
        {
            generators = generators.Append(Roots.Number(order.Minimal));
        }

        VectorValue Moved(PolynomialValue f) => [Move(f, Roots.Variable, RootVariable, Ring)];
        return Solver.For(Ring, 1, [.. generators.Select(Moved)]);
    }

    public PolynomialValue Up(PolynomialValue f) =>
        Ring.Equals(_ring) ? f : Move(f, RootVariable, Roots.Variable, _ring);

    public Solver Up(Solver ideal) => Ring.Equals(_ring)
        ? ideal
        : Solver.For(_ring, 1, [.. ideal.Generators.Select(f => f.Map(Up)).Where(f => !f.IsZero)]);

    private static PolynomialValue Move(PolynomialValue f, int from, int to, PolynomialRing ring)
    {
        TermSum moved = new();
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            Monomial monomial = f.Numerator.Monomial(i);
            bool isMoved = monomial is [.., var last] && last.Variable == from;
            Monomial image = isMoved ? [.. monomial[..^1], monomial[^1] with { Variable = to }] : monomial;
            moved.Add(f.Numerator.Coefficient(i), image);
        }

        return ring.Arithmetic.Normalize(moved.Build(ring.Order), f.Denominator);
    }
}
