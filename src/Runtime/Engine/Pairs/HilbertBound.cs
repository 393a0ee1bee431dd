namespace Kronecker.Engine;

/// <summary>
/// Over a field, the most new elements that one degree can give. No homogeneous ideal is larger, in any degree, than a
/// complete intersection of generators of the same degrees, and the leading monomials found so far fill part of that.
/// </summary>
internal static class HilbertBound
{
    private const int MaxDegree = 256;

    /// <summary>The bound; null if it does not apply, or if counting would visit more than <paramref name="effort"/> monomials.</summary>
    public static int? Room(
        MonomialTable table, DivisorIndex basis, IEnumerable<long> generatorDegrees, long degree, int effort, Budget budget)
    {
        long[] degrees = [.. generatorDegrees.Where(own => own <= degree)];
        int variables = table.Layout.Variables.Length + 1;
        return table.Order is { Rank: 1, Shifts: [] } && degrees.Length <= variables && degree <= MaxDegree
            && StandardMonomials(table, basis, (int)degree, effort, budget) is { } standard
                ? (int)(standard - CompleteIntersection(degrees, variables, (int)degree))
                : null;
    }

    /// <summary>The coefficient of t^degree in Π(1 - t^d)/(1 - t)^variables.</summary>
    private static BigInteger CompleteIntersection(long[] degrees, int variables, int degree)
    {
        BigInteger[] series = [1, .. new BigInteger[degree]];
        foreach (long own in degrees)
        {
            for (long i = degree; i >= own; i--)
            {
                series[i] -= series[i - own];
            }
        }

        for (int variable = 0; variable < variables; variable++)
        {
            for (int i = 1; i <= degree; i++)
            {
                series[i] += series[i - 1];
            }
        }

        return series[degree];
    }

    private static int? StandardMonomials(MonomialTable table, DivisorIndex basis, int degree, int effort, Budget budget)
    {
        int[] variables = Array.ConvertAll(table.Layout.Variables, variable => table.Intern([new Power(variable, 1)], component: -1));
        int[] multiples = new int[variables.Length];
        Stack<(int Monomial, int FirstVariable)> pending = new([(table.Intern([], component: 0), 0)]);
        int count = 0;
        for (; pending.Count > 0 && effort > 0; effort--)
        {
            budget.Spend(variables.Length + basis.Count / 2);
            (int monomial, int first) = pending.Pop();
            count += basis.Best(monomial, degree) is null ? 1 : 0;

            // A monomial that is divisible with no help from h has no standard multiples.
            if (table.Degree(monomial) < degree && basis.Best(monomial, table.Degree(monomial)) is null)
            {
                table.Multiply(monomial, variables.AsSpan(first), topDegree: 1, multiples);
                for (int i = first; i < variables.Length; i++)
                {
                    pending.Push((multiples[i - first], i));
                }
            }
        }

        return pending.Count == 0 ? count : null;
    }
}
