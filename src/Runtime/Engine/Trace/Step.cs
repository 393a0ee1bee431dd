namespace Kronecker.Engine;

/// <summary>All that is kept of one matrix: enough to build it again, with tags or modulo another prime.</summary>
/// <param name="Degree">The degree.</param>
/// <param name="UsefulRows">The rows that did not vanish.</param>
/// <param name="Halves">By leading monomial, the halves of pairs that served as pivots.</param>
/// <param name="FirstIndex">The index of the first element that it found; only elements before that took part.</param>
/// <param name="Found">The new basis elements.</param>
/// <param name="Effort">What the step cost; see <see cref="Matrix.Effort"/>.</param>
internal sealed record Step(
    long Degree,
    Multiple[] UsefulRows,
    Dictionary<int, Element> Halves,
    int FirstIndex,
    Element[] Found,
    long Effort)
{
    /// <summary>The new element with the smallest leading monomial; null if there is none.</summary>
    public Element? Least => Found.Length == 0 ? null : Found[^1];
}
