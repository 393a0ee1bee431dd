using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>Takes matrices over Q modulo one prime. Each row is made monic.</summary>
internal sealed class MatrixImage(int prime, Budget budget)
{
    /// <summary>A sum takes this many products of a digit and a residue before it must be reduced.</summary>
    private const int RunLength = 32;

    private readonly WordField _field = new(prime);
    private readonly Dictionary<Coefficients, ResidueRow> _images = [];
    private int[] _powers = [1];
    private bool _isLucky = true;

    /// <summary>The image; null if the prime divides the lead of a row.</summary>
    public Matrix? Of(Matrix matrix)
    {
        Matrix image = matrix.WithCoefficients(Monic);
        return _isLucky ? image : null;
    }

    private ResidueRow Monic(Coefficients coefficients)
    {
        if (_images.TryGetValue(coefficients, out ResidueRow? image))
        {
            return image;
        }

        budget.Spend(coefficients.Words);
        int[] values = Residues(coefficients.ToDigits());
        _isLucky &= values[0] != 0;
        int inverse = _isLucky ? _field.Inverse(values[0]) : 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = _field.Multiply(values[i], inverse);
        }

        image = new ResidueRow(values, prime);
        _images.Add(coefficients, image);
        return image;
    }

    [MethodImpl(Jit.Optimize)]
    private int[] Residues(DigitRow row)
    {
        int[] residues = new int[row.Starts.Length - 1];

        // Each digit is weighed by its power of the base.
        Reserve(row.Longest);

        // A multiple of the prime that keeps a sum positive, whatever the digits' signs.
        long offset = (long)prime * RunLength << (Digits.Bits - 1);
        for (int i = 0; i < residues.Length; i++)
        {
            ReadOnlySpan<int> digits = row.DigitsOf(i);
            for (int start = 0; start < digits.Length; start += RunLength)
            {
                int length = Math.Min(RunLength, digits.Length - start);
                long sum = Dot(digits.Slice(start, length), _powers.AsSpan(start, length));
                residues[i] = _field.Reduce(sum + offset + residues[i]);
            }
        }

        return residues;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Dot(ReadOnlySpan<int> digits, ReadOnlySpan<int> powers)
    {
        long sum = 0;
        for (int i = 0; i < digits.Length; i++)
        {
            sum += (long)digits[i] * powers[i];
        }

        return sum;
    }

    private void Reserve(int digits)
    {
        int known = _powers.Length;
        Arrays.Reserve(ref _powers, digits);
        for (int i = known; i < _powers.Length; i++)
        {
            _powers[i] = _field.Reduce((long)_powers[i - 1] << Digits.Bits);
        }
    }
}
