namespace Kronecker.Engine;

/// <summary>A run of a row's coefficients, from <see cref="First"/> on, and the column that each goes to.</summary>
internal readonly ref struct Terms(ReadOnlySpan<int> columns, DigitRow coefficients, int first)
{
    public ReadOnlySpan<int> Columns { get; } = columns;

    public DigitRow Coefficients { get; } = coefficients;

    public int First { get; } = first;

    public int DigitCount => Coefficients.Starts[First + Columns.Length] - Coefficients.Starts[First];

    public static Terms Of(Row row, int first) => new(row.Columns.AsSpan(first), row.Coefficients.ToDigits(), first);
}
