using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Applies to an ideal whose generators lead with units times monomials that share no variable. They are a
/// basis already, by Buchberger's first criterion, and sparse division spares the engine's cost for each variable.
/// </summary>
internal sealed class CoprimeLeads : Strategy
{
    public static CoprimeLeads Instance { get; } = new();

    public override string Name => "coprime leading terms";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        if (AsDivider(question.Span, budget) is not { } divider)
        {
            return null;
        }

        TermList remainder = divider.Remainder(question.Target[0].Numerator, quotients: null, budget);
        return divider.Meets(remainder) ? null : Decision.Of(remainder.IsZero);
    }

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (question.Order != span.RingOrder || AsDivider(span, budget) is not { } divider)
        {
            return null;
        }

        // Smallest first, so that each tail meets divisors that are reduced already.
        TermList[] basis = divider.Divisors;
        for (int i = 0; i < basis.Length; i++)
        {
            TermList head = TermList.Single(basis[i].Lead, basis[i].Monomial(0));
            TermList tail = divider.Remainder(span.Order.Subtract(basis[i], head), quotients: null, budget);

            // Over Q a division may not be exact, and then this is work for the engine.
            if (divider.Meets(tail))
            {
                return null;
            }

            basis[i] = span.Order.Add(head, tail);
        }

        return [.. basis.Select(VectorValue (element) => [span.Arithmetic.Normalize(element, element.Lead)])];
    }

    private static Divider? AsDivider(Workspace span, Budget budget)
    {
        if (!span.IsIdeal)
        {
            return null;
        }

        HashSet<int> seen = [];
        List<TermList> basis = [];
        foreach (TermList generator in span.Polynomials().Where(generator => !generator.IsZero))
        {
            budget.Spend(generator.Count);
            bool isCoprime = generator.Monomial(0).ToArray().All(power => seen.Add(power.Variable));
            if (!isCoprime || generator.IsConstant || !span.Coefficients.IsUnit(generator.Lead))
            {
                return null;
            }

            basis.Add(span.Arithmetic.Normalize(generator, generator.Lead).Numerator);
        }

        basis.Sort((a, b) => span.Order.Compare(a.Monomial(0), b.Monomial(0)));
        return new Divider(span.Order, span.Coefficients.Characteristic, [.. basis], budget);
    }
}
