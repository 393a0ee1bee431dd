#if NET
using System.Buffers.Binary;

namespace Kronecker.Polynomials;

/// <summary>Products of lists of large numbers, as <see cref="FloatProducts"/> of the lists of their digits.</summary>
internal static class DigitProducts
{
    public const int DigitBits = 16;

    /// <summary>The most products of digits that one sum holds exactly.</summary>
    public const long MaxProducts = 1L << (53 - 2 * DigitBits);

    /// <summary>The first coefficients of a·b, for numbers of at most so many digits that are not negative.</summary>
    public static void Multiply(
        ReadOnlySpan<BigInteger> a, ReadOnlySpan<BigInteger> b, int digits, Span<BigInteger> product, Budget? budget)
    {
        List<double[]> left = Planes(a, digits, padding: 0);
        List<double[]> right = Planes(b, digits, FloatProducts.Block);
        double[] sums = new double[FloatProducts.InBlocks(product.Length)];
        long[] carries = new long[product.Length];

        // The carries run on for three digits more.
        int width = 2 * (left.Count + right.Count + 3);
        byte[] bytes = new byte[width * product.Length];
        for (int place = 0; 2 * place < width; place++)
        {
            sums.AsSpan().Clear();
            for (int i = Math.Max(0, place - right.Count + 1); i <= place && i < left.Count; i++)
            {
                budget?.Spend(4 + (long)a.Length * b.Length / 32);
                FloatProducts.Add(sums, left[i], right[place - i]);
            }

            for (int k = 0; k < carries.Length; k++)
            {
                long total = carries[k] + (long)sums[k];
                BinaryPrimitives.WriteUInt16LittleEndian(bytes.AsSpan(k * width + 2 * place), (ushort)total);
                carries[k] = total >> DigitBits;
            }
        }

        for (int k = 0; k < product.Length; k++)
        {
            product[k] = new BigInteger(bytes.AsSpan(k * width, width), isUnsigned: true);
        }
    }

    /// <summary>For each place that any number reaches, the digits of all there.</summary>
    private static List<double[]> Planes(ReadOnlySpan<BigInteger> numbers, int digits, int padding)
    {
        List<double[]> planes = [];
        byte[] bytes = new byte[2 * digits];
        for (int i = 0; i < numbers.Length; i++)
        {
            bytes.AsSpan().Clear();
            numbers[i].TryWriteBytes(bytes, out int written, isUnsigned: true);
            for (int place = 0; 2 * place < written; place++)
            {
                if (place == planes.Count)
                {
                    planes.Add(new double[numbers.Length + 2 * padding]);
                }

                planes[place][padding + i] = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(2 * place));
            }
        }

        return planes;
    }
}
#endif
