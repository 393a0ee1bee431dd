using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Divides the target by an ideal's generators as they stand. It applies when they are nearly a basis already, as the
/// gates of a circuit are, and for those it also looks for a point that refutes the target.
/// </summary>
internal sealed class PlainDivision : Strategy
{
    public static PlainDivision Instance { get; } = new();

    public override string Name => "plain division";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (!span.IsIdeal)
        {
            return null;
        }

        TermList target = question.Target[0].Numerator;
        BigInteger modulus = span.Coefficients.Characteristic;
        Divider divider = span.Keep(this, () => new Divider(span.Order, modulus, span.Polynomials(), budget));

        // Guessing comes first, as dividing by a faulty circuit can take exponential time.
        PointSearch? points = divider.IsTriangular ? new PointSearch(divider.Divisors, target, modulus) : null;
        if (points?.Guess(budget) is { } guessed)
        {
            return Decision.NonMember with { Point = guessed };
        }

        TermList.Builder?[]? quotients = question.NeedsCofactors ? new TermList.Builder?[span.Generators.Count] : null;
        TermList? remainder = divider.IsTriangular
            ? divider.Remainder(target, quotients, budget)
            : divider.TryToZero(target, quotients, budget);
        if (remainder is { IsZero: true })
        {
            return quotients is null ? Decision.Member : Decision.MemberWith([.. quotients.Select(Build)]);
        }

        return remainder is not null && points?.At(LowestMonomial(remainder), budget) is { } found
            ? Decision.NonMember with { Point = found }
            : null;
    }

    private static PolynomialValue Build(TermList.Builder? quotient) => quotient?.Build() ?? TermList.Zero;

    private static Power[] LowestMonomial(TermList terms)
    {
        int lowest = 0;
        for (int i = 1; i < terms.Count; i++)
        {
            if (terms.Monomial(i).Degree() < terms.Monomial(lowest).Degree())
            {
                lowest = i;
            }
        }

        return terms.Monomial(lowest).ToArray();
    }
}
