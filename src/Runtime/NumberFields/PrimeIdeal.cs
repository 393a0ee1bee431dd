using Kronecker.Factoring;
using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>
/// A non-zero prime ideal of a ring of integers, which is a finite place. Immutable, thread-safe and equal by value.
/// </summary>
public sealed partial class PrimeIdeal : Place, IEquatable<PrimeIdeal>
{
    private readonly BigInteger[][] _basis;

    // Over p, this has the valuation -1 here, and none below 0 elsewhere.
    private readonly BigInteger[] _lowering;

    private PrimeIdeal(NumberField field, BigInteger prime, BigInteger[][] basis, Budget budget)
        : base(field)
    {
        Prime = prime;
        _basis = basis;
        _lowering = MaximalOrder.Multipliers(field.Order, basis, Lattice.Scalar(field.Degree, 1), prime, budget)[0];
        RamificationIndex = Valuation([prime, .. new BigInteger[field.Degree - 1]]);
    }

    /// <summary>The prime number below.</summary>
    public BigInteger Prime { get; }

    /// <summary>e, the valuation of that prime number.</summary>
    public int RamificationIndex { get; }

    /// <summary>f, the degree of the residue field over GF(p).</summary>
    public int ResidueDegree => Factors.Split(Norm, Prime).Exponent;

    /// <summary>The number of residues, p^f.</summary>
    public BigInteger Norm => Lattice.Index(_basis);

    /// <summary>A basis over Z, which also generates the ideal.</summary>
    public IReadOnlyList<AlgebraicNumber> Generators => [.. _basis.Select(row => Field.FromCoordinates(row, 1))];

    /// <inheritdoc/>
    public override int LocalDegree => RamificationIndex * ResidueDegree;

    /// <summary>The exponent of this prime in a number that is not 0.</summary>
    /// <exception cref="ArgumentException">The number is 0.</exception>
    public int Valuation(AlgebraicNumber number)
    {
        if (Field.Own(number).IsZero)
        {
            throw new ArgumentException("The valuation of 0 is infinite.", nameof(number));
        }

        int ofNumerator = Valuation(Field.Order.Coordinates(number.Powers, 1)!);
        int ofDenominator = RamificationIndex * Factors.Split(number.Value.Denominator, Prime).Exponent;
        return ofNumerator - ofDenominator;
    }

    /// <summary>
    /// For the ideal I of some integers, a number b with b·I integral and v(b) = -v(I), whose height is at most a
    /// constant of the field times that of the generators. This is the b of Corollary 1.5 in Aschenbrenner's paper.
    /// </summary>
    /// <exception cref="ArgumentException">A generator is not integral, or all are 0.</exception>
    public AlgebraicNumber LocalInverse(IEnumerable<AlgebraicNumber> generators)
    {
        AlgebraicNumber[] given = Array.FindAll(Argument.Copy(generators), number => !Field.Own(number).IsZero);
        if (given.Length == 0 || !Array.TrueForAll(given, number => number.IsIntegral))
        {
            throw new ArgumentException("The generators must be integral, and not all 0.", nameof(generators));
        }

        PolynomialValue lowering = Field.FromCoordinates(_lowering, Prime).Value;
        int valuation = given.Min(Valuation);
        return new AlgebraicNumber(Field, Field.Ring.Arithmetic.Pow(lowering, valuation, Budget.Unlimited));
    }

