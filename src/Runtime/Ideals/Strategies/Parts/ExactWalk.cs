using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// Retraces a <see cref="MonomialWalk{T}"/> over Q, with no elimination, to check relations among its monomials. A
/// vector is a row of integers over one denominator.
/// </summary>
internal sealed class ExactWalk
{
    private readonly QuotientSpace _space;
    private readonly Budget _budget;
    private readonly Dictionary<QuotientSpace.Products, (Row[] Rows, BigInteger Denominator)> _tables = [];
    private readonly List<ExactVector> _staircase = [];

    public ExactWalk(QuotientSpace space, IEnumerable<Visit> staircase, Budget budget)
    {
        _space = space;
        _budget = budget;
        _staircase.Add(new ExactVector(new Row([0], IntegerKernel.ToDigits([BigInteger.One])), BigInteger.One));
        foreach (Visit visit in staircase.Skip(1))
        {
            _staircase.Add(VectorOf(visit));
        }
    }

    /// <summary>
    /// Whether a multiple of the lead plus multiples of the staircase's monomials is zero in the quotient.
    /// </summary>
    public bool IsRelation(Visit lead, BigInteger leadCoefficient, IEnumerable<(int Step, BigInteger Coefficient)> tail)
    {
        List<(ExactVector Vector, BigInteger Coefficient)> terms =
        [
            (VectorOf(lead), leadCoefficient),
            .. tail.Select(term => (_staircase[term.Step], term.Coefficient)),
        ];
        BigInteger common = terms.Aggregate(BigInteger.One, (lcm, term) => Lcm(lcm, term.Vector.Denominator));
        RowReducer sum = IntegerKernel.Z.Rent(_space.Dimension, _budget);
        foreach ((ExactVector vector, BigInteger coefficient) in terms)
        {
            sum.Add(common / vector.Denominator * coefficient, vector.Row);
        }

        bool vanishes = sum.Drain(pivots: null).IsZero;
        sum.Return();
        return vanishes;
    }

    private BigInteger Lcm(BigInteger known, BigInteger denominator)
    {
        _budget.Spend(16 + known.BitLength() / 8);
        return denominator.Divides(known) ? known : Integers.Lcm(known, denominator);
    }

    private ExactVector VectorOf(Visit visit)
    {
        (Row parent, BigInteger denominator) = _staircase[visit.Parent];
        (Row[] products, BigInteger scale) = TableOf(_space.ProductsFor(visit, _budget));
        DigitRow factors = parent.Coefficients.ToDigits();
        RowReducer sum = IntegerKernel.Z.Rent(_space.Dimension, _budget);
        for (int i = 0; i < parent.Columns.Length; i++)
        {
            Row product = products[parent.Columns[i]];
            sum.Add(factors.DigitsOf(i), new Terms(product.Columns, product.Coefficients.ToDigits(), first: 0));
        }

        Row vector = sum.Drain(pivots: null);
        sum.Return();
        return new ExactVector(vector, denominator * scale);
    }

    /// <summary>
    /// The products in coordinates, over their least common denominator. A row's columns are in no order.
    /// </summary>
    private (Row[] Rows, BigInteger Denominator) TableOf(QuotientSpace.Products products)
    {
        if (_tables.TryGetValue(products, out (Row[], BigInteger) known))
        {
            return known;
        }

        Row[] reduced = new RationalKernel().Reduce(products.Others, keep: 0, _budget);
        BigInteger common = 1;
        foreach (Row row in reduced)
        {
            BigInteger denominator = row.Coefficients.Denominator;
            common = Lcm(common, denominator / Values(row).Aggregate(denominator, Integers.Gcd));
        }

        DigitRow unit = IntegerKernel.ToDigits([common]);
        var rows = new Row[products.Standard.Length];
        int next = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = products.Standard[i] is { } coordinate ? new Row([coordinate], unit) : Scaled(reduced[next++]);
        }

        _tables.Add(products, (rows, common));
        return (rows, common);

        Row Scaled(Row row) => new(
            Array.ConvertAll(row.Columns, column => _space.CoordinateOf(products.Others.Monomials[column])),
            IntegerKernel.ToDigits([.. Values(row).Select(value => value * common / row.Coefficients.Denominator)]));
    }

    private IEnumerable<BigInteger> Values(Row row)
    {
        _budget.Spend(16L * row.Coefficients.Words);
        return Enumerable.Range(0, row.Columns.Length).Select(i => row.Coefficients[i]);
    }

    private readonly record struct ExactVector(Row Row, BigInteger Denominator);
}
