using System.Text.RegularExpressions;
using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>Reads the name of a coefficient ring.</summary>
internal sealed class CoefficientRingParser
{
    private const int MaxPrimeBits = 1 << 13;
    private const int MaxShownBits = 255;
    private const int MaxAdvisedDegree = 128;

    private static readonly PolynomialRing Numbers = new(CoefficientRing.Z, new Symbols([]), default);

    private readonly string _text;
    private readonly Allowance _allowance;

    private CoefficientRingParser(string text, Allowance allowance)
    {
        _text = text;
        _allowance = allowance;
    }

    public static CoefficientRing Parse(string text) => Parse(text, Allowance.For(text.Length));

    public static CoefficientRing Parse(string text, Allowance allowance)
    {
        CoefficientRingParser parser = new(text, allowance);
        try
        {
            return parser.Read(Tidy(text));
        }
        catch (LimitExceededException stop) when (!allowance.IsCallers(stop))
        {
            throw parser.Error("Setting up this ring takes too long.", stop);
        }
    }

    private static string Tidy(string text)
    {
        // Blanks between two words or numbers stay, so that "1 2" is not read as 12.
        const string LooseBlanks = @"(?<!\w)[\s\uFEFF]+|[\s\uFEFF]+(?!\w)";
        const string OtherSpellings = @"(?<=^(O\()?)(ZZ|QQ|ℤ|ℚ)|(?<=\d)(ZZ|ℤ)$";
        string compact = Regex.Replace(text, LooseBlanks, "");
        return Regex.Replace(compact, OtherSpellings, match => match.Value[0] is 'Z' or 'ℤ' ? "Z" : "Q");
    }

    private CoefficientRing Read(string name) => name switch
    {
        "Z" => CoefficientRing.Z,
        "Q" => CoefficientRing.Q,
        ['Z', '/', .. var modulus, 'Z'] => Residues(Number(modulus)),
        ['Z', '/', .. var modulus] => Residues(Number(modulus)),
        ['Z', 'm', 'o', 'd', '(', .. var modulus, ')'] => Residues(Number(modulus)),
        ['G' or 'F', 'F', '(', ..] when name.IndexOf(")[", StringComparison.Ordinal) is > 0 and int end =>
            Adjoin(Read(name[..(end + 1)]), name[(end + 2)..]).Field(),
        ['G' or 'F', 'F', '(', .. var size, ')'] => CoefficientRing.PrimeField(FieldSize(Number(size))),
        ['Z', '_', '(', .. var prime, ')'] => CoefficientRing.Localization(LocalPrime(Number(prime))),
        ['Z', '[', .. var quotient] => Adjoin(CoefficientRing.Z, quotient).Order(isMaximal: false),
        ['Q', '[', .. var quotient] => Adjoin(CoefficientRing.Q, quotient).Field(),
        ['O', '(', 'Q', '[', .. var quotient, ')'] => Adjoin(CoefficientRing.Z, quotient).Order(isMaximal: true),
        _ => throw Error(
            $"'{Printer.Shorten(_text)}' is not a coefficient ring. "
            + "Those are Z, Q, Z/n, GF(p), Z_(p), Z[a]/(m), O(Q[a]/(m)), Q[a]/(m) and GF(p)[a]/(m)."),
    };

    private static string Show(BigInteger n) => n.BitLength() <= MaxShownBits ? n.ToInvariant() : "this number";

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && Symbols.IsStart(name[0]) && name.All(Symbols.IsPart);

    /// <summary>Reads "a]/(m)".</summary>
    private Adjunction Adjoin(CoefficientRing ground, string text)
    {
        string[] parts = text.Split(["]/"], 2, StringSplitOptions.None);
        if (parts is not [string root, ['(', .., ')'] formula] || !IsIdentifier(root))
        {
            string kind = ground.IsField
                ? "field such as Q[i]/(i^2 + 1) or GF(2)[a]/(a^2 + a + 1)"
                : "number ring such as Z[i]/(i^2 + 1) or O(Q[a]/(a^2 - 5))";
            throw Error($"'{Printer.Shorten(_text)}' is not a {kind}.");
        }

        PolynomialRing ring = new(ground, new Symbols([root]), default);
        Polynomial minimal = Formula(ring, formula, $"a polynomial in {root} over {ground.Brief}");
        return new Adjunction(minimal, _text, _allowance);
    }

    private CoefficientRing Residues(BigInteger modulus)
    {
        if (modulus > 1)
        {
            return CoefficientRing.Residues(modulus, _text);
        }

        const string Rule = "A modulus must be above 1.";
        if (modulus.IsZero)
        {
            throw Error($"{Rule} For Z/0, write Z.");
        }

        throw Error(modulus.IsOne ? $"{Rule} Z/1 is the zero ring." : Rule);
    }

    private BigInteger LocalPrime(BigInteger n) =>
        IsPrime(n) ? n : throw Error($"Z can be localised only at a prime, and {Show(n)} is none.");

    private BigInteger FieldSize(BigInteger size)
    {
        if (IsPrime(size))
        {
            return size;
        }

        BigInteger factor = size > 1 ? EasyFactor(size) : size;
        if (factor < size && IsPrime(factor))
        {
            (int exponent, BigInteger cofactor) = Factors.Split(size, factor);
            if (cofactor.IsOne)
            {
                throw Error(
                    $"{Show(size)} is {Show(factor)}^{exponent}, so the field needs a generator: write "
                    + $"{FieldName(factor, exponent)}. For residues, write Z/{Show(size)}.");
            }
        }

        string advice = size > 1 ? $" For residues, write Z/{Show(size)}." : "";
        throw Error($"A prime field needs a prime, and {Show(size)} is none.{advice}");
    }

    /// <summary>For a prime power, its prime.</summary>
    private BigInteger EasyFactor(BigInteger n)
    {
        BigInteger factor = Factors.Easy(n, _allowance.Budget);
        return factor < n ? EasyFactor(factor) : n;
    }

    private string FieldName(BigInteger prime, int degree)
    {
        if (degree > MaxAdvisedDegree || prime > int.MaxValue)
        {
            return $"GF({Show(prime)})[a]/(m) for an irreducible m of that degree";
        }

        Dense<int> residues = new(new WordScalars((int)prime), _allowance.Budget);
        BigInteger[] minimal = Array.ConvertAll(residues.FirstIrreducible(degree), c => (BigInteger)c);
        string formula = Printer.Print(Univariate.ToTerms(minimal, variable: 0), new Symbols(["a"]));
        return $"GF({Show(prime)})[a]/({formula})";
    }

    private bool IsPrime(BigInteger n)
    {
        if (n.BitLength() > MaxPrimeBits)
        {
            throw Error(
                $"Testing a prime of more than {MaxPrimeBits} bits takes too long. "
                + "Z/p is the same ring, and needs no test.");
        }

        return Primes.IsPrime(n, _allowance.Budget);
    }

    private BigInteger Number(string formula) =>
        Formula(Numbers, formula, "a whole number such as 12 or 2^64").Numerator.Lead;

    private Polynomial Formula(PolynomialRing ring, string formula, string expected)
    {
        try
        {
            return ring.Read(formula, _allowance);
        }
        catch (ParseException fault)
        {
            throw Error($"'{Printer.Shorten(formula)}' is not {expected}. {fault.Reason}", fault);
        }
    }

    private ParseException Error(string reason, Exception? cause = null) => new(reason, 0, _text.Length, cause);
}
