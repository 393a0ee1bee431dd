namespace Kronecker.Polynomials;

/// <summary>Which variables polynomials use.</summary>
internal static class Occurrence
{
    /// <summary>The variables that occur, ascending.</summary>
    public static int[] Variables(ReadOnlySpan<TermList> polynomials)
    {
        // Nearly every ring has few variables, and those need no set.
        ulong low = 0;
        SortedSet<int>? high = null;
        foreach (TermList polynomial in polynomials)
        {
            foreach (Power power in polynomial.Powers)
            {
                if (power.Variable < 64)
                {
                    low |= 1UL << power.Variable;
                }
                else
                {
                    (high ??= []).Add(power.Variable);
                }
            }
        }

        List<int> variables = [];
        for (int variable = 0; low != 0; variable++, low >>= 1)
        {
            if ((low & 1) != 0)
            {
                variables.Add(variable);
            }
        }

        return high is null ? [.. variables] : [.. variables, .. high];
    }
}
