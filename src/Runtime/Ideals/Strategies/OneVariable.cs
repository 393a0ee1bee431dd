using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Euclid's algorithm, for an ideal in one variable. Over a field it leaves one generator; over other rings
/// it goes on while some generator is monic, and hands on what is left.
/// </summary>
internal sealed class OneVariable : Strategy
{
    /// <summary>A polynomial with fewer zeros than this for each term is best handled as an array.</summary>
    private const int DenseGap = 32;

    public static OneVariable Instance { get; } = new();

    public override string Name => "Euclid's algorithm";

    public static bool Suits(Workspace span, VectorValue target) =>
        span.IsIdeal && span.Variables.Union(target.Variables()).Count() == 1;

    public static bool AreDense(IEnumerable<TermList> polynomials) =>
        polynomials.All(polynomial => polynomial.Degree <= (long)DenseGap * polynomial.Count);

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, _) = question;
        if (!Suits(span, target))
        {
            return null;
        }

        Workspace simpler = span.Keep(this, () => Simplify(span, budget));
        if (simpler != span)
        {
            return Decision.Of(Planner.Contains(simpler, target, budget));
        }

        if (LeastMonic(span, span.Polynomials()) is not { } monic || target.Degree < monic.Degree)
        {
            return null;
        }

        UnivariateRemainders remainders = new(span.Arithmetic, span.Coefficients, monic, budget);
        TermList remainder = remainders.Of(target[0].Numerator);
        return Decision.Of(remainder.IsZero || Planner.Contains(span, [remainder], budget));
    }

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (question.Order.HasBlocks || !Suits(span, VectorValue.Zero(1)))
        {
            return null;
        }

        Workspace simpler = span.Keep(this, () => Simplify(span, budget));
        return simpler == span ? null : Planner.Basis(simpler, simpler.Grevlex, budget);
    }

    /// <summary>The same ideal with simpler generators; the span itself if there are none.</summary>
    private static Workspace Simplify(Workspace span, Budget budget)
    {
        List<TermList> generators = [.. span.Polynomials().Where(generator => !generator.IsZero)];
        bool hasChanged = false;
        while (generators.Count > 1)
        {
            TermList? monic = LeastMonic(span, generators);
            List<TermList> higher = generators.FindAll(generator => generator.Degree >= monic?.Degree);
            if (span.Kernel.IsField && (AreDense(generators) || higher.Count < 2))
            {
                generators = [generators.Aggregate((f, g) => DenseGcd(span, f, g, budget))];
            }
            else if (monic is not null && higher.Count > 1)
            {
                UnivariateRemainders remainders = new(span.Arithmetic, span.Coefficients, monic, budget);
                generators = [monic, .. generators.Select(remainders.Of).Where(remainder => !remainder.IsZero)];
            }
            else
            {
                break;
            }

            hasChanged = true;
        }

        return hasChanged ? span.With([.. generators.Select(VectorValue (generator) => [generator])]) : span;
    }

    /// <summary>
    /// Of the generators that are a unit times a monic polynomial over Z or Z/n, that polynomial of least degree.
    /// </summary>
    private static TermList? LeastMonic(Workspace span, IEnumerable<TermList> generators) => generators
        .Where(generator => !generator.IsZero && span.Coefficients.IsUnit(generator.Lead))
        .Select(generator => span.Arithmetic.Normalize(generator, generator.Lead))
        .Where(monic => monic.Denominator.IsOne)
        .OrderBy(monic => monic.Degree)
        .Select(monic => monic.Numerator)
        .FirstOrDefault();

    private static TermList DenseGcd(Workspace span, TermList f, TermList g, Budget budget)
    {
        CoefficientRing field = span.HasGrowth ? CoefficientRing.Q : CoefficientRing.PrimeField(span.Kernel.Modulus);
        return new GcdDomain(field, span.Order, budget).Gcd(f, g).Numerator;
    }
}
