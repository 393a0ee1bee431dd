namespace Kronecker;

/// <summary>Makes a partial class the type of a ring's polynomials, with its variables, operators and ideals.</summary>
/// <param name="coefficients">The coefficient ring, such as <c>Z</c>.</param>
/// <param name="variables">
/// The variables, largest first, split by commas or spaces, with ranges such as <c>x1..x20</c>; at most 256.
/// </param>
/// <example><c>[PolynomialRing("Z", "x,y,z", Gamma = 8)] partial class Zxyz;</c></example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PolynomialRingAttribute(string coefficients, string variables) : Attribute
{
    /// <summary>The coefficient ring.</summary>
    public string Coefficients { get; } = coefficients;

    /// <summary>The list of variables, as it is written.</summary>
    public string Variables { get; } = variables;

    /// <summary>The order of terms; grevlex unless set.</summary>
    public MonomialOrder Order { get; set; }

    /// <summary>
    /// γ, the largest cofactor degree that calls in this ring accept. Unless set, it comes from the project's
    /// configuration.
    /// </summary>
    public int Gamma { get; set; } = -1;
}
