namespace Kronecker.Polynomials;

/// <summary>An immutable polynomial over Z as bare data: its non-zero terms, largest first, in parallel arrays.</summary>
internal sealed class TermList : IEquatable<TermList>
{
    private readonly BigInteger[] _coefficients;
    private readonly int[] _starts;
    private readonly Power[] _powers;
    private int _degreeWithoutRoot = -1;

    private TermList(int count, int degree, BigInteger[] coefficients, int[] starts, Power[] powers) =>
        (Count, Degree, _coefficients, _starts, _powers) = (count, degree, coefficients, starts, powers);

    public static TermList Zero { get; } = new(0, -1, [], [0], []);

    public static TermList One { get; } = Constant(1);

    public int Count { get; }

    /// <summary>The largest total degree of a term; -1 for zero.</summary>
    public int Degree { get; }

    /// <summary>The degree if the root of a number ring does not count.</summary>
    public int DegreeWithoutRoot => _degreeWithoutRoot >= 0 || IsZero
        ? _degreeWithoutRoot
        : _degreeWithoutRoot = this.HasRoot() ? Enumerable.Range(0, Count).Max(i => (int)Monomial(i).WithoutRoot().Degree()) : Degree;

    public bool IsZero => Count == 0;

    public bool IsConstant => Degree <= 0;

    public ReadOnlySpan<BigInteger> Coefficients => _coefficients.AsSpan(0, Count);

    /// <summary>The powers of all terms, one term after another.</summary>
    public ReadOnlySpan<Power> Powers => _powers.AsSpan(0, _starts[Count]);

    /// <summary>The coefficient of the largest term; 0 for zero.</summary>
    public BigInteger Lead => IsZero ? BigInteger.Zero : _coefficients[0];

    public static TermList Constant(BigInteger value) => Single(value, []);

    public static TermList Variable(int index) => Single(1, [new Power(index, 1)]);

    public static TermList Single(BigInteger coefficient, Monomial monomial) => coefficient.IsZero
        ? Zero
        : new(1, LimitExceededException.CheckDegree(monomial.Degree()), [coefficient], [0, monomial.Length], monomial.ToArray());

    public BigInteger Coefficient(int term) => _coefficients[term];

    public Monomial Monomial(int term) => _powers.AsSpan(_starts[term], _starts[term + 1] - _starts[term]);

    /// <summary>The largest absolute value of a coefficient.</summary>
    public BigInteger Height()
    {
        BigInteger height = 0;
        foreach (BigInteger coefficient in Coefficients)
        {
            height = BigInteger.Max(height, BigInteger.Abs(coefficient));
        }

        return height;
    }

    public long Bits() => Height().BitLength();

    /// <summary>The gcd of <paramref name="seed"/> and every coefficient.</summary>
    public BigInteger Content(BigInteger seed = default)
    {
        for (int i = 0; i < Count && !seed.IsOne; i++)
        {
            seed = Integers.Gcd(seed, _coefficients[i]);
        }

        return seed;
    }

    public int DegreeIn(int variable)
    {
        int degree = IsZero ? -1 : 0;
        foreach (Power power in Powers)
        {
            degree = power.Variable == variable ? Math.Max(degree, power.Exponent) : degree;
        }

        return degree;
    }

    /// <summary>The same monomials with other coefficients; terms that become zero are dropped.</summary>
    public TermList Map(Func<BigInteger, BigInteger> map)
    {
        var mapped = new BigInteger[Count];
        bool vanished = false;
        for (int i = 0; i < Count; i++)
        {
            mapped[i] = map(_coefficients[i]);
            vanished |= mapped[i].IsZero;
        }

        if (!vanished)
        {
            return new TermList(Count, Degree, mapped, _starts, _powers);
        }

        Builder kept = new(Count);
        for (int i = 0; i < Count; i++)
        {
            kept.Add(mapped[i], Monomial(i));
        }

        return kept.Build();
    }

    public TermList Scale(BigInteger factor) => factor.IsOne ? this : Map(c => c * factor);

    /// <summary>Divides every coefficient by a common divisor.</summary>
    public TermList Shrink(BigInteger divisor) => divisor.IsOne ? this : Map(c => c / divisor);

    public bool Equals(TermList? other) =>
        other is not null
        && Coefficients.SequenceEqual(other.Coefficients)
        && _starts.AsSpan(0, Count).SequenceEqual(other._starts.AsSpan(0, Count))
        && Powers.SequenceEqual(other.Powers);

    public override bool Equals(object? obj) => Equals(obj as TermList);

    public override int GetHashCode()
    {
        int hash = Count;
        for (int i = 0; i < Count; i++)
        {
            hash = (hash * 31 + _coefficients[i].GetHashCode()) * 31 + MonomialSet.Hash(Monomial(i));
        }

        return hash;
    }

    /// <summary>Collects terms that arrive largest first.</summary>
    internal sealed class Builder(int terms = 4, int powers = 8)
    {
        private BigInteger[] _coefficients = new BigInteger[terms];
        private int[] _starts = new int[terms + 1];
        private Power[] _powers = new Power[powers];
        private int _count;
        private long _degree;

        public void Add(BigInteger coefficient, Monomial monomial)
        {
            if (coefficient.IsZero)
            {
                return;
            }

            int end = _starts[_count];
            Arrays.Reserve(ref _coefficients, _count + 1);
            Arrays.Reserve(ref _starts, _count + 2);
            Arrays.Reserve(ref _powers, end + monomial.Length);
            long degree = 0;
            foreach (Power power in monomial)
            {
                _powers[end++] = power;
                degree += power.Exponent;
            }

            _coefficients[_count] = coefficient;
            _starts[++_count] = end;
            _degree = Math.Max(_degree, degree);
        }

        public TermList Build() =>
            _count == 0 ? Zero : new TermList(_count, LimitExceededException.CheckDegree(_degree), _coefficients, _starts, _powers);
    }
}
