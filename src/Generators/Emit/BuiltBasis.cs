using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Generators;

/// <summary>
/// Computes a basis at build time. The generator embeds it, and the analyzers report when there is none.
/// </summary>
internal static class BuiltBasis
{
    private const char Terminator = '\0';

    private static readonly BoundedCache<(PolynomialRing Ring, string Generators, long Steps), string[]?> Cache =
        new(capacity: 256);

    /// <summary>Generators as one string, which compares by value. No polynomial holds the terminator.</summary>
    public static string Join(IEnumerable<string> generators) =>
        string.Concat(generators.Select(text => text.Replace(Terminator, '?') + Terminator));

    public static string[] Split(string generators)
    {
        int count = generators.Count(character => character == Terminator);
        return [.. generators.Split(Terminator).Take(count)];
    }

    /// <summary>The printed basis; null if the steps run out or a generator does not parse.</summary>
    public static string[]? Of(PolynomialRing ring, string generators, long steps, CancellationToken cancellation) =>
        Cache.GetOrAdd((ring, generators, steps), () => Compute(ring, generators, steps, cancellation));

    private static string[]? Compute(PolynomialRing ring, string generators, long steps, CancellationToken cancellation)
    {
        try
        {
            Budget budget = new(new SolverOptions { MaxSteps = steps }, cancellation);
            VectorValue Read(string text) => [new Parser(ring, text, budget).ReadOne()];
            VectorList values = [.. Split(generators).Select(Read)];
            VectorList basis = Solver.For(ring, 1, values).Basis(budget);
            return [.. basis.Select(element => Printer.Print(element[0], ring.Symbols))];
        }
        catch (Exception fault) when (fault is LimitExceededException or ParseException)
        {
            return null;
        }
    }
}
