namespace Kronecker.Primeness;

/// <summary>What the leading monomials of a basis show of the quotient.</summary>
internal static class Staircase
{
    public static Power[][] LeadsOf(VectorList basis) => [.. basis.Select(f => f[0].Numerator.Monomial(0).ToArray())];

    /// <summary>
    /// How many monomials in the variables, which ascend, none of the given ones divides. Those include a power of
    /// each variable.
    /// </summary>
    public static BigInteger CountStandard(Power[][] monomials, int[] variables, Budget budget)
    {
        // An entry stands for so many choices of the first exponents, and holds the monomials that may still divide.
        Stack<(int Chosen, BigInteger Choices, Power[][] Divisors)> pending = new();
        pending.Push((0, 1, monomials));
        BigInteger count = 0;
        while (pending.Count > 0)
        {
            (int chosen, BigInteger choices, Power[][] divisors) = pending.Pop();
            if (chosen == variables.Length)
            {
                count += choices;
                continue;
            }

            int variable = variables[chosen];
            int ExponentIn(Power[] monomial) => Monomials.ExponentOf(monomial, variable);
            int end = divisors.Where(monomial => monomial[^1].Variable == variable).Min(ExponentIn);

            // Between two exponents that occur, the same monomials remain.
            foreach (int start in divisors.Select(ExponentIn).Append(0).Distinct().OrderByDescending(e => e))
            {
                budget.Spend(1 + divisors.Length);
                if (start < end)
                {
                    Power[][] remaining = Array.FindAll(divisors, monomial => ExponentIn(monomial) <= start);
                    pending.Push((chosen + 1, choices * (end - start), remaining));
                    end = start;
                }
            }
        }

        return count;
    }

    /// <summary>The dimension of the quotient in so many variables; -1 if a monomial is 1.</summary>
    public static int Dimension(Power[][] monomials, int variables, Budget budget) =>
        Array.Exists(monomials, monomial => monomial.Length == 0)
            ? -1
            : variables - SmallestCover(monomials, budget).Length;

    /// <summary>
    /// The fewest variables that meet every monomial, ascending, with early ones preferred. The others are independent.
    /// </summary>
    public static int[] SmallestCover(Power[][] monomials, Budget budget)
    {
        int[][] sets = Array.ConvertAll(monomials, monomial => Array.ConvertAll(monomial, power => power.Variable));
        return [.. Cover([.. sets], limit: int.MaxValue, depth: 0, budget)!.OrderBy(variable => variable)];
    }

    /// <summary>Branch and bound: a smallest cover, if it has fewer variables than the limit.</summary>
    private static List<int>? Cover(List<int[]> sets, int limit, int depth, Budget budget)
    {
        Nesting.Check(depth);
        List<int> cover = TakeForced(ref sets, budget);
        List<List<int[]>> parts = Parts(sets);
        int[] bounds = [.. parts.Select(CountDisjoint)];
        int later = bounds.Sum();
        for (int i = 0; i < parts.Count && cover.Count + later < limit; i++)
        {
            later -= bounds[i];
            if (Branch(parts[i], limit - cover.Count - later, bounds[i], depth, budget) is not { } part)
            {
                return null;
            }

            cover.AddRange(part);
        }

        return cover.Count + later < limit ? cover : null;
    }

    /// <summary>Tries the commonest variable in the cover, and then out of it.</summary>
    private static List<int>? Branch(List<int[]> sets, int limit, int least, int depth, Budget budget)
    {
        int variable = Uses(sets).OrderBy(uses => (-uses.Count(), uses.Key)).First().Key;
        List<int>? with = Cover(sets.FindAll(set => !set.Contains(variable)), limit - 1, depth + 1, budget);
        with?.Add(variable);
        if (with?.Count == least)
        {
            return with;
        }

        List<int[]> without = sets.ConvertAll(set => Array.FindAll(set, other => other != variable));
        return Cover(without, with?.Count ?? limit, depth + 1, budget) ?? with;
    }

    /// <summary>
    /// A variable that is alone in a set is in every cover, and one that is in a single set is never needed.
    /// </summary>
    private static List<int> TakeForced(ref List<int[]> sets, Budget budget)
    {
        List<int> taken = [];
        while (true)
        {
            budget.Spend(64 + 16L * sets.Sum(set => set.Length));
            HashSet<int> forced = [.. sets.Where(set => set.Length == 1).Select(set => set[0])];
            if (forced.Count > 0)
            {
                taken.AddRange(forced);
                sets = sets.FindAll(set => !Array.Exists(set, forced.Contains));
                continue;
            }

            HashSet<int> lone = [.. Uses(sets).Where(uses => uses.Count() == 1).Select(uses => uses.Key)];
            if (lone.Count == 0)
            {
                return taken;
            }

            sets = sets.ConvertAll(int[] (set) => [.. set.Where(v => !lone.Contains(v)).DefaultIfEmpty(set[0])]);
        }
    }

    private static IEnumerable<IGrouping<int, int>> Uses(List<int[]> sets) =>
        sets.SelectMany(set => set).GroupBy(variable => variable);

    /// <summary>The groups of sets that share no variable with each other.</summary>
    private static List<List<int[]>> Parts(List<int[]> sets)
    {
        Dictionary<int, int> parents = [];
        int RootOf(int variable)
        {
            int root = variable;
            while (parents.TryGetValue(root, out int parent))
            {
                root = parent;
            }

            if (root != variable)
            {
                parents[variable] = root;
            }

            return root;
        }

        foreach (int[] set in sets)
        {
            int root = RootOf(set[0]);
            foreach (int other in set.Select(RootOf).Where(other => other != root))
            {
                parents[other] = root;
            }
        }

        return [.. sets.GroupBy(set => RootOf(set[0]), (_, part) => part.ToList())];
    }

    /// <summary>Sets that share no variable need one each.</summary>
    private static int CountDisjoint(List<int[]> sets)
    {
        HashSet<int> used = [];
        int count = 0;
        foreach (int[] set in sets.OrderBy(set => set.Length).Where(set => !Array.Exists(set, used.Contains)))
        {
            used.UnionWith(set);
            count++;
        }

        return count;
    }
}
