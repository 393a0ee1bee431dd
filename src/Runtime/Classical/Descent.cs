namespace Kronecker.Classical;

/// <summary>
/// One step of Hermann's method. Once δ is regular in the last variable, division by it bounds the degree of a solution in
/// that variable, so comparing coefficients gives a system with one variable fewer.
/// </summary>
internal sealed class Descent
{
    private readonly RingArithmetic _ring;
    private readonly Twist _twist;
    private readonly Budget _budget;

    // For each unknown, how many powers of the last variable it may have.
    private readonly int[] _lengths;

    /// <summary>
    /// With <paramref name="anyTarget"/> it leaves the paper's full room, rd, which serves every b that is a remainder by δ.
    /// </summary>
    public Descent(RingArithmetic ring, LinearSystem system, CramerForm form, Twist twist, bool anyTarget, Budget budget)
    {
        (_ring, _twist, _budget) = (ring, twist, budget);
        int DegreeOf(PolynomialValue f) => twist.Apply(f, budget).Numerator.DegreeIn(twist.Last);

        // A free unknown is a remainder by δ, and (S) then bounds the others. Both stay within the paper's rd.
        int free = DegreeOf(form.Minor);
        int room = anyTarget ? form.Pivots.Count * system.Rows.SelectMany(row => row).Max(DegreeOf) : 0;
        _lengths = [.. Enumerable.Repeat(free, system.Unknowns)];
        foreach ((int row, int column) in form.Pivots)
        {
            _lengths[column] = form.FreeUnknowns.Select(j => DegreeOf(form.Rows[row][j]))
                .Append(system.HasTarget ? DegreeOf(form.Rows[row][^1]) - free + 1 : 0)
                .Append(room)
                .Max();
        }

        PolynomialValue[] Coefficients(PolynomialValue entry) =>
            ring.Split(twist.Apply(entry, budget), twist.Last, budget);
        PolynomialValue[][][] equations =
            [.. form.Pivots.Select(pivot => system.Rows[pivot.Row].Select(Coefficients).ToArray())];
        int[] heights = Array.ConvertAll(
            equations, entries => entries.Select((entry, j) => entry.Length + (j < _lengths.Length ? _lengths[j] - 1 : 0)).Max());
        int degree = equations
            .SelectMany(entries => entries)
            .SelectMany(coefficients => coefficients)
            .Aggregate(-1, (most, coefficient) => Math.Max(most, coefficient.Degree));
        LinearSystem.CheckSize(
            heights.Sum(height => (long)height),
            _lengths.Sum(length => (long)length),
            degree,
            system.Variables.Length - 1);
        Smaller = new LinearSystem(
            [.. equations.SelectMany((entries, i) => Enumerable.Range(0, heights[i]).Select(power => Equation(entries, power)))
                .Where(row => !row.IsZero)],
            _lengths.Sum(),
            system.HasTarget);
    }

    public LinearSystem Smaller { get; }

    /// <summary>The solution that one of the smaller system stands for.</summary>
    public VectorValue Lift(VectorValue coefficients) => [.. _lengths.Select((length, j) =>
        _twist.Undo(_ring.Join(coefficients.Skip(_lengths.Take(j).Sum()).Take(length), _twist.Last, _budget), _budget))];

    /// <summary>The coefficient of one power of the last variable in one equation.</summary>
    private VectorValue Equation(PolynomialValue[][] entries, int power) => [.. entries.SelectMany((entry, j) =>
        Enumerable.Range(0, j < _lengths.Length ? _lengths[j] : 1)
            .Select(k => (uint)(power - k) < entry.Length ? entry[power - k] : TermList.Zero))];
}
