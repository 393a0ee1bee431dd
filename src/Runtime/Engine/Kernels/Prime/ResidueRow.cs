namespace Kronecker.Engine;

/// <summary>Coefficients modulo a word-size prime, in [0, p).</summary>
internal sealed class ResidueRow(int[] values, int prime) : Coefficients
{
    public int[] Values => values;

    public override BigInteger LeadUpToUnits => BigInteger.One;

    public override int Words => values.Length;

    public override BigInteger this[int index] => values[index] > prime / 2 ? values[index] - prime : values[index];

    /// <summary>A copy of the residues, with the 1 that every row of coefficients ends with.</summary>
    public static ResidueRow Of(ReadOnlySpan<int> residues, int prime) => new([.. residues, 1], prime);

    public static int[] ValuesOf(Row row) => ((ResidueRow)row.Coefficients).Values;

    public override DigitRow ToDigits()
    {
        int[] starts = new int[values.Length + 1];
        int[] digits = new int[2 * values.Length];
        int length = 0;
        for (int i = 0; i < values.Length; i++)
        {
            long low = Digits.Low(values[i]);
            long high = (values[i] - low) >> Digits.Bits;
            digits[length] = (int)low;
            digits[length + 1] = (int)high;
            length += high == 0 ? 1 : 2;
            starts[i + 1] = length;
        }

        return new DigitRow(starts, digits, longest: length == values.Length ? 1 : 2);
    }
}
