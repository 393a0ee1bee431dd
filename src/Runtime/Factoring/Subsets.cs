namespace Kronecker.Factoring;

/// <summary>The search for which lifted factors belong together.</summary>
internal static class Subsets
{
    /// <summary>
    /// Offers subsets of up to half the pieces, smallest first, and removes each one that is taken. What is left at the
    /// end has no smaller part.
    /// </summary>
    public static void Peel<T>(List<T> pieces, Budget budget, Func<T[], bool> take)
    {
        int size = 1;
        while (2 * size <= pieces.Count)
        {
            bool wasTaken = Offer(pieces, new T[size], filled: 0, from: 0, budget, take);
            if (!wasTaken)
            {
                size++;
            }
        }
    }

    private static bool Offer<T>(List<T> pieces, T[] subset, int filled, int from, Budget budget, Func<T[], bool> take)
    {
        budget.Spend(1);
        if (filled == subset.Length)
        {
            return take(subset);
        }

        for (int i = from; i + subset.Length - filled <= pieces.Count; i++)
        {
            subset[filled] = pieces[i];
            if (Offer(pieces, subset, filled + 1, i + 1, budget, take))
            {
                pieces.RemoveAt(i);
                return true;
            }
        }

        return false;
    }
}
