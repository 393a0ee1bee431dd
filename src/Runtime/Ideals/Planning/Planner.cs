using System.Runtime.ExceptionServices;
using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Answers questions by following their <see cref="Plans"/>. Strategies bring their smaller questions here too.
/// </summary>
internal static class Planner
{
    public static bool Contains(Workspace span, VectorValue target, Budget budget)
    {
        MembershipQuestion question = new(span, target.Cleared(), NeedsCofactors: false);
        return Follow(Plans.ForVerdict(question, budget), question, budget).IsMember;
    }

    /// <summary>
    /// The verdict; for a member, with cofactors of the target times its denominator, not in lowest terms. If a
    /// first unused variable is given, a proof in steps may stand in their place.
    /// </summary>
    public static Decision Decide(Workspace span, VectorValue target, int? firstUnusedVariable, Budget budget)
    {
        MembershipQuestion question = new(span, target.Cleared(), NeedsCofactors: true)
        {
            FirstUnusedVariable = firstUnusedVariable,
        };
        return Follow(Plans.ForCofactors(question, budget), question, budget);
    }

    /// <summary>The reduced basis, smallest leading term first, less what the order eliminates.</summary>
    public static VectorList Basis(Workspace span, TermOrder order, Budget budget)
    {
        VectorList Find() => Follow(Plans.ForBasis(span, order), new BasisQuestion(span, order), budget);
        VectorList basis = span.IsAskedAgain(order) ? span.Keep(order, Find) : Find();
        span.Forget(order);
        return basis;
    }

    /// <summary>A reduced basis in grevlex of the span, or of a larger one that still lacks the vector.</summary>
    public static VectorList BasisWithout(Workspace span, VectorValue nonMember, Budget budget)
    {
        // A guessed basis is tested by dividing the vector. The true one needs no such test.
        BasisQuestion question = new(span, span.Grevlex) { NonMember = span.IsFarBelow(nonMember) ? null : nonMember };
        return Follow(Plans.ForBasis(span, span.Grevlex), question, budget);
    }

    public static VectorList Syzygies(Solver span, Budget budget) =>
        Follow(Plans.ForSyzygies(), new SyzygyQuestion(span), budget);

    public static VectorList Saturate(Solver span, PolynomialValue polynomial, Budget budget)
    {
        SaturationQuestion question = new(span, polynomial);
        return Follow(Plans.ForSaturation(span), question, budget);
    }

    public static bool RadicalContains(Solver ideal, PolynomialValue target, Budget budget) =>
        Follow(Plans.ForRadical(), new RadicalQuestion(ideal, target), budget).IsMember;

    /// <summary>The basis in the engine's form.</summary>
    public static Completion Reducer(Workspace span, TermOrder order, Budget budget)
    {
        if (span.Reducer(order) is { } known)
        {
            return known;
        }

        VectorList basis = Basis(span, order, budget);
        Completion reducer = span.Reducer(order) ?? Completion.Of(order, span.Kernel, basis, budget);
        span.AddReducer(reducer);
        return reducer;
    }

    public static VectorValue NormalForm(Workspace span, TermOrder order, VectorValue target, Budget budget)
    {
        VectorValue remainder = Reducer(span, order, budget).NormalForm(target, span.Order, budget);
        return span.Arithmetic.Normalize(remainder, target.Denominator);
    }

    /// <summary>Over Z, the least k &gt; 0 for which k·target lies in the span; 0 if there is none.</summary>
    public static BigInteger Multiplier(Workspace span, VectorValue target, Budget budget)
    {
        if (span.Finished is null && !Contains(span.OverQ, target, budget))
        {
            return 0;
        }

        Completion basis = span.Finished ?? Reducer(span, span.Grevlex, budget);
        return basis.Multiplier(basis.Import(target, budget), DegreeCap.None, budget);
    }

    private static TAnswer Follow<TAnswer>(IEnumerable<Heat> plan, Question<TAnswer> question, Budget budget)
        where TAnswer : class
    {
        ExceptionDispatchInfo? tooLarge = null;
        if (question.Forced is { } forced)
        {
            plan = plan.Prepend(new Heat(forced));
        }

        foreach (Heat heat in plan)
        {
            try
            {
                if (new Race<TAnswer>(question, heat, budget).Run() is { } answer)
                {
                    return answer;
                }
            }
            catch (LimitExceededException stop) when (stop.IsOfSize)
            {
                // This way needs values that are too large. A later one may not.
                tooLarge = ExceptionDispatchInfo.Capture(stop);
            }
        }

        tooLarge?.Throw();
        throw new InvalidOperationException("The last line of a plan always answers.");
    }
}
