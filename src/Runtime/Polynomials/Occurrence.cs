namespace Kronecker.Polynomials;

/// <summary>Which variables polynomials use.</summary>
internal static class Occurrence
{
    private const int MaskBits = 64;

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
                if (power.Variable < MaskBits)
                {
                    low |= 1UL << power.Variable;
                }
                else
                {
                    high ??= [];
                    high.Add(power.Variable);
                }
            }
        }

        List<int> variables = [];
        for (int variable = 0; low != 0; variable++)
        {
            if ((low & 1) != 0)
            {
                variables.Add(variable);
            }

            low >>= 1;
        }

        return high is null ? [.. variables] : [.. variables, .. high];
    }
}
