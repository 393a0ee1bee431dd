namespace Kronecker;

// A generated class implements these where its coefficients allow, so an operation that has no meaning does not
// compile. Polynomial implements them all, and its operations check the ring when they run.

/// <summary>Marks polynomials whose coefficients are integers of some kind, and not a field or residues.</summary>
public interface IOverIntegers;

/// <summary>
/// Marks polynomials whose coefficients have no zero divisors, so that an exact quotient is unique: all but Z/n.
/// </summary>
public interface IOverDomain;

/// <summary>
/// Marks polynomials over Z or a field, which have gcds, factorisations and a test for prime ideals.
/// </summary>
public interface IFactorable;

/// <summary>Marks polynomials over Z or Q, whose systems have real and complex solutions.</summary>
public interface IRationalCoefficients;
