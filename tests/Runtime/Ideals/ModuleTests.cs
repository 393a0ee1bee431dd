using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class ModuleTests
{
    private static readonly Gen<Zxyz> Scalar = Some.Polynomial(PolynomialRing.Create("Z", "x,y"), terms: 2, exponent: 1)
        .Select(f => Parse(f.ToString()));
    private static readonly Gen<Pair> Vector = Gen.Select(Scalar, Scalar, (a, b) => new Pair(a, b));

    [Fact]
    public void A_planted_solution_is_found() =>
        Gen.Select(Vector.Array[3], Scalar.Array[3]).ForAll((columns, planted) =>
        {
            LinearMap<Triple, Pair, Zxyz> map = Triple.MapTo(columns[0], columns[1], columns[2]);
            Pair target = map.Apply(new Triple(planted[0], planted[1], planted[2]));
            Assert.Equal(target, map.Apply(map.Solve(target).Value));
        });

    [Fact]
    public void A_planted_syzygy_is_in_the_kernel_and_no_generator_of_it_is_needless() =>
        Gen.Select(Vector.Array[2], Scalar.Array[3]).ForAll(
            (v, c) =>
            {
                LinearMap<Triple, Pair, Zxyz> map = Triple.MapTo(c[2] * v[0], c[2] * v[1], c[0] * v[0] + c[1] * v[1]);
                Submodule<Triple, Zxyz> kernel = map.Kernel();
                Assert.True(kernel.Contains(new Triple(c[0], c[1], -c[2])));
                Assert.All(kernel.Generators, relation => Assert.True(map.Apply(relation).IsZero));
                Assert.All(kernel.Generators, relation =>
                    Assert.False(Triple.Span(kernel.Generators.Where(other => other != relation)).Contains(relation)));
            },
            cases: 100);

    [Fact]
    public void A_planted_common_element_is_in_the_intersection() =>
        Gen.Select(Vector.Array[3], Scalar.Array[3]).ForAll(
            (v, c) =>
            {
                Pair common = c[0] * v[0] + c[1] * v[1];
                Submodule<Pair, Zxyz> left = Pair.Span(v[0], v[1]);
                Submodule<Pair, Zxyz> right = Pair.Span(v[2], common - c[2] * v[2]);
                Submodule<Pair, Zxyz> both = left.Intersect(right);
                Assert.True(both.Contains(common) && both.IsSubsetOf(left) && both.IsSubsetOf(right));
            },
            cases: 100);

    [Fact]
    public void Quotients_saturations_and_contractions_undo_a_planted_factor() =>
        Gen.Select(Vector.Array[2], Scalar).ForAll(
            (v, f) =>
            {
                Submodule<Pair, Zxyz> span = Pair.Span(f * f * v[0], 12 * v[1]);
                Ideal<Zxyz> quotient = span.Quotient(Pair.Span(v));
                Assert.True(quotient.Contains(12 * f * f));
                Assert.All(quotient.Generators, a => Assert.True(Pair.Span(a * v[0], a * v[1]).IsSubsetOf(span)));
                Assert.True(span.Saturate(Ideal(f)).Contains(v[0]));
                (Submodule<Pair, Zxyz> contraction, BigInteger delta) = span.Contract();
                Assert.True(contraction.Contains(v[1]));
                Assert.All(contraction.Generators, vector => Assert.True(span.Contains(delta * vector)));
            },
            cases: 60);

    [Fact]
    public void Normal_forms_are_canonical() => Gen.Select(Vector.Array[3], Scalar).ForAll((v, c) =>
        Assert.Equal(
            Pair.Span(v[0], v[1]).NormalForm(v[2]),
            Pair.Span(v[1], v[0] + c * v[1]).NormalForm(v[2] + c * v[0])));

    [Fact]
    public void Ideals_have_their_own_operations()
    {
        Assert.Equal(Ideal(x * x, x * y, y * y), Ideal(x, y).Pow(2));
        Assert.Equal(Ideal(2 * x, 2 * y), Ideal(2) * (Ideal(x) + Ideal(y)));
        Assert.NotEqual(Ideal(2 * x), Ideal(x));
        Assert.Equal(Ideal(9 * y.Pow(3) - 8 * z * z), Ideal(y - 2 * x * x, z - 3 * x.Pow(3)).Eliminate([x]));
        Assert.Equal(Ideal(y, z), Ideal(x * x * y, 4 * x * z).Saturate(Ideal(2 * x)));
        Assert.Equal((Ideal(x), 1024), Ideal(1024 * x, x * x).Contract());
        Assert.True(Ideal(8, x.Pow(5) - 2).RadicalContains(x + 6 * y));
        Assert.False(Ideal(2 * x * x).RadicalContains(x));
        Assert.Equal(19, Ideal(4 - 5 * z, 6 * y - 1, 9 * z + 8).IntegerGenerator());
        Assert.Equal(2, Ideal(4 * x).Multiplier(2 * x));
        Assert.Equal("1 = (1)*(-2*x + 1) + (x)*(2)", Ideal(1 - 2 * x, 2).Bezout().ToString());
    }

    [Fact]
    public void Typed_vectors_have_the_operations_of_a_module()
    {
        (Zxyz first, Zxyz second) = x * Pair.Basis[0] - Pair.Basis[1] * 2 + Pair.Zero;
        Assert.Equal((x, -2, "[x, -2]"), (first, second, new Pair(first, second).ToString()));
        Assert.Equal(
            "no solution: it holds over Q and fails modulo 2",
            Pair.MapTo(new Pair(2, 0), new Pair(0, x)).Solve(new Pair(1, x)).ToString());
    }

    [Fact]
    public void Empty_and_zero_shapes_work()
    {
        PolynomialRing ring = UntypedRing;
        Assert.Equal(Pair.Span(Pair.Basis), Pair.MapTo(Triple.Zero, Triple.Zero).Kernel());
        Assert.Empty(Pair.Span().Intersect(Pair.Span(Pair.Basis)).Generators);
        Assert.Equal(Ideal(1), Pair.Span().Quotient(Pair.Span()));
        Assert.Empty(Ideal().Syzygies().Generators);
        Assert.Equal(ring.Vector(), ring.Matrix([[], []]).Solve(ring.Vector(ring.Zero, ring.Zero)).Value);
        Assert.False(ring.Matrix([[]]).Solve(ring.Vector(ring.One)).IsSolvable);
        Assert.Equal([ring.Vector(ring.One)], ring.MapTo(0, [ring.Vector()]).Kernel().Generators);
        Assert.True(ring.Span(0, []).Contains(ring.Vector()));
    }

    [Fact]
    public void Integer_matrices_are_a_ring_with_no_variables()
    {
        var z = PolynomialRing.Create("Z", "");
        var map = z.Matrix([z.ParseList("2, 4, 6"), z.ParseList("0, 3, 3")]);
        Assert.Equal("([1, 1, -1])", map.Kernel().ToString());
        Assert.Equal(3, map.Solve(z.Vector(z.Parse("2"), z.One)).Modulus);
    }

    [Fact]
    public void A_wrong_shape_is_named()
    {
        PolynomialRing ring = UntypedRing;
        Assert.Contains(
            "Row 1 has 1 entries",
            Assert.Throws<ArgumentException>(() => ring.Matrix([ring.ParseList("x, y"), [ring.One]])).Message);
        Assert.Contains(
            "generators[1]",
            Assert.Throws<ArgumentException>(() => ring.Span(1, [ring.Vector(ring.One), ring.Vector()])).Message);
        Assert.Throws<ArgumentException>(() => ring.Matrix([[], []]).Then(ring.Matrix([[ring.One]])));
    }
}
