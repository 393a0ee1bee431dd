using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>A membership call with known operands. It compares by value, so an edit elsewhere finds its result in the cache.</summary>
internal sealed record Question(PolynomialRing Ring, Fraction[][] Generators, Fraction[] Target, int? Gamma, long MaxSteps)
{
    /// <summary>A new solver each time, so that the steps that a call takes do not depend on the calls before it.</summary>
    public Solver NewSolver() => Solver.For(Ring, Target.Length, Generators);

    public bool Equals(Question? other) =>
        other is not null
        && (Ring, Gamma, MaxSteps, Generators.Length).Equals((other.Ring, other.Gamma, other.MaxSteps, other.Generators.Length))
        && Values().SequenceEqual(other.Values());

    public override int GetHashCode() => Values().Aggregate(0, (hash, value) => hash * 31 + value.GetHashCode());

    private IEnumerable<Fraction> Values() => Target.Concat(Generators.SelectMany(generator => generator));
}
