namespace Kronecker.Engine;

/// <summary>
/// Chooses a second divisor for some columns over Z. The pivot has the smallest lead, and so a tail that may be far
/// larger: reduced by pivots alone, a row's numbers gain that many bits at each of hundreds of steps. A damper has a
/// tail of about its own lead's size. It takes the bulk of an entry first, and leaves the pivot a small remainder.
/// </summary>
/// <remarks>
/// Where all pairs at smaller monomials are done, a damper is a combination of the pivots, and changes no remainder.
/// </remarks>
internal sealed class Dampers(MonomialTable table, PivotRule rule, Row[] rows)
{
    /// <summary>A damper that saves fewer bits than this does not pay for its row.</summary>
    private const int BitsWorthSaving = 10;

    private readonly HashSet<int> _leadsOfRows = [.. rows.Select(row => row.Columns[0])];
    private readonly Dictionary<Element, Element?> _chosen = [];

    public static bool MayHelp(Element divisor) => divisor.Growth > BitsWorthSaving;

    /// <summary>The damper for a column whose pivot is a multiple of the divisor; null if it is best without.</summary>
    public Element? At(int column, Element divisor, Budget budget)
    {
        // There the damper might be the row itself, whose pair would then never be reduced.
        if (_leadsOfRows.Contains(column))
        {
            return null;
        }

        if (!_chosen.TryGetValue(divisor, out Element? damper))
        {
            budget.Spend(16 + rule.Divisors.Count / 4);
            damper = Choose(divisor);
            _chosen.Add(divisor, damper);
        }

        return damper;
    }

    /// <summary>The element with the least leading monomial is nearest to the basis over Q.</summary>
    private Element? Choose(Element divisor)
    {
        DegreeCap cap = new((long)table.Degree(divisor.Lead) + divisor.Ecart);
        Element least = divisor;
        int position = 0;
        while (rule.Divisors.Next(divisor.Lead, cap, rule.Before, ref position) is { } other)
        {
            if (table.Compare(other.Lead, least.Lead) < 0)
            {
                least = other;
            }
        }

        return least.Growth + BitsWorthSaving < divisor.Growth ? least : null;
    }
}
