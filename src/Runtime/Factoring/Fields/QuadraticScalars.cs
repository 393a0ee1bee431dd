namespace Kronecker.Factoring;

/// <summary>
/// The field of p² elements for an odd p below 2³¹. An element a + b·√n is one word, with b in its high half.
/// </summary>
internal sealed class QuadraticScalars : Scalars<long>
{
    private readonly WordField _field;
    private readonly int _prime;
    private readonly int _nonSquare = 2;

    public QuadraticScalars(int prime)
    {
        _prime = prime;
        _field = new WordField(prime);
        while (BigInteger.ModPow(_nonSquare, prime / 2, prime).IsOne)
        {
            _nonSquare++;
        }
    }

    public override (BigInteger Size, BigInteger Characteristic) Field => ((long)_prime * _prime, _prime);

    public override int Cost => 3;

    public override long Zero => 0;

    public override long One => 1;

    public static BigInteger[] Coordinates(long value) => [(int)value, value >> 32];

    public override long From(BigInteger value) => (long)value.Mod(_prime);

    public override bool IsZero(long value) => value == 0;

    public override long Add(long a, long b) => Join(Plus((int)a, (int)b), Plus((int)(a >> 32), (int)(b >> 32)));

    public override long Negate(long value) => Multiply(value, _prime - 1);

    public override long Multiply(long a, long b)
    {
        (long aLow, long aHigh) = ((int)a, a >> 32);
        (long bLow, long bHigh) = ((int)b, b >> 32);
        long twisted = (long)_field.Reduce(aHigh * bHigh) * _nonSquare;
        return Join(_field.Reduce(aLow * bLow + twisted), _field.Reduce(aLow * bHigh + aHigh * bLow));
    }

    /// <summary>The conjugate over the norm.</summary>
    public override long Inverse(long value)
    {
        long conjugate = Join((int)value, _field.Multiply((int)(value >> 32), _prime - 1));
        return Multiply(conjugate, _field.Inverse((int)Multiply(value, conjugate)));
    }

    public override void AddMultiple(Span<long> sum, long factor, ReadOnlySpan<long> row)
    {
        (long low, long high) = ((int)factor, factor >> 32);
        long twisted = _field.Multiply((int)high, _nonSquare);
        for (int i = 0; i < row.Length; i++)
        {
            (long rowLow, long rowHigh) = ((int)row[i], row[i] >> 32);
            sum[i] = Join(
                _field.Reduce((int)sum[i] + low * rowLow + twisted * rowHigh),
                _field.Reduce((sum[i] >> 32) + low * rowHigh + high * rowLow));
        }
    }

    public override long Random(RandomBits random) => Join(random.Below(_prime), random.Below(_prime));

    private static long Join(int low, int high) => ((long)high << 32) + low;

    private int Plus(int a, int b)
    {
        int sum = a - _prime + b;
        return sum + ((sum >> 31) & _prime);
    }
}
