namespace Kronecker.Certificates;

/// <summary>
/// The content of a certificate: a member has cofactors, and a non-member has none and an obstruction.
/// </summary>
internal sealed record Claim(
    PolynomialRing Ring, VectorList Generators, VectorValue Target, VectorValue Cofactors, Obstruction? Obstruction)
{
    /// <summary>A member's proof in steps, which stands in place of the cofactors.</summary>
    public Derivation? Derivation { get; init; }
}

/// <summary>
/// A Gröbner basis in grevlex, over Q or modulo a number, of something that holds every generator and not the target.
/// It may span more than the generators do, so it needs no cofactors.
/// </summary>
internal sealed record Obstruction(BigInteger Modulus, VectorList Basis)
{
    /// <summary>The ring that the basis lives in.</summary>
    public static PolynomialRing RingFor(PolynomialRing ring, BigInteger modulus)
    {
        CoefficientRing coefficients = modulus.IsZero ? CoefficientRing.Q : CoefficientRing.Residues(modulus);
        return new PolynomialRing(coefficients, ring.Symbols, MonomialOrder.Grevlex);
    }

    /// <summary>Whether reducing coefficients is a homomorphism, so that a member would stay one.</summary>
    public static bool CanReduce(CoefficientRing ring, BigInteger modulus) => ring.Kind switch
    {
        _ when modulus.IsZero => ring.Characteristic.IsZero,
        _ when ring.HoldsRationals => false,
        CoefficientKind.Localization => Factors.Split(modulus, ring.LocalPrime).Cofactor.IsOne,
        _ => modulus.Divides(ring.Characteristic),
    };

    /// <summary>The claim's generators and target, taken to the ring of the basis.</summary>
    public static (VectorList Generators, VectorValue Target) Image(Claim claim, PolynomialRing ring, Budget budget)
    {
        List<VectorValue> generators = [];
        VectorValue target = claim.Target;
        if (claim.Ring.Coefficients.Order is { } order)
        {
            Restriction restriction = new(claim.Ring, order);
            foreach (VectorValue generator in claim.Generators)
            {
                budget.Spend(order.Rank * order.Rank * Steps.ToRead(generator));
                generators.AddRange(restriction.Span([generator]));
            }

            budget.Spend(order.Rank * Steps.ToRead(target));
            target = restriction.Down(target);
        }
        else
        {
            generators.AddRange(claim.Generators);
        }

        return ([.. generators.Select(generator => Image(generator, ring, budget))], Image(target, ring, budget));
    }

    /// <summary>A vector with rational coefficients, taken to the ring of the basis.</summary>
    public static VectorValue Image(VectorValue vector, PolynomialRing ring, Budget budget)
    {
        budget.Spend(Steps.ToRead(vector));
        return vector.Map(value => ring.Arithmetic.Normalize(ring.Order.Sort(value.Numerator), value.Denominator));
    }
}
