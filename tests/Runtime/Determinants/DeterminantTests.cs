using Kronecker.Determinants;
using Kronecker.Limits;
using Kronecker.Polynomials;
using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class DeterminantTests
{
    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void Each_method_agrees_with_expansion(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", order);
        Gen.Int[1, 4].SelectMany(size => Square(ring, size)).ForAll(
            rows =>
            {
                Assert.Equal(Laplace.Determinant(ring, rows), ring.Matrix(rows).Determinant());

                // The methods take entries without denominators.
                Polynomial[][] whole = [.. rows.Select(row => Array.ConvertAll(row, f => f.With(f.Numerator)))];
                PolynomialValue[][] values = [.. whole.Select(row => Array.ConvertAll(row, f => f.Value))];
                RingArithmetic arithmetic = ring.Arithmetic;
                Budget budget = Budget.Unlimited;
                PolynomialValue?[] found =
                [
                    MinorExpansion.Of(values, new MeteredRing(arithmetic, budget)).Last(),
                    Bareiss.Determinant(values, MeteredRing.ForDivision(arithmetic, budget)).Last(),
                    new Interpolation(Determinant.FormulaOf(values), arithmetic).Run(budget),
                ];
                Polynomial expected = Laplace.Determinant(ring, whole);
                Assert.All(found, value =>
                    Assert.Equal(expected, expected.With(arithmetic.Normalize(value!.Value.Numerator, 1))));
            },
            cases: 12);
    }

    [Theory]
    [MemberData(nameof(EveryRing.InBothOrders), MemberType = typeof(EveryRing))]
    public void It_respects_products_transposes_and_multiples(string coefficients, MonomialOrder order)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y", order);
        Gen.Select(Square(ring, 3), Square(ring, 3), EveryRing.Polynomials(ring)).ForAll(
            (first, second, factor) =>
            {
                Polynomial a = ring.Matrix(first).Determinant();
                Polynomial b = ring.Matrix(second).Determinant();
                Assert.Equal(a * b, ring.Matrix(first).Then(ring.Matrix(second)).Determinant());
                Assert.Equal(a, ring.Matrix(first).Transpose().Determinant());
                Assert.Equal(factor.Pow(3) * a, (factor * ring.Matrix(first)).Determinant());
            },
            cases: 5);
    }

    [Theory]
    [InlineData("Z", 70)]
    [InlineData("Z/12", 20)]
    [InlineData("GF(2)", 20)]
    [InlineData("GF(101)", 30)]
    public void A_large_characteristic_polynomial_is_right(string coefficients, int size)
    {
        // The matrix of ones has the eigenvalue n once, and otherwise 0.
        var ring = PolynomialRing.Create(coefficients, "t");
        Polynomial t = ring.Variable("t");
        IEnumerable<int> indices = Enumerable.Range(0, size);
        Polynomial Entry(int row, int column) => row == column ? t - 1 : -ring.One;

        Polynomial found = ring.Matrix(indices.Select(i => indices.Select(j => Entry(i, j)))).Determinant();
        Assert.Equal(t.Pow(size - 1) * (t - size), found);
    }

    [Fact]
    public void Typed_maps_have_entries_sums_and_minors()
    {
        LinearMap<Triple, Pair, Zxyz> map = Triple.MapTo(new Pair(x, 2), new Pair(y, 3), new Pair(z, 0));

        Assert.Equal((2, 3, y), (map.RowCount, map.ColumnCount, map[0, 1]));
        Assert.Equal(new Triple(x, y, z), map.Transpose().Apply(Pair.Basis[0]));
        Assert.Equal(map * 3, map + map - -map);
        Assert.Equal([3 * x - 2 * y, -2 * z, -3 * z], map.Minors(2));
        Assert.Equal([x, y, z, 2, 3, 0], map.Minors(1));
        Assert.Equal([One], map.Minors(0));
        Assert.Empty(map.Minors(3));
        Assert.Empty(map.Transpose().Minors(3));
        Assert.Equal("row", Assert.Throws<ArgumentOutOfRangeException>(() => map[-1, 0]).ParamName);
        Assert.Equal("column", Assert.Throws<ArgumentOutOfRangeException>(() => map[0, 3]).ParamName);
    }

    [Fact]
    public void A_Jacobian_has_a_row_for_each_polynomial()
    {
        Zxyz[] symmetric = [x + y + z, x * y + y * z + z * x, x * y * z];

        Assert.Equal((x - y) * (x - z) * (y - z), symmetric.Jacobian().Determinant());
        Assert.Equal((3, 2, x * y), (symmetric.Jacobian(z, x).RowCount, 2, symmetric.Jacobian(z, x)[2, 0]));
        Assert.Equal(3, Array.Empty<Zxyz>().Jacobian().ColumnCount);
        Assert.Throws<ArgumentException>(() => symmetric.Jacobian(x + 1));
    }

    [Fact]
    public void Untyped_shapes_are_checked()
    {
        PolynomialRing ring = UntypedRing;
        IReadOnlyList<Polynomial> row = ring.ParseList("x, y");

        Assert.Equal(ring.One, ring.MapTo(0, []).Determinant());
        Assert.Contains("1 by 2", Assert.Throws<ArgumentException>(() => ring.Matrix([row]).Determinant()).Message);
        Assert.Throws<ArgumentException>(() => ring.Matrix([row]) + ring.Matrix([row, row]));
    }

    private static Gen<Polynomial[][]> Square(PolynomialRing ring, int size) =>
        EveryRing.Polynomials(ring, terms: 2, exponent: 1).Array[size].Array[size];
}
