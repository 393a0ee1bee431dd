using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>Compares spans by their elements, and computes a basis only where nothing cheaper tells.</summary>
internal static class Inclusion
{
    public static bool Includes(this Solver span, Solver other, Budget budget) =>
        span.Lacking(other).All(vector => span.Contains(vector, budget));

    public static bool HasSameElements(this Solver span, Solver other, Budget budget)
    {
        (Solver Span, VectorValue Vector)[] questions =
        [
            .. span.Lacking(other).Select(vector => (span, vector)),
            .. other.Lacking(span).Select(vector => (other, vector)),
        ];

        // A "yes" may need a whole basis in characteristic 0, so every cheap "no" is looked for first.
        foreach (int prime in SmallPrimes.All.Prepend(Workspace.GenericPrime))
        {
            if (Array.Exists(questions, question => question.Span.IsRefutedModulo(prime, question.Vector, budget)))
            {
                return false;
            }
        }

        return Array.TrueForAll(questions, question => question.Span.Contains(question.Vector, budget));
    }

    /// <summary>The other's generators that are not also generators of the span.</summary>
    private static IEnumerable<VectorValue> Lacking(this Solver span, Solver other) =>
        other.Generators.Except(span.Generators);
}
