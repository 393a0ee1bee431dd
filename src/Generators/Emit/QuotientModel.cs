namespace Kronecker.Generators;

/// <summary>All that the code of a quotient ring depends on.</summary>
/// <param name="Type">The class.</param>
/// <param name="RingType">The class of the polynomials.</param>
/// <param name="Ring">Its ring.</param>
/// <param name="Relations">The relations, joined.</param>
/// <param name="MaxSteps">The steps that their basis may take.</param>
/// <param name="Extras">The members whose names are free.</param>
internal sealed record QuotientModel(
    TypeModel Type, string RingType, PolynomialRing Ring, string Relations, long MaxSteps, Extras Extras);
