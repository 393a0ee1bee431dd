namespace Kronecker.Circuits;

/// <summary>
/// Picks the next cluster to rewrite by trying them, those in the fewest terms first, after the dynamic order of Konrad
/// and Scholl (2024).
/// </summary>
internal sealed class StepChooser(Transcript transcript, Budget budget)
{
    /// <summary>A step is taken at once if it adds at most one term in this many, and a few more.</summary>
    private const int GrowthDivisor = 10;
    private const int GrowthAllowed = 2;

    /// <summary>The terms that a try may add on its way, beyond doubling the polynomial.</summary>
    private const int TryRoom = 64;

    private readonly WirePolynomial _polynomial = transcript.Polynomial;

    /// <summary>Rewrites one of the clusters, and returns it; null if each would pass the limit on terms.</summary>
    public Cluster? RewriteOne(List<Cluster> ready, long maxTerms)
    {
        for (long room = _polynomial.OpenCount + TryRoom; _polynomial.Count + room <= maxTerms; room *= 2)
        {
            if (TryRewriteOne(ready, _polynomial.Count + room) is { } cluster)
            {
                return cluster;
            }
        }

        return null;
    }

    /// <summary>Takes the first step that hardly adds terms, or else the best that stays within the limit.</summary>
    private Cluster? TryRewriteOne(List<Cluster> ready, long maxTerms)
    {
        long acceptable = _polynomial.Count + _polynomial.OpenCount / GrowthDivisor + GrowthAllowed;
        Cluster? best = null;
        Rule[] bestRules = [];
        int fewest = int.MaxValue;
        foreach (Cluster cluster in ByPromise(ready))
        {
            foreach (Rule[] rules in cluster.Sequences)
            {
                bool fits = transcript.TryApply(rules, maxTerms);
                if (fits && _polynomial.Count <= acceptable)
                {
                    return cluster;
                }

                if (fits && _polynomial.Count < fewest)
                {
                    best = cluster;
                    bestRules = rules;
                    fewest = _polynomial.Count;
                }

                transcript.Undo();
            }

            cluster.Penalty *= 2;
        }

        transcript.TryApply(bestRules, long.MaxValue);
        return best;
    }

    /// <summary>The clusters, cheapest first. Most steps need only the first, so the rest are sorted late.</summary>
    private IEnumerable<Cluster> ByPromise(List<Cluster> ready)
    {
        budget.Spend(ready.Count);
        Cluster first = ready[^1];
        double least = double.MaxValue;
        for (int i = ready.Count - 1; i >= 0; i--)
        {
            double cost = CostOf(ready[i]);
            if (cost < least)
            {
                least = cost;
                first = ready[i];
            }
        }

        yield return first;
        budget.Spend(16L * ready.Count);
        foreach (Cluster cluster in ready.Where(cluster => cluster != first).OrderBy(CostOf).ToArray())
        {
            yield return cluster;
        }
    }

    private double CostOf(Cluster cluster)
    {
        int terms = 0;
        foreach (Rule rule in cluster.Root.Rules)
        {
            terms += _polynomial.Occurrences(rule.Wire);
        }

        // A penalty may have grown to infinity.
        return terms == 0 ? 0 : terms * cluster.Penalty;
    }
}
