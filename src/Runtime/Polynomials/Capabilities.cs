namespace Kronecker;

// A generated class implements these where its coefficients allow, so an operation that has no meaning does not compile.
// Polynomial implements them all, and its operations check the ring when they run.

/// <summary>Marks polynomials whose coefficients are integers of some kind, and not a field or residues.</summary>
public interface IOverIntegers;
