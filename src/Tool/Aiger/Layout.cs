namespace Kronecker.Tool;

/// <summary>Two operands, what the circuit makes of them, and what it should, in as many bits.</summary>
internal sealed record Trial(BigInteger A, BigInteger B, BigInteger Actual, BigInteger Expected);

/// <summary>Which inputs are the bits of each operand, and which outputs those of the product, lowest first.</summary>
internal sealed record Layout(int[] A, int[] B, int[] Product, bool IsSigned)
{
    public bool IsTruncated => Product.Length < A.Length + B.Length;

    public Trial Read(ulong[] inputs, ulong[] outputs, int lane)
    {
        BigInteger a = Number(inputs, A, lane);
        BigInteger b = Number(inputs, B, lane);
        return new Trial(a, b, Number(outputs, Product, lane), Wrap(a * b, Product.Length));
    }

    /// <summary>How many bits of the product are wrong, over all lanes.</summary>
    public long WrongBits(ulong[] inputs, ulong[] outputs)
    {
        BigInteger mask = (BigInteger.One << Product.Length) - 1;
        long wrong = 0;
        for (int lane = 0; lane < Aig.Lanes; lane++)
        {
            Trial trial = Read(inputs, outputs, lane);
            wrong += (long)BigInteger.PopCount((trial.Actual ^ trial.Expected) & mask);
        }

        return wrong;
    }

    public override string ToString() =>
        $"a is inputs {Show(A)}; b is {Show(B)}; the product is outputs {Show(Product)}";

    private static string Show(int[] places)
    {
        bool isRegular = places.Length > 3 && places.Zip(places.Skip(1), (x, y) => y - x).Distinct().Count() == 1;
        return isRegular ? $"{places[0]}, {places[1]}, ..., {places[^1]}" : string.Join(", ", places);
    }

    private BigInteger Number(ulong[] words, int[] places, int lane)
    {
        byte[] bytes = new byte[places.Length / 8 + 1];
        for (int bit = 0; bit < places.Length; bit++)
        {
            bytes[bit / 8] |= (byte)(((words[places[bit]] >> lane) & 1) << (bit % 8));
        }

        return Wrap(new BigInteger(bytes), places.Length);
    }

    private BigInteger Wrap(BigInteger value, int bits)
    {
        BigInteger range = BigInteger.One << bits;
        BigInteger low = value & (range - 1);
        return IsSigned && low >= range / 2 ? low - range : low;
    }
}
