using System.Runtime.InteropServices;

namespace Kronecker.Benchmarks;

/// <summary>FLINT's <c>fmpz_mpoly_mul</c>, called in this process.</summary>
internal static partial class Flint
{
    private const string Library = "flint";
    private const int DegRevLex = 2;

    /// <summary>The best time; null if FLINT is not installed.</summary>
    public static double? Multiply(string[] variables, string left, string right, int expectedTerms)
    {
        if (!NativeLibrary.TryLoad(Library, typeof(Flint).Assembly, null, out _))
        {
            return null;
        }

        // FLINT's structures are opaque here, so each gets more room than it needs.
        byte[] context = new byte[8192], f = new byte[256], g = new byte[256], product = new byte[256];
        fmpz_mpoly_ctx_init(context, variables.Length, DegRevLex);
        foreach ((byte[] polynomial, string text) in ((byte[], string)[])[(f, left), (g, right)])
        {
            fmpz_mpoly_init(polynomial, context);
            _ = fmpz_mpoly_set_str_pretty(polynomial, text, variables, context);
        }

        double best = double.MaxValue;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 6; fmpz_mpoly_clear(product, context))
        {
            fmpz_mpoly_init(product, context);
            best = Math.Min(best, Timing.Once(() => fmpz_mpoly_mul(product, f, g, context)));
            if (fmpz_mpoly_length(product, context) != expectedTerms)
            {
                throw new InvalidOperationException("FLINT's product has another number of terms.");
            }
        }

        return best;
    }

    [LibraryImport(Library)]
    private static partial void fmpz_mpoly_ctx_init(Span<byte> context, long variables, int order);

    [LibraryImport(Library)]
    private static partial void fmpz_mpoly_init(Span<byte> polynomial, Span<byte> context);

    [LibraryImport(Library)]
    private static partial void fmpz_mpoly_clear(Span<byte> polynomial, Span<byte> context);

    [LibraryImport(Library)]
    private static partial long fmpz_mpoly_length(Span<byte> polynomial, Span<byte> context);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int fmpz_mpoly_set_str_pretty(Span<byte> polynomial, string text, string[] variables, Span<byte> context);

    [LibraryImport(Library)]
    private static partial void fmpz_mpoly_mul(Span<byte> product, Span<byte> left, Span<byte> right, Span<byte> context);
}
