namespace Kronecker.Classical;

/// <summary>A system Ay = b of polynomials with no denominators. For Ay = 0 there is no b.</summary>
/// <param name="Rows">Each equation's coefficients, and then its entry of b if there is one.</param>
/// <param name="Unknowns">The number of unknowns.</param>
/// <param name="HasTarget">Whether there is a b.</param>
internal sealed record LinearSystem(VectorList Rows, int Unknowns, bool HasTarget)
{
    private const double MaxEntries = 1 << 17;
    private const double MaxWork = 4e9;
    private const long MaxSteps = 1 << 25;

    public int Width => Unknowns + (HasTarget ? 1 : 0);

    public int[] Variables => Rows.Variables();

    public static LinearSystem Of(VectorList columns, int equations, VectorValue? target)
    {
        VectorList augmented = target is null ? columns : [.. columns, target];
        var rows = new VectorValue[equations];
        for (int i = 0; i < equations; i++)
        {
            rows[i] = [.. augmented.Select(column => column[i])];
        }

        return new LinearSystem(new VectorList(rows), columns.Count, HasTarget: target is not null);
    }

    /// <summary>
    /// Refuses a system before it is built. Its minors have up to rank times its degree, and each costs a product of
    /// two.
    /// </summary>
    public static void CheckSize(long equations, long unknowns, int degree, int variables)
    {
        double rank = Math.Min(equations, unknowns);
        double terms = 1;
        for (int i = 1; i <= variables; i++)
        {
            terms = terms * (rank * degree + i) / i;
        }

        double entries = (double)equations * unknowns;
        double work = entries * rank * terms * terms;
        if (entries > MaxEntries || (rank > 1 && work > MaxWork))
        {
            throw TooLarge(equations, unknowns, degree, variables);
        }
    }

    /// <summary>
    /// Refuses a system that passed the estimate, but whose numbers grow too large while it is solved.
    /// </summary>
    public void CheckProgress(long steps)
    {
        if (steps > MaxSteps)
        {
            throw TooLarge(Rows.Count, Unknowns, Rows.Max(row => row.Degree), Variables.Length);
        }
    }

    private static LimitExceededException TooLarge(long equations, long unknowns, int degree, int variables)
    {
        FormattableString size = $"a system of {equations} equations in {unknowns} unknowns";
        FormattableString shape = $"of degree {degree} in {variables} variables";
        const string Advice = "That is beyond its reach; the default method may manage.";
        return new LimitExceededException(
            Limit.Expansion, $"The classical method would need {size}, {shape}. {Advice}");
    }
}
