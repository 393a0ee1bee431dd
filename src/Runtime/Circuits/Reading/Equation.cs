namespace Kronecker.Circuits;

/// <summary>
/// A generator that speaks of one variable v: it is a unit times v² - v, or a unit times v minus a polynomial over Z
/// without v.
/// </summary>
internal sealed record Equation(int Variable, int Generator, BigInteger Unit);
