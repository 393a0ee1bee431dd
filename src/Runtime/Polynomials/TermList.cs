namespace Kronecker.Polynomials;

/// <summary>
/// An immutable polynomial over Z as bare data: its non-zero terms, largest first, in parallel arrays.
/// </summary>
internal sealed class TermList : IEquatable<TermList>
{
    private const int NotComputed = -1;

    private readonly BigInteger[] _coefficients;
    private readonly int[] _starts;
    private readonly Power[] _powers;
    private int _degreeWithoutRoot = NotComputed;

    private TermList(int count, int degree, BigInteger[] coefficients, int[] starts, Power[] powers)
    {
        Count = count;
        Degree = degree;
        _coefficients = coefficients;
        _starts = starts;
        _powers = powers;
    }

    public static TermList Zero { get; } = new(0, -1, [], [0], []);

    public static TermList One { get; } = Constant(1);

    public int Count { get; }

    /// <summary>The largest total degree of a term; -1 for zero.</summary>
    public int Degree { get; }

    /// <summary>The degree if the root of a number ring does not count.</summary>
    public int DegreeWithoutRoot
    {
        get
        {
            if (_degreeWithoutRoot == NotComputed && !IsZero)
            {
                _degreeWithoutRoot = this.HasRoot() ? Enumerable.Range(0, Count).Max(TermDegreeWithoutRoot) : Degree;
            }

            return IsZero ? Degree : _degreeWithoutRoot;
        }
    }

    public bool IsZero => Count == 0;

    public bool IsConstant => Degree <= 0;

    public ReadOnlySpan<BigInteger> Coefficients => _coefficients.AsSpan(0, Count);

    /// <summary>The powers of all terms, one term after another.</summary>
    public ReadOnlySpan<Power> Powers => _powers.AsSpan(0, _starts[Count]);

    /// <summary>The coefficient of the largest term; 0 for zero.</summary>
    public BigInteger Lead => IsZero ? BigInteger.Zero : _coefficients[0];

    public static TermList Constant(BigInteger value) => Single(value, []);

    public static TermList Variable(int index) => Single(1, [new Power(index, 1)]);

    public static TermList Single(BigInteger coefficient, Monomial monomial)
    {
        if (coefficient.IsZero)
        {
            return Zero;
        }

        int degree = LimitExceededException.CheckDegree(monomial.Degree());
        return new TermList(count: 1, degree, [coefficient], starts: [0, monomial.Length], monomial.ToArray());
    }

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
            if (power.Variable == variable)
            {
                degree = Math.Max(degree, power.Exponent);
            }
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

    private int TermDegreeWithoutRoot(int term) => (int)Monomial(term).WithoutRoot().Degree();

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
            _count++;
            _starts[_count] = end;
            _degree = Math.Max(_degree, degree);
        }

        public TermList Build()
        {
            if (_count == 0)
            {
                return Zero;
            }

            int degree = LimitExceededException.CheckDegree(_degree);
            return new TermList(_count, degree, _coefficients, _starts, _powers);
        }

        /// <summary>Builds a list with no room to spare, and keeps its own room for the next.</summary>
        public TermList Take()
        {
            if (_count == 0)
            {
                return Zero;
            }

            int degree = LimitExceededException.CheckDegree(_degree);
            BigInteger[] coefficients = _coefficients.AsSpan(0, _count).ToArray();
            int[] starts = _starts.AsSpan(0, _count + 1).ToArray();
            TermList terms = new(_count, degree, coefficients, starts, _powers.AsSpan(0, _starts[_count]).ToArray());
            _count = 0;
            _degree = 0;
            return terms;
        }
    }
}
