namespace Kronecker;

/// <summary>
/// Makes a partial class the type of a typed ring's residues modulo some relations. Its values are always reduced, by a
/// basis that is computed at build time where the steps allow.
/// </summary>
/// <param name="ring">A class marked <see cref="PolynomialRingAttribute"/>, in this assembly or another.</param>
/// <param name="relations">The polynomials that become zero, as <c>Parse</c> reads them.</param>
/// <example><c>[QuotientRing(typeof(Fx), "x^256 + 1")] partial class Lattice;</c></example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[CLSCompliant(false)]
public sealed class QuotientRingAttribute(Type ring, params string[] relations) : Attribute
{
    /// <summary>The class of the polynomials.</summary>
    public Type Ring { get; } = ring;

    /// <summary>The polynomials that become zero.</summary>
    public IReadOnlyList<string> Relations { get; } = relations;
}
