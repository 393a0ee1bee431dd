namespace Kronecker.Engine;

/// <summary>All that is kept of one degree's matrix: enough to build it again, with tags, if cofactors are asked for.</summary>
/// <param name="Degree">The degree.</param>
/// <param name="UsefulRows">The rows that did not vanish.</param>
/// <param name="Rule">How the pivots were chosen.</param>
/// <param name="Found">The new basis elements.</param>
internal sealed record Step(long Degree, Multiple[] UsefulRows, PivotRule Rule, Element[] Found);
