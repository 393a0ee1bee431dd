using System.Collections.Concurrent;

namespace Kronecker.Factoring;

/// <summary>
/// A small finite field by Zech's logarithms. An element is 0, or one more than its logarithm. Thread-safe.
/// </summary>
internal sealed class TableScalars : Scalars<int>
{
    public const int MaxSize = 1 << 18;

    private const int MaxKept = 16;

    private static readonly ConcurrentDictionary<(int Prime, int Degree), TableScalars> Kept = new();

    private readonly int _prime;
    private readonly int _degree;
    private readonly int _units;

    // An element's coordinates are the digits of a number in base p.
    private readonly int[] _numbers;
    private readonly int[] _elements;

    // For each logarithm, the element that is 1 more.
    private readonly int[] _successors;

    private TableScalars(int prime, int degree)
    {
        _prime = prime;
        _degree = degree;
        _units = (int)BigInteger.Pow(prime, degree) - 1;
        _numbers = PowersOfRoot(PrimitivePolynomial());
        _elements = new int[_units + 1];
        for (int element = 1; element <= _units; element++)
        {
            _elements[_numbers[element]] = element;
        }

        int Successor(int number) => _elements[number % prime == prime - 1 ? number - (prime - 1) : number + 1];
        _successors = [.. _numbers.Skip(1).Select(Successor)];
    }

    public override (BigInteger Size, BigInteger Characteristic) Field => (_units + 1, _prime);

    public override int Cost => 2;

    public override int Zero => 0;

    public override int One => 1;

    /// <summary>
    /// The field, which is kept. It costs no steps, so that those of a call do not depend on earlier ones.
    /// </summary>
    public static TableScalars Of(int prime, int degree)
    {
        if (Kept.Count > MaxKept)
        {
            Kept.Clear();
        }

        return Kept.GetOrAdd((prime, degree), key => new TableScalars(key.Prime, key.Degree));
    }

    public BigInteger[] Coordinates(int element)
    {
        var digits = new BigInteger[_degree];
        int number = _numbers[element];
        for (int i = 0; number != 0; i++)
        {
            number = Math.DivRem(number, _prime, out int digit);
            digits[i] = digit;
        }

        return digits;
    }

    public override int From(BigInteger value) => _elements[(int)value.Mod(_prime)];

    public override bool IsZero(int value) => value == 0;

    public override int Add(int a, int b)
    {
        if (a == 0 || b == 0)
        {
            return a + b;
        }

        int ratio = b - a;
        return Multiply(a, _successors[ratio + ((ratio >> 31) & _units)]);
    }

    public override int Negate(int value) => Multiply(value, _elements[_prime - 1]);

    public override int Multiply(int a, int b)
    {
        int logarithm = a + b - 2 - _units;
        return a == 0 || b == 0 ? 0 : logarithm + ((logarithm >> 31) & _units) + 1;
    }

    public override int Inverse(int value) => value == 1 ? 1 : _units + 2 - value;

    public override void AddMultiple(Span<int> sum, int factor, ReadOnlySpan<int> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            sum[i] = Add(sum[i], Multiply(factor, row[i]));
        }
    }

    public override int Dot(ReadOnlySpan<int> a, ReadOnlySpan<int> b)
    {
        // Each sum waits for a table, so several are kept going at once.
        Span<int> sums = stackalloc int[4];
        for (int i = 0; i < a.Length; i++)
        {
            sums[i & 3] = Add(sums[i & 3], Multiply(a[i], b[i]));
        }

        return Add(Add(sums[0], sums[1]), Add(sums[2], sums[3]));
    }

    public override int Random(RandomBits random) => random.Below(_units + 1);

    /// <summary>A polynomial modulo which x has the largest possible order, so that it is irreducible too.</summary>
    private int[] PrimitivePolynomial()
    {
        WordScalars field = new(_prime);
        BigInteger[] primes = [.. Factors.PrimesOf(_units, Budget.Unlimited).Select(power => power.Prime)];
        RandomBits random = new();
        while (true)
        {
            int[] candidate = [.. Enumerable.Range(0, _degree).Select(_ => random.Below(_prime)), 1];
            DenseModulus<int> residues = new(field, candidate);
            bool IsPeriod(BigInteger exponent) => residues.Pow([0, 1], exponent) is [1];
            if (IsPeriod(_units) && !Array.Exists(primes, prime => IsPeriod(_units / prime)))
            {
                return candidate;
            }
        }
    }

    private int[] PowersOfRoot(int[] minimal)
    {
        WordField field = new(_prime);
        int[] numbers = new int[_units + 1];
        int[] digits = new int[_degree];
        digits[0] = 1;
        numbers[1] = 1;
        for (int element = 2; element <= _units; element++)
        {
            long carry = _prime - digits[^1];
            for (int i = _degree - 1; i >= 0; i--)
            {
                digits[i] = field.Reduce((i > 0 ? digits[i - 1] : 0) + carry * minimal[i]);
                numbers[element] = numbers[element] * _prime + digits[i];
            }
        }

        return numbers;
    }
}
