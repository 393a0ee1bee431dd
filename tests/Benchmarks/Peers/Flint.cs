using System.Runtime.InteropServices;

namespace Kronecker.Benchmarks;

/// <summary>FLINT's <c>fmpz_mpoly_mul</c>, called in this process.</summary>
internal static partial class Flint
{
    private const string Library = "flint";
    private const int DegRevLex = 2;
    private const int RepeatSeconds = 6;

    // FLINT's structures are opaque here, so each gets more room than it needs.
    private const int ContextBytes = 8192;
    private const int PolynomialBytes = 256;

    /// <summary>The best time; null if FLINT is not installed.</summary>
    public static double? Multiply(string[] variables, string left, string right, int expectedTerms)
    {
        if (!NativeLibrary.TryLoad(Library, typeof(Flint).Assembly, null, out _))
        {
            return null;
        }

        byte[] context = new byte[ContextBytes];
        fmpz_mpoly_ctx_init(context, variables.Length, DegRevLex);
        byte[] f = Parse(left, variables, context);
        byte[] g = Parse(right, variables, context);
        byte[] product = new byte[PolynomialBytes];

        double best = double.MaxValue;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed.TotalSeconds < RepeatSeconds)
        {
            fmpz_mpoly_init(product, context);
            double time = Timing.Once(() => fmpz_mpoly_mul(product, f, g, context));
            best = Math.Min(best, time);
            if (fmpz_mpoly_length(product, context) != expectedTerms)
            {
                throw new InvalidOperationException("FLINT's product has another number of terms.");
            }

            fmpz_mpoly_clear(product, context);
        }

        return best;
    }

    private static byte[] Parse(string text, string[] variables, byte[] context)
    {
        byte[] polynomial = new byte[PolynomialBytes];
        fmpz_mpoly_init(polynomial, context);
        _ = fmpz_mpoly_set_str_pretty(polynomial, text, variables, context);
        return polynomial;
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
    private static partial int fmpz_mpoly_set_str_pretty(
        Span<byte> polynomial, string text, string[] variables, Span<byte> context);

    [LibraryImport(Library)]
    private static partial void fmpz_mpoly_mul(
        Span<byte> product, Span<byte> left, Span<byte> right, Span<byte> context);
}
