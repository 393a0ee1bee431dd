using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Generators;

/// <summary>Computes a basis at build time. The generator embeds it, and the analyzers report when there is none.</summary>
internal static class BuiltBasis
{
    private static readonly BoundedCache<(PolynomialRing, string, long), string[]?> Cache = new(capacity: 256);

    /// <summary>Generators as one string, which compares by value. No polynomial holds the separator.</summary>
    public static string Join(IEnumerable<string> generators) => string.Concat(generators.Select(text => text.Replace('\0', '?') + '\0'));

    public static string[] Split(string generators) => [.. generators.Split('\0').Take(generators.Count(c => c == '\0'))];

    /// <summary>The printed basis; null if the steps run out or a generator does not parse.</summary>
    public static string[]? Of(PolynomialRing ring, string generators, long steps, CancellationToken cancellation) =>
        Cache.GetOrAdd((ring, generators, steps), () =>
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
        });
}
