using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>
/// A number field, with its ring of integers, its places and its heights. Immutable, thread-safe and equal by value.
/// </summary>
public sealed partial class NumberField : IEquatable<NumberField>
{
    private readonly Lazy<Place[]> _infinitePlaces;

    private NumberField(CoefficientRing integers)
    {
        Ring = new PolynomialRing(integers, new Symbols([]), default);
        _infinitePlaces = new Lazy<Place[]>(FindInfinitePlaces);
    }

    /// <summary>The ring of integers, whose name <see cref="PolynomialRing"/>.Create takes.</summary>
    public CoefficientRing Integers => Ring.Coefficients;

    /// <summary>The degree over Q.</summary>
    public int Degree => Order.Rank;

    /// <summary>The discriminant of the ring of integers.</summary>
    public BigInteger Discriminant => Order.Discriminant(Budget.Unlimited);

    /// <summary>The basis of the ring of integers in Hermite form: element i has degree i in the root.</summary>
    public IReadOnlyList<AlgebraicNumber> IntegralBasis =>
        [.. Lattice.Scalar(Degree, 1).Select(row => FromCoordinates(row, 1))];

    /// <summary>
    /// The real places, by ascending root; then the complex ones, by the real part of the root above the real axis, and
    /// then by its imaginary part.
    /// </summary>
    public IReadOnlyList<Place> InfinitePlaces => Array.AsReadOnly(_infinitePlaces.Value);

    internal PolynomialRing Ring { get; }

    internal NumberOrder Order => Integers.Order!;

    /// <summary>Reads a number such as <c>(1 + a)/3</c>.</summary>
    /// <exception cref="ParseException">The text is not a number of this field.</exception>
    public AlgebraicNumber Parse(string text) => Read(Argument.NotNull(text), Allowance.For(text.Length));

    /// <summary>The prime ideals above a prime number, by ascending residue degree and ramification index.</summary>
    /// <exception cref="ArgumentException">The number is not prime.</exception>
    public IReadOnlyList<PrimeIdeal> PrimesAbove(BigInteger prime) => PrimesAboveWithin(prime, Budget.Unlimited);

    /// <summary>The non-zero coefficients of a polynomial over Z, Q or an order of this field.</summary>
    /// <exception cref="ArgumentException">The polynomial has other coefficients.</exception>
    public IReadOnlyList<AlgebraicNumber> Coefficients<T>(Polynomial<T> polynomial)
        where T : Polynomial<T>
    {
        CoefficientRing ring = Argument.NotNull(polynomial).Ring.Coefficients;
        if (!ring.Characteristic.IsZero || !Order.SameField(ring.Order ?? Order))
        {
            throw new ArgumentException(
                $"The coefficients are in {ring}, which is not part of {this}.", nameof(polynomial));
        }

        BigInteger denominator = polynomial.Value.Denominator;
        return [.. Roots.Coefficients(polynomial.Numerator, Degree).Select(term => Number(term.Powers, denominator))];
    }

    /// <summary>The non-zero coefficients of all entries of a matrix.</summary>
    /// <exception cref="ArgumentException">The entries have other coefficients.</exception>
    public IReadOnlyList<AlgebraicNumber> Coefficients<TSource, TTarget, T>(LinearMap<TSource, TTarget, T> matrix)
        where TSource : PolynomialVector<TSource, T>
        where TTarget : PolynomialVector<TTarget, T>
        where T : Polynomial<T>
    {
        IEnumerable<T> entries = Argument.NotNull(matrix).Columns.SelectMany(column => column.Components);
        return [.. entries.SelectMany(Coefficients)];
    }

    /// <summary>
    /// The absolute logarithmic height of a set of numbers, such as the <c>Coefficients</c> of a polynomial or a
    /// matrix: the sum of the local heights over the degree. It errs by less than 10⁻¹² times (1 + the bits in the
    /// input).
    /// </summary>
    public double Height(IEnumerable<AlgebraicNumber> numbers)
    {
        // The finite places together give the norm of the denominator ideal, which is an index of lattices, so nothing
        // is factored.
        AlgebraicNumber[] given = Array.ConvertAll(Argument.Copy(numbers), Own);
        BigInteger common = PolynomialValue.CommonDenominator(Array.ConvertAll(given, number => number.Value));
        BigInteger[] Cleared(AlgebraicNumber number)
        {
            BigInteger factor = common / number.Value.Denominator;
            return Order.Coordinates(Array.ConvertAll(number.Powers, c => c * factor), 1)!;
        }

        BigInteger[][] units = Lattice.Scalar(Degree, 1);
        IEnumerable<BigInteger[]> multiples = given
            .Select(Cleared)
            .SelectMany(integer => units.Select(unit => Order.Multiply(unit, integer)));
        BigInteger norm = BigInteger.Pow(common, Degree) / Lattice.Index(Lattice.Hermite(multiples, Degree, common));
        double finite = BigInteger.Log(norm);
        double infinite = _infinitePlaces.Value.Sum(place => place.Height(given));
        return (finite + infinite) / Degree;
    }

    /// <inheritdoc cref="Height(IEnumerable{AlgebraicNumber})"/>
    public double Height(params AlgebraicNumber[] numbers) => Height(numbers.AsEnumerable());

    /// <inheritdoc/>
    public bool Equals(NumberField? other) => Integers.Equals(other?.Integers);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NumberField);

    /// <inheritdoc/>
    public override int GetHashCode() => Integers.GetHashCode();

    /// <summary>The field as <c>Q[a]/(a^2 + 5)</c>.</summary>
    public override string ToString() => Integers.ToString()[2..^1];

    internal IReadOnlyList<PrimeIdeal> PrimesAboveWithin(BigInteger prime, Budget budget) =>
        Primes.IsPrime(prime, budget)
            ? PrimeIdeal.Above(this, prime, budget).AsReadOnly()
            : throw new ArgumentException($"{prime.Brief()} is not a prime.", nameof(prime));

    internal AlgebraicNumber Read(string text, Allowance allowance) =>
        new(this, new Parser(Ring, text, allowance) { AllowsFractions = true }.ReadOne());

    internal AlgebraicNumber FromCoordinates(BigInteger[] coordinates, BigInteger below) =>
        Number(Lattice.Combine(coordinates, Order.Basis), Order.Denominator * below);

    internal AlgebraicNumber Own(AlgebraicNumber number) =>
        Equals(Argument.NotNull(number).Field)
            ? number
            : throw new ArgumentException($"The number is in {number.Field}, not in {this}.", nameof(number));

    private Place[] FindInfinitePlaces()
    {
        ComplexRoots roots = new(Order.Minimal);
        return [.. Enumerable.Range(0, roots.PlaceCount).Select(i => new InfinitePlace(this, roots, i))];
    }

    private AlgebraicNumber Number(BigInteger[] powers, BigInteger denominator) =>
        new(this, Ring.Arithmetic.Normalize(Roots.Number(powers), denominator));
}
