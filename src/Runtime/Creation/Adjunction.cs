using Kronecker.Factoring;
using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>Makes the ring that a root of a polynomial generates, or says why the polynomial defines none.</summary>
/// <param name="minimal">The polynomial, in one variable over Z, Q or GF(p).</param>
/// <param name="text">The name that it came from.</param>
/// <param name="allowance">The limits on reading that name.</param>
internal sealed class Adjunction(Polynomial minimal, string text, Allowance allowance)
{
    private const int MaxNumberDegree = 64;
    private const int MaxFiniteDegree = 1024;
    private const long MaxSteps = 1 << 27;

    private const string TooSlow =
        "Setting up this number ring takes too long; for a ring of integers, its discriminant has to be factored. "
        + "At run time, SolverOptions.MaxSteps can allow more.";

    private CoefficientRing Ground => minimal.Ring.Coefficients;

    private string Root => minimal.Ring.Variables[0];

    public CoefficientRing Order(bool isMaximal)
    {
        NumberOrder order = WithinLimits(budget =>
        {
            var generated = NumberOrder.Generated(Root, Checked(minimal, budget));
            return isMaximal ? MaximalOrder.Containing(generated, budget) : generated;
        });
        Speller quotient = Spell(minimal);
        return CoefficientRing.Of(
            order, isMaximal, text, digits => isMaximal ? $"O(Q{quotient(digits)})" : $"Z{quotient(digits)}");
    }

    public CoefficientRing Field()
    {
        CoefficientRing ground = Ground;
        Polynomial monic = minimal.With(minimal.Ring.Arithmetic.Monic(minimal.Value, allowance.Budget));
        NumberOrder order = WithinLimits(budget => NumberOrder.Generated(Root, Checked(monic, budget)));
        Speller quotient = Spell(monic);
        return CoefficientRing.Extension(ground, order, text, digits => ground + quotient(digits));
    }

    private static Speller Spell(Polynomial f) =>
        digits => $"[{f.Ring.Variables[0]}]/({Printer.Print(f.Value, f.Ring.Symbols, digits)})";

    /// <summary>The editor sets up a ring too, so by default that gets only a part of the steps for a text.</summary>
    private NumberOrder WithinLimits(Func<Budget, NumberOrder> setUp)
    {
        Budget budget = allowance.Budget.Part("number ring");
        budget.Checkpoint = () =>
        {
            if (!allowance.HasCallersSteps && budget.Spent > MaxSteps)
            {
                throw Error(TooSlow);
            }
        };

        try
        {
            return setUp(budget);
        }
        catch (LimitExceededException stop) when (!allowance.IsCallers(stop))
        {
            throw Error(TooSlow, stop);
        }
        finally
        {
            budget.Flush();
        }
    }

    /// <summary>The coefficients of a polynomial that is monic, integral and irreducible.</summary>
    private BigInteger[] Checked(Polynomial f, Budget budget)
    {
        bool isFinite = !Ground.Characteristic.IsZero;
        int maxDegree = isFinite ? MaxFiniteDegree : MaxNumberDegree;
        if (f.Degree < 1 || f.Degree > maxDegree)
        {
            string kind = Ground.IsField ? "field" : "number ring";
            throw Error($"The polynomial of a {kind} must have a degree from 1 to {maxDegree}.");
        }

        if (!f.Value.Denominator.IsOne)
        {
            throw Error($"The root of {Printer.Brief(minimal)} is not integral. {IntegralMultiple(f)}");
        }

        if (!f.Numerator.Lead.IsOne)
        {
            throw Error($"{Printer.Brief(f)} is not monic, so its root is not integral.");
        }

        BigInteger[] coefficients = Univariate.ToDense(f.Numerator);
        PolynomialValue? proper =
            isFinite ? FactorModuloPrime(f, budget) : MinimalPolynomial.ProperFactor(coefficients, budget);
        if (proper is { } factor)
        {
            throw Error($"{Printer.Brief(f)} is reducible: {Printer.Brief(f.With(factor))} divides it.");
        }

        return coefficients;
    }

    private PolynomialValue? FactorModuloPrime(Polynomial f, Budget budget)
    {
        PolynomialValue least = new Factorizer(Ground, f.Ring.Order, budget).Factor(f.Value)[0].Factor;
        return least.Degree < f.Degree ? least : default(PolynomialValue?);
    }

    /// <summary>Advice on another generator of the same field.</summary>
    private string IntegralMultiple(Polynomial monic)
    {
        BigInteger scale = monic.Value.Denominator;
        RingArithmetic ring = monic.Ring.Arithmetic;
        PolynomialValue fraction = new(TermList.Variable(0), scale);
        PolynomialValue scaled = ring.Substitute(monic.Value, _ => fraction, allowance.Budget);
        Polynomial integral = monic.With(ring.Monic(scaled, allowance.Budget));
        return $"{scale.Brief()} times it gives the same field: write Q[{Root}]/({Printer.Brief(integral)}).";
    }

    private ParseException Error(string reason, Exception? cause = null) => new(reason, 0, text.Length, cause);
}
