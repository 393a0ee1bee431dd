namespace Kronecker.Engine;

/// <summary>A cofactor whose columns index a step's support, cut where the slices of that start.</summary>
internal sealed class Sliced
{
    private readonly DigitRow _coefficients;
    private readonly int[] _starts;

    // Each column, counted from the start of its slice.
    private readonly int[] _offsets;

    public Sliced(int index, Row cofactor, int support, int slices)
    {
        Index = index;
        _coefficients = cofactor.Coefficients.ToDigits();
        _starts = new int[slices + 1];
        _offsets = new int[cofactor.Columns.Length];
        for (int slice = 0; slice < slices; slice++)
        {
            int first = FirstColumn(slice, support, slices);
            _starts[slice + 1] = Arrays.CountBelow(cofactor.Columns, FirstColumn(slice + 1, support, slices));
            for (int term = _starts[slice]; term < _starts[slice + 1]; term++)
            {
                _offsets[term] = cofactor.Columns[term] - first;
            }
        }
    }

    /// <summary>Its place among the step's cofactors.</summary>
    public int Index { get; }

    public static int FirstColumn(int slice, int support, int slices) => (int)((long)slice * support / slices);

    /// <summary>The terms of a slice, with columns counted from its start.</summary>
    public Terms TermsIn(int slice) =>
        new(_offsets.AsSpan(_starts[slice], _starts[slice + 1] - _starts[slice]), _coefficients, _starts[slice]);
}
