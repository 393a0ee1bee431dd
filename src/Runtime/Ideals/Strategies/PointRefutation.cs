using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Says "no" when an ideal has a plain zero, with coordinates 0 and 1, at which the target does not vanish. It tries
/// the origin, the point of ones, and the point that keeps just the target's last term.
/// </summary>
internal sealed class PointRefutation : Strategy
{
    public static PointRefutation Instance { get; } = new();

    public override string Name => "refutation at a point";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (!span.IsIdeal || question.Target.IsZero)
        {
            return null;
        }

        TermList target = question.Target[0].Numerator;
        Power[] last = target.Monomial(target.Count - 1).ToArray();
        Predicate<int>[] points = [_ => false, _ => true, variable => Monomials.ExponentOf(last, variable) > 0];
        foreach (Predicate<int> isOne in points)
        {
            bool Vanishes(TermList f) => VanishesAt(f, isOne, span.Coefficients.Characteristic, budget);
            if (!Vanishes(target) && span.Generators.All(generator => Vanishes(generator[0].Numerator)))
            {
                int variables = span.Variables.Concat(question.Target.Variables()).DefaultIfEmpty(-1).Max() + 1;
                BigInteger[] point = [.. Enumerable.Range(0, variables).Select(variable => isOne(variable) ? 1 : 0)];
                return Decision.NonMember with { Point = point };
            }
        }

        return null;
    }

    private static bool VanishesAt(TermList f, Predicate<int> isOne, BigInteger modulus, Budget budget)
    {
        budget.Spend(f.Count);
        BigInteger value = 0;
        for (int i = 0; i < f.Count; i++)
        {
            if (Survives(f.Monomial(i), isOne))
            {
                value += f.Coefficient(i);
            }
        }

        return modulus.IsZero ? value.IsZero : modulus.Divides(value);
    }

    private static bool Survives(Monomial monomial, Predicate<int> isOne)
    {
        foreach (Power power in monomial)
        {
            if (!isOne(power.Variable))
            {
                return false;
            }
        }

        return true;
    }
}
