namespace Kronecker.Polynomials;

/// <summary>
/// What reading one whole input may take, however many polynomials it has: steps, and room for what it expands to.
/// Both have defaults that grow with the text, so that what is already expanded always fits.
/// </summary>
internal sealed class Allowance
{
    /// <summary>A few seconds of expanding.</summary>
    private const long DefaultSteps = 1L << 30;

    private const long StepsPerCharacter = 1024;

    /// <summary>256 MB.</summary>
    private const long DefaultBits = 1L << 31;

    /// <summary>256 KB.</summary>
    private const long BitsOfOneOfMany = 1L << 21;

    private const long BitsPerCharacter = 128;
    private const int WordBits = 64;

    private readonly long _maxBits;
    private long _heldBits;

    private Allowance(Budget budget, long maxBits)
    {
        Budget = budget;
        _maxBits = maxBits;
    }

    public Budget Budget { get; }

    /// <summary>Whether the caller set the limit on steps, which then replaces every default one.</summary>
    public bool HasCallersSteps { get; private init; }

    private bool HasCallersMemory { get; init; }

    /// <summary>For a text of this length. The caller's limits on steps and on memory replace the defaults.</summary>
    public static Allowance For(long length, SolverOptions? options = null, CancellationToken cancellation = default)
    {
        bool hasMemory = options?.MaxMemoryBytes is not null;
        long bits = options?.MaxMemoryBytes is { } bytes
            ? 8 * Math.Min(bytes, long.MaxValue / 8)
            : DefaultBits + BitsPerCharacter * length;
        return new Allowance(BudgetFor(length, options, cancellation), bits)
        {
            HasCallersSteps = options?.MaxSteps is not null,
            HasCallersMemory = hasMemory,
        };
    }

    /// <summary>For one value of an input whose whole cannot be seen, so that each gets little room.</summary>
    public static Allowance ForOneOfMany(long length) =>
        new(BudgetFor(length, options: null, CancellationToken.None), BitsOfOneOfMany + BitsPerCharacter * length);

    /// <summary>For a text that is part of a larger piece of work.</summary>
    public static Allowance Within(Budget budget, long length) =>
        new(budget, DefaultBits + BitsPerCharacter * length) { HasCallersSteps = true };

    /// <summary>About the bits that the terms take in memory.</summary>
    public static long SizeOf(TermList terms)
    {
        long bits = SizeOfWords(terms.Count + (long)terms.Powers.Length);
        foreach (BigInteger coefficient in terms.Coefficients)
        {
            bits += coefficient.BitLength();
        }

        return bits;
    }

    public static long SizeOf(PolynomialValue value) => SizeOf(value.Numerator) + value.Denominator.BitLength();

    /// <summary>The bits of this many terms or powers, without coefficients.</summary>
    public static long SizeOfWords(long count) => WordBits * count;

    /// <summary>Whether the caller set this limit, and so hears of it. Others are faults of the text.</summary>
    public bool IsCallers(LimitExceededException stop) => stop.Limit switch
    {
        Limit.Steps => HasCallersSteps,
        Limit.Memory => HasCallersMemory,
        Limit.Time => true,
        _ => false,
    };

    /// <summary>Takes room, or gives it back if the number is negative.</summary>
    public void Hold(long bits)
    {
        _heldBits += bits;
        if (_heldBits > _maxBits)
        {
            throw new LimitExceededException(
                HasCallersMemory ? Limit.Memory : Limit.Expansion,
                $"The input expands to more than its limit of {_maxBits / 8} bytes.");
        }
    }

    private static Budget BudgetFor(long length, SolverOptions? options, CancellationToken cancellation)
    {
        options ??= new SolverOptions();
        long steps = options.MaxSteps ?? DefaultSteps + StepsPerCharacter * length;
        return new Budget(options with { MaxSteps = steps }, cancellation);
    }
}
