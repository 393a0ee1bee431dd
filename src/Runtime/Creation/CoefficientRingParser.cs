using System.Text.RegularExpressions;
using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>Reads the name of a coefficient ring.</summary>
internal sealed class CoefficientRingParser
{
    private const int MaxPrimeBits = 1 << 13;
    private const int MaxShownBits = 255;
    private const int MaxOrderRank = 64;
    private const long MaxOrderSteps = 1 << 27;

    private const string SlowOrder =
        "Setting up this number ring takes too long; for a ring of integers, its discriminant has to be factored. "
        + "At run time, SolverOptions.MaxSteps can allow more.";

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
        ['G', 'F', '(', .. var size, ')'] => CoefficientRing.PrimeField(FieldSize(Number(size))),
        ['Z', '_', '(', .. var prime, ')'] => CoefficientRing.Localization(LocalPrime(Number(prime))),
        ['Z', '[', .. var quotient] => ReadOrder(quotient, maximal: false),
        ['O', '(', 'Q', '[', .. var quotient, ')'] => ReadOrder(quotient, maximal: true),
        _ => throw Error(
            $"'{Printer.Shorten(_text)}' is not a coefficient ring. "
            + "Those are Z, Q, Z/n, GF(p), Z_(p), Z[a]/(m) and O(Q[a]/(m))."),
    };

    private static string Show(BigInteger n) => n.BitLength() <= MaxShownBits ? n.ToInvariant() : "this number";

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && Symbols.IsStart(name[0]) && name.All(Symbols.IsPart);

    /// <summary>Reads "a]/(m)".</summary>
    private CoefficientRing ReadOrder(string text, bool maximal)
    {
        string[] parts = text.Split(["]/"], 2, StringSplitOptions.None);
        if (parts is not [string root, ['(', .., ')'] formula] || !IsIdentifier(root))
        {
            throw Error(
                $"'{Printer.Shorten(_text)}' is not a number ring such as Z[i]/(i^2 + 1) or O(Q[a]/(a^2 - 5)).");
        }

        PolynomialRing ring = new(CoefficientRing.Z, new Symbols([root]), default);
        Polynomial minimal = Formula(ring, formula, $"a polynomial in {root} over Z");
        NumberOrder order = OrderWithinLimits(root, minimal, maximal);
        return CoefficientRing.Of(order, maximal, _text, digits =>
        {
            string quotient = $"[{root}]/({Printer.Print(minimal.Value, ring.Symbols, digits)})";
            return maximal ? $"O(Q{quotient})" : $"Z{quotient}";
        });
    }

    /// <summary>The editor sets up a ring too, so by default that gets only a part of the steps for a text.</summary>
    private NumberOrder OrderWithinLimits(string root, Polynomial minimal, bool maximal)
    {
        Budget budget = _allowance.Budget.Part("number ring");
        budget.Checkpoint = () =>
        {
            if (!_allowance.HasCallersSteps && budget.Spent > MaxOrderSteps)
            {
                throw Error(SlowOrder);
            }
        };

        try
        {
            var order = NumberOrder.Generated(root, CheckMinimal(minimal, budget));
            return maximal ? MaximalOrder.Containing(order, budget) : order;
        }
        catch (LimitExceededException stop) when (!_allowance.IsCallers(stop))
        {
            throw Error(SlowOrder, stop);
        }
        finally
        {
            budget.Flush();
        }
    }

    /// <summary>The coefficients of a polynomial that defines a number ring.</summary>
    private BigInteger[] CheckMinimal(Polynomial minimal, Budget budget)
    {
        if (minimal.Degree is < 1 or > MaxOrderRank)
        {
            throw Error($"The polynomial of a number ring must have a degree from 1 to {MaxOrderRank}.");
        }

        if (!minimal.Numerator.Lead.IsOne)
        {
            throw Error($"{Printer.Brief(minimal)} is not monic, so its root is not integral.");
        }

        BigInteger[] coefficients = Univariate.ToDense(minimal.Numerator);
        if (MinimalPolynomial.ProperFactor(coefficients, budget) is { } factor)
        {
            throw Error($"{Printer.Brief(minimal)} is reducible: {Printer.Brief(minimal.With(factor))} divides it.");
        }

        return coefficients;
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

        BigInteger factor = size > 1 ? Factors.Cheapest(size, _allowance.Budget) : size;
        if (factor < size)
        {
            (int exponent, BigInteger cofactor) = Factors.Split(size, factor);
            if (cofactor.IsOne)
            {
                throw Error(
                    $"Only prime fields are supported, and {Show(size)} is {Show(factor)}^{exponent}. "
                    + $"Use GF({Show(factor)}) with a variable for the generator, or Z/{Show(size)} for residues.");
            }
        }

        string advice = size > 1 ? $" For residues, write Z/{Show(size)}." : "";
        throw Error($"A prime field needs a prime, and {Show(size)} is none.{advice}");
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
