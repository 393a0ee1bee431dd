namespace Kronecker.Engine;

/// <summary>
/// A non-zero vector of polynomials in the engine's form: monomials of a table, largest first, and a kernel's
/// coefficients.
/// </summary>
/// <remarks>
/// The homogenising variable h is never stored. An element that is homogeneous of degree d has the power
/// h^(d - degree) at each of its monomials, so it is enough to know that power at the lead: the ecart.
/// </remarks>
internal sealed class Element
{
    private int? _growth;

    public Element(MonomialTable table, int[] monomials, Coefficients coefficients)
    {
        Invariants.CheckElement(table, monomials, coefficients);
        Monomials = monomials;
        Coefficients = coefficients;
        LeadCoefficient = coefficients.LeadUpToUnits;
        foreach (int monomial in monomials)
        {
            TopDegree = Math.Max(TopDegree, table.Degree(monomial));
        }
    }

    public int[] Monomials { get; }

    public Coefficients Coefficients { get; }

    public int Lead => Monomials[0];

    /// <summary>The leading coefficient, up to units where those are known.</summary>
    public BigInteger LeadCoefficient { get; }

    /// <summary>The largest degree of a monomial.</summary>
    public int TopDegree { get; }

    /// <summary>Over Z, about how many bits the largest coefficient has more than the leading one.</summary>
    public int Growth => _growth ??= Coefficients.ToDigits().Growth();

    /// <summary>The exponent of h in the leading term.</summary>
    public int Ecart { get; set; }

    /// <summary>
    /// With <see cref="Grading.Sugar"/>, the ecart that it would have had. It only delays the element's pairs.
    /// </summary>
    public int Sugar { get; set; }

    /// <summary>The element left the basis in the step that ended just before this index.</summary>
    public int RetiredAt { get; set; } = int.MaxValue;

    /// <summary>
    /// The element's place in its computation: first the generators, then the basis in the order that it was found.
    /// </summary>
    public int Index { get; set; }
}

/// <summary>An element times a monomial.</summary>
internal readonly record struct Multiple(int Multiplier, Element Element)
{
    public static Multiple Of(Element element) => new(MonomialTable.One, element);
}
