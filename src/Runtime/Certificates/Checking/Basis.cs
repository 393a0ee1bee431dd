namespace Kronecker.Certificates;

/// <summary>Vectors to divide by, none of them zero, over Q or modulo a number, with their leading terms.</summary>
internal sealed class Basis
{
    public Basis(PolynomialRing ring, VectorList elements, Budget budget)
    {
        Ring = ring;
        Elements = elements;
        foreach (VectorValue element in elements)
        {
            budget.Spend(Steps.ToRead(element));
            Leads.Add(Lead.Of(ring, element));
        }
    }

    public PolynomialRing Ring { get; }

    /// <summary>0 for Q.</summary>
    public BigInteger Modulus => Ring.Coefficients.Characteristic;

    public VectorList Elements { get; }

    public int Count => Elements.Count;

    public LeadIndex Leads { get; } = new();

    /// <summary>Whether the element is a polynomial times a unit vector, as all those of an ideal are.</summary>
    public bool HasOneComponent(int element) => Elements[element].Count(value => !value.IsZero) == 1;
}
