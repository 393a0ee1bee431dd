namespace Kronecker.Analyzers;

/// <summary>Where an untyped ring is made.</summary>
/// <param name="Call">The call of <c>PolynomialRing.Create</c>.</param>
/// <param name="Gamma">Its argument for γ, if it has one that a number can replace.</param>
internal sealed record RingOrigin(SyntaxNode Call, SyntaxNode? Gamma);
