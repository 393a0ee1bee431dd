namespace Kronecker.NumberFields;

/// <summary>A number as bare data: one coefficient for each power of the root, over a positive denominator.</summary>
internal sealed record FieldElement(BigInteger[] Numerator, BigInteger Denominator)
{
    public static FieldElement Sum(FieldElement left, FieldElement right)
    {
        BigInteger common = Integers.Lcm(left.Denominator, right.Denominator);
        BigInteger[] factors = [common / left.Denominator, common / right.Denominator];
        return new FieldElement(Lattice.Combine(factors, [left.Numerator, right.Numerator]), common);
    }

    /// <summary>What is left after taking away whole multiples of the root's powers, in lowest terms.</summary>
    public FieldElement FractionalPart()
    {
        BigInteger[] rest = Lattice.Remainders(Numerator, Denominator);
        BigInteger common = rest.Aggregate(Denominator, Integers.Gcd);
        return new FieldElement(Array.ConvertAll(rest, c => c / common), Denominator / common);
    }
}
