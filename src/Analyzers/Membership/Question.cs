using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>A membership call with known operands. It compares by value, so an edit elsewhere finds its result in the cache.</summary>
internal sealed record Question(
    PolynomialRing Ring, VectorList Generators, VectorValue Target, int? Gamma, long MaxSteps)
{
    /// <summary>A new solver each time, so that the steps that a call takes do not depend on the calls before it.</summary>
    public Solver NewSolver() => Solver.For(Ring, Target.Count, Generators);
}
