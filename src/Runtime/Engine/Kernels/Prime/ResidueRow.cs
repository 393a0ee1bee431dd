namespace Kronecker.Engine;

/// <summary>Coefficients modulo a word-size prime, in [0, p).</summary>
internal sealed class ResidueRow(int[] values, int prime) : Coefficients
{
    public int[] Values => values;

    public override BigInteger LeadUpToUnits => BigInteger.One;

    public override int Words => values.Length;

    public override BigInteger this[int index] => values[index] > prime / 2 ? values[index] - prime : values[index];

    public static int[] ValuesOf(Row row) => ((ResidueRow)row.Coefficients).Values;

    public override DigitRow ToDigits()
    {
        int[] starts = new int[values.Length + 1], digits = new int[2 * values.Length];
        int length = 0;
        for (int i = 0; i < values.Length; i++)
        {
            long low = Digits.Low(values[i]);
            (digits[length], digits[length + 1]) = ((int)low, (int)((values[i] - low) >> Digits.Bits));
            starts[i + 1] = length += digits[length + 1] == 0 ? 1 : 2;
        }

        return new DigitRow(starts, digits, longest: length == values.Length ? 1 : 2);
    }
}
