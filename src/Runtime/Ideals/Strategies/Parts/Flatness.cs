using System.Runtime.CompilerServices;
using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// Tells when an ideal over Q is faithfully seen modulo the prime p of its <see cref="Workspace.Image"/>.
/// </summary>
/// <remarks>
/// If m generators have codimension m modulo p, then with p they are a regular sequence at every prime that holds them
/// all, as Z[X] is Cohen-Macaulay. So p is no zero divisor modulo the ideal, and a member over Q is a member modulo p.
/// </remarks>
internal static class Flatness
{
    /// <summary>Whether the ideal could be shown to be a complete intersection modulo p.</summary>
    public static bool IsShown(Workspace span, Budget budget) =>
        span.Keep(typeof(Flatness), () => new StrongBox<bool>(Show(span, budget))).Value;

    /// <summary>
    /// Whether some members over Q are a basis in grevlex, with no S-polynomial to check. They are if they leave only
    /// monomials that are independent modulo p, as those are then independent over Q.
    /// </summary>
    public static bool ProvesBasis(Workspace span, Completion members, Budget budget)
    {
        if (members.Table.Order != span.Grevlex || !IsShown(span, budget))
        {
            return false;
        }

        List<Power[]> leads = Planner.Reducer(span.Image, span.Grevlex, budget).LeadingMonomials();
        bool IsDivisible(Power[] lead) =>
            members.Divisors.Best(members.Table.Intern(lead, component: 0), DegreeCap.None) is not null;
        return leads.TrueForAll(IsDivisible);
    }

    private static bool Show(Workspace span, Budget budget)
    {
        int generators = span.Generators.Count(generator => !generator.IsZero);
        return span.IsIdeal
            && generators <= span.Variables.Length
            && Codimension.IsShownToReach(generators, span.Image, budget);
    }
}
