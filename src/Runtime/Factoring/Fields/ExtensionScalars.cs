namespace Kronecker.Factoring;

/// <summary>A finite field of any size, as polynomials over its prime field modulo an irreducible one.</summary>
internal sealed class ExtensionScalars<T>(Scalars<T> ground, T[] minimal) : Scalars<T[]>
{
    private readonly DenseModulus<T> _residues = new(ground, minimal);

    public override (BigInteger Size, BigInteger Characteristic) Field { get; } =
        (BigInteger.Pow(ground.Field.Size, minimal.Length - 1), ground.Field.Size);

    public override int Cost { get; } = 24 + ground.Cost * minimal.Length * (4 + minimal.Length / 4);

    public override int KaratsubaLength => 12;

    public override T[] Zero => [];

    public override T[] One { get; } = [ground.One];

    public override T[] From(BigInteger value) => Trimmed([ground.From(value)]);

    public override bool IsZero(T[] value) => value.Length == 0;

    public override T[] Add(T[] a, T[] b)
    {
        (T[] shorter, T[] longer) = a.Length <= b.Length ? (a, b) : (b, a);
        if (shorter.Length == 0)
        {
            return longer;
        }

        T[] sum = [.. longer];
        for (int i = 0; i < shorter.Length; i++)
        {
            sum[i] = ground.Add(sum[i], shorter[i]);
        }

        return Trimmed(sum);
    }

    public override T[] Negate(T[] value) => Array.ConvertAll(value, ground.Negate);

    public override T[] Multiply(T[] a, T[] b) => a.Length == 0 || b.Length == 0 ? [] : _residues.Multiply(a, b);

    /// <summary>The products are added up first, and reduced once.</summary>
    public override T[] Dot(ReadOnlySpan<T[]> a, ReadOnlySpan<T[]> b)
    {
        var sum = new T[2 * _residues.Degree - 1];
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < a[i].Length; j++)
            {
                ground.AddMultiple(sum.AsSpan(j), a[i][j], b[i]);
            }
        }

        return _residues.Reduce(sum);
    }

    public override T[] Inverse(T[] value) =>
        new Dense<T>(ground, Budget.Unlimited).InverseMod(value, minimal);

    public override T[] Random(RandomBits random) => Trimmed([.. minimal.Skip(1).Select(_ => ground.Random(random))]);

    private T[] Trimmed(T[] value)
    {
        int length = value.Length;
        while (length > 0 && ground.IsZero(value[length - 1]))
        {
            length--;
        }

        return length == value.Length ? value : value.AsSpan(0, length).ToArray();
    }
}