    /// <inheritdoc/>
    public bool Equals(PrimeIdeal? other) => other is not null && Generators.SequenceEqual(other.Generators);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PrimeIdeal);

    /// <inheritdoc/>
    public override int GetHashCode() => Norm.GetHashCode();

    /// <summary>The generators as <c>(2, a + 1)</c>.</summary>
    public override string ToString() => $"({string.Join(", ", Generators)})";

    /// <summary>
    /// The elements that Frobenius fixes modulo p take a value in GF(p) at each prime, and together tell the primes
    /// apart. This needs no power basis, so it works where p divides every index.
    /// </summary>
    internal static List<PrimeIdeal> Above(NumberField field, BigInteger prime, Budget budget)
    {
        NumberOrder order = field.Order;
        BigInteger[][] identity = Lattice.Scalar(order.Rank, 1);
        BigInteger[][] moved = [.. MaximalOrder.Frobenius(order, prime, budget)
            .Zip(identity, (image, element) => Lattice.Combine([1, -1], [image, element]))];
        List<BigInteger[][]> ideals = [MaximalOrder.Radical(order, prime, budget)];
        List<BigInteger[]> fixedElements = Lattice.Kernel(moved, prime);
        foreach (BigInteger[] element in fixedElements)
        {
            // There are as many primes as independent fixed elements.
            if (ideals.Count < fixedElements.Count)
            {
                ideals = SplitByValue(order, ideals, element, prime, budget);
            }
        }

        IEnumerable<PrimeIdeal> primes = ideals
            .Select(ideal => new PrimeIdeal(field, prime, ideal, budget))
            .OrderBy(ideal => (ideal.ResidueDegree, ideal.RamificationIndex))
            .ThenBy(ideal => ideal.ToString(), StringComparer.Ordinal);
        return [.. primes];
    }

    private protected override double LogOfNonZero(AlgebraicNumber number) =>
        -(double)Valuation(number) * ResidueDegree * BigInteger.Log(Prime);

    /// <summary>The proper ideals that come from adding element - value to an ideal, for each of its values.</summary>
    private static List<BigInteger[][]> SplitByValue(
        NumberOrder order, List<BigInteger[][]> ideals, BigInteger[] element, BigInteger prime, Budget budget)
    {
        BigInteger[][] identity = Lattice.Scalar(order.Rank, 1);
        long matrixCost = order.Rank * order.ProductCost(prime);
        budget.Spend(matrixCost);
        List<BigInteger[][]> parts = [];
        foreach (BigInteger value in Values(order, element, prime, budget))
        {
            budget.Spend(matrixCost);
            BigInteger[] difference = Lattice.Combine([1, -value], [element, identity[0]]);
            BigInteger[][] multiples = Array.ConvertAll(identity, unit => order.Multiply(unit, difference));
            foreach (BigInteger[][] ideal in ideals)
            {
                budget.Spend(matrixCost);
                BigInteger[][] sum = Lattice.Hermite([.. ideal, .. multiples], order.Rank, prime);
                if (!Lattice.Index(sum).IsOne)
                {
                    parts.Add(sum);
                }
            }
        }

        return parts;
    }

    /// <summary>The roots modulo p of the element's characteristic polynomial.</summary>
    private static IEnumerable<BigInteger> Values(
        NumberOrder order, BigInteger[] element, BigInteger prime, Budget budget)
    {
        Dense<BigInteger> dense = new(new BigScalars(prime), budget);
        BigInteger[] scaled = order.Characteristic(Lattice.Combine(element, order.Basis)).Polynomial;
        BigInteger[] unscaled = [.. scaled.Select((c, i) => c / BigInteger.Pow(order.Denominator, order.Rank - i))];
        BigInteger[] characteristic = dense.From(unscaled);

        // The gcd with x^p - x has each root once.
        BigInteger[] frobenius = dense.PowMod(dense.X, prime, characteristic);
        BigInteger[] linearFactors = dense.Gcd(characteristic, dense.Subtract(frobenius, dense.X));
        return dense.Factor(linearFactors).Select(linear => -linear[0]);
    }

    private int Valuation(BigInteger[] coordinates)
    {
        int valuation = 0;
        while (true)
        {
            BigInteger[] product = Field.Order.Multiply(coordinates, _lowering);
            if (!Array.TrueForAll(product, c => Prime.Divides(c)))
            {
                return valuation;
            }

            coordinates = Array.ConvertAll(product, c => c / Prime);
            valuation++;
        }
    }
}
