namespace Kronecker;

/// <summary>Reads the name of a coefficient ring.</summary>
internal sealed class CoefficientRingParser
{
    private const int MaxPrimeBits = 1 << 13;

    private static readonly PolynomialRing Numbers = new(CoefficientRing.Z, new Symbols([]), default);

    private readonly string _text;

    private CoefficientRingParser(string text) => _text = text;

    public static CoefficientRing Parse(string text) =>
        new CoefficientRingParser(text).Read(string.Concat(text.Where(c => !Lexer.IsBlank(c))).Replace("ZZ", "Z").Replace("QQ", "Q").Replace('ℤ', 'Z').Replace('ℚ', 'Q'));

    private CoefficientRing Read(string name) => name switch
    {
        "Z" => CoefficientRing.Z,
        "Q" => CoefficientRing.Q,
        ['Z', '/', .. var modulus, 'Z'] => Residues(Number(modulus)),
        ['Z', '/', .. var modulus] => Residues(Number(modulus)),
        ['G', 'F', '(', .. var size, ')'] => CoefficientRing.PrimeField(FieldSize(Number(size))),
        ['Z', '_', '(', .. var prime, ')'] => CoefficientRing.Localization(
            Number(prime) is var p && IsPrime(p) ? p : throw Error($"Z can be localised only at a prime, and {Show(p)} is none.")),
        _ => throw Error($"'{Printer.Shorten(_text)}' is not a coefficient ring. Those are Z, Q, Z/n, GF(p), Z_(p), Z[a]/(m) and O(Q[a]/(m))."),
    };

    private static string Show(BigInteger n) => n.BitLength() < 256 ? n.ToInvariant() : "this number";

    private CoefficientRing Residues(BigInteger modulus) => modulus > 1
        ? CoefficientRing.Residues(modulus)
        : throw Error("A modulus must be above 1." + (modulus.IsZero ? " For Z/0, write Z." : modulus.IsOne ? " Z/1 is the zero ring." : ""));

    private BigInteger FieldSize(BigInteger size)
    {
        if (IsPrime(size))
        {
            return size;
        }

        BigInteger factor = size > 1 ? Factors.Cheapest(size) : size;
        throw Error(
            factor < size && Factors.Split(size, factor) is (int exponent, { IsOne: true })
                ? $"Only prime fields are supported, and {Show(size)} is {Show(factor)}^{exponent}. Use GF({Show(factor)}) with a variable for the generator, or Z/{Show(size)} for residues."
                : $"A prime field needs a prime, and {Show(size)} is none." + (size > 1 ? $" For residues, write Z/{Show(size)}." : ""));
    }

    private bool IsPrime(BigInteger n) => n.BitLength() <= MaxPrimeBits
        ? Primes.IsPrime(n)
        : throw Error($"Testing a prime of more than {MaxPrimeBits} bits takes too long. Z/p is the same ring, and needs no test.");

    private BigInteger Number(string formula)
    {
        try
        {
            return Numbers.Parse(formula).Numerator.Lead;
        }
        catch (ParseException fault)
        {
            throw Error($"'{Printer.Shorten(formula)}' in '{Printer.Shorten(_text)}' is not a whole number such as 12 or 2^64.", fault);
        }
    }

    private ParseException Error(string reason, Exception? cause = null) => new(reason, 0, _text.Length, cause);
}
