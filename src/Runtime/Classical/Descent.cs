namespace Kronecker.Classical;

/// <summary>
/// One step of Hermann's method. Once δ is regular in the last variable, division by it bounds the degree of a solution
/// in that variable, so comparing coefficients gives a system with one variable fewer.
/// </summary>
internal sealed class Descent
{
    private readonly RingArithmetic _ring;
    private readonly Twist _twist;
    private readonly Budget _budget;

    // For each unknown, how many powers of the last variable it may have.
    private readonly int[] _lengths;

    /// <summary>
    /// With <paramref name="anyTarget"/> it leaves the paper's full room, rd, which serves every b that is a remainder
    /// by δ.
    /// </summary>
    public Descent(
        RingArithmetic ring, LinearSystem system, CramerForm form, Twist twist, bool anyTarget, Budget budget)
    {
        _ring = ring;
        _twist = twist;
        _budget = budget;
        _lengths = Lengths(system, form, anyTarget);

        // By equation, by unknown, and by power of the last variable.
        PolynomialValue[][][] equations =
            [.. form.Pivots.Select(pivot => system.Rows[pivot.Row].Select(Coefficients).ToArray())];
        int[] heights = Array.ConvertAll(equations, Height);
        int degree = equations
            .SelectMany(entries => entries)
            .SelectMany(coefficients => coefficients)
            .Aggregate(-1, (most, coefficient) => Math.Max(most, coefficient.Degree));
        LinearSystem.CheckSize(
            heights.Sum(height => (long)height),
            _lengths.Sum(length => (long)length),
            degree,
            system.Variables.Length - 1);

        List<VectorValue> rows = [];
        for (int i = 0; i < equations.Length; i++)
        {
            for (int power = 0; power < heights[i]; power++)
            {
                VectorValue row = Equation(equations[i], power);
                if (!row.IsZero)
                {
                    rows.Add(row);
                }
            }
        }

        Smaller = new LinearSystem([.. rows], _lengths.Sum(), system.HasTarget);
    }

    public LinearSystem Smaller { get; }

    /// <summary>The solution that one of the smaller system stands for.</summary>
    public VectorValue Lift(VectorValue coefficients)
    {
        var solution = new PolynomialValue[_lengths.Length];
        int start = 0;
        for (int j = 0; j < solution.Length; j++)
        {
            PolynomialValue twisted = _ring.Join(coefficients.Skip(start).Take(_lengths[j]), _twist.Last, _budget);
            solution[j] = _twist.Undo(twisted, _budget);
            start += _lengths[j];
        }

        return new VectorValue(solution);
    }

    private int[] Lengths(LinearSystem system, CramerForm form, bool anyTarget)
    {
        // A free unknown is a remainder by δ, and (S) then bounds the others. Both stay within the paper's rd.
        int free = DegreeOf(form.Minor);
        int room = anyTarget ? form.Pivots.Count * system.Rows.SelectMany(row => row).Max(DegreeOf) : 0;
        int[] lengths = [.. Enumerable.Repeat(free, system.Unknowns)];
        foreach ((int row, int column) in form.Pivots)
        {
            PolynomialValue[] equation = form.Rows[row];
            int forFree = form.FreeUnknowns.Select(j => DegreeOf(equation[j])).Append(room).Max();
            int forTarget = system.HasTarget ? DegreeOf(equation[^1]) - free + 1 : 0;
            lengths[column] = Math.Max(forFree, forTarget);
        }

        return lengths;
    }

    private int DegreeOf(PolynomialValue f) => _twist.Apply(f, _budget).Numerator.DegreeIn(_twist.Last);

    private PolynomialValue[] Coefficients(PolynomialValue entry) =>
        _ring.Split(_twist.Apply(entry, _budget), _twist.Last, _budget);

    /// <summary>How many columns of the smaller system a column becomes. That of b stays one.</summary>
    private int LengthOf(int column) => column < _lengths.Length ? _lengths[column] : 1;

    /// <summary>How many powers of the last variable an equation may have.</summary>
    private int Height(PolynomialValue[][] entries) =>
        entries.Select((entry, j) => entry.Length + LengthOf(j) - 1).Max();

    /// <summary>The coefficient of one power of the last variable in one equation.</summary>
    private VectorValue Equation(PolynomialValue[][] entries, int power)
    {
        List<PolynomialValue> row = [];
        for (int j = 0; j < entries.Length; j++)
        {
            for (int k = 0; k < LengthOf(j); k++)
            {
                int index = power - k;
                row.Add(index >= 0 && index < entries[j].Length ? entries[j][index] : TermList.Zero);
            }
        }

        return [.. row];
    }
}
