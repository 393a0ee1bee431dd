using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>
/// A membership call with known operands. It compares by value, so an edit elsewhere finds its result in the cache.
/// </summary>
internal sealed record Question(
    PolynomialRing Ring, VectorList Generators, VectorValue Target, int? Gamma, long MaxSteps)
{
    /// <summary>The question that a call asks; null if an operand is unknown.</summary>
    public static Question? Of(
        IInvocationOperation call, PolynomialRing ring, Evaluator evaluator, int? gamma, long steps)
    {
        if (TargetOf(call, ring, evaluator) is not { } target)
        {
            return null;
        }

        Solver? span = Algebra.SolverOf(evaluator.Evaluate(call.Instance));
        if (span is null || span.Rank != target.Count)
        {
            return null;
        }

        return new Question(ring, span.Generators, target, gamma, steps);
    }

    /// <summary>A new solver each time, so that the steps of a call do not depend on the calls before it.</summary>
    public Solver NewSolver() => Solver.For(Ring, Target.Count, Generators);

    private static VectorValue? TargetOf(IInvocationOperation call, PolynomialRing ring, Evaluator evaluator)
    {
        if (call.TargetMethod.Name == "Bezout")
        {
            return [TermList.One];
        }

        IArgumentOperation? target = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "target");
        object? value = evaluator.Evaluate(target?.Value);
        if (Rings.Of(value) is { } other && !other.Equals(ring))
        {
            // The call throws.
            return null;
        }

        return value switch
        {
            Polynomial polynomial => [polynomial.Value],
            Residue residue => [residue.Lifted],
            PolynomialVector<Polynomial> vector => vector.Values,
            _ => null,
        };
    }
}
