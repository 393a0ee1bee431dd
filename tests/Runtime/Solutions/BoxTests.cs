namespace Kronecker.Tests;

public class BoxTests
{
    private static readonly PolynomialRing Plane = PolynomialRing.Create("Q", "x,y");
    private static readonly Polynomial X = Plane.Variable("x");
    private static readonly Polynomial Y = Plane.Variable("y");
    private static readonly Rational Tiny = new(1, BigInteger.Pow(10, 40));

    [Theory]
    [InlineData("x^2 - 2, y", "x = -1.4142135623730951, y = 0; x = 1.4142135623730951, y = 0")]
    [InlineData("(x - 3)^4*(x^2 + 1), (y - x)^2", "x = 3, y = 3")]
    [InlineData("x^2 + y^2, x*y", "x = 0, y = 0")]
    [InlineData("x^2 + 1, y", "")]
    [InlineData("x, x - 1", "")]
    [InlineData("10^100*x - 1, y - 10^100", "x = 1E-100, y = 1E+100")]
    public void The_real_solutions_are_known(string generators, string expected) =>
        Assert.Equal(expected, string.Join("; ", Plane.Ideal(Plane.ParseList(generators)).RealSolutions()));

    [Theory]
    [InlineData("x^2 + 1, y", "x = -i, y = 0; x = i, y = 0")]
    [InlineData("(x^2 - 2x + 5)^2*x, y - x^2", "x = 0, y = 0; x = 1 - 2i, y = -3 - 4i; x = 1 + 2i, y = -3 + 4i")]
    [InlineData("x, y", "x = 0, y = 0")]
    public void The_complex_solutions_are_known(string generators, string expected) =>
        Assert.Equal(expected, string.Join("; ", Plane.Ideal(Plane.ParseList(generators)).ComplexSolutions()));

    [Fact]
    public void With_no_variables_there_is_one_solution_or_none()
    {
        Assert.Empty(Assert.Single(Stated.Ideal("Q", "", "0").RealSolutions()).Refine(Tiny));
        Assert.True(Assert.Single(Stated.Ideal("Z", "", "0").ComplexSolutions()).IsReal);
        Assert.Empty(Stated.Ideal("Z", "", "2").RealSolutions());
    }

    [Fact]
    public void The_cyclic_five_roots_are_counted()
    {
        Ideal<Polynomial> ideal = Systems.Cyclic("Q", 5);
        IReadOnlyList<ComplexSolution<Polynomial>> all = ideal.ComplexSolutions();
        Assert.Equal((70, 10, 10), (all.Count, all.Count(point => point.IsReal), ideal.RealSolutions().Count));
        Assert.All(all, point => Assert.Equal(0, Complex.Abs(point.Aggregate((a, b) => a * b) - 1), tolerance: 1e-13));
    }

    [Fact]
    public void Roots_that_no_double_parts_get_boxes_of_their_own()
    {
        Rational third = new(1, 3);
        Ideal<Polynomial> ideal = Plane.Ideal((X - third) * (X - third - Tiny), Y - 1);
        AssertHoldOneEach(ideal, [(third, 1), (third + Tiny, 1)]);
    }

    [Fact]
    public void A_pair_just_off_the_axis_is_not_real()
    {
        Ideal<Polynomial> ideal = Plane.Ideal((X - 1).Pow(2) + Tiny * Tiny, Y);
        Assert.Empty(ideal.RealSolutions());
        Assert.Equal([false, false], ideal.ComplexSolutions().Select(point => point.IsReal));
        Assert.Equal([-1e-40, 1e-40], ideal.ComplexSolutions().Select(point => point[X].Imaginary));
    }

    // Bisection cuts at exactly these numbers.
    [Fact]
    public void Roots_on_the_edges_of_boxes_are_found_once()
    {
        Rational[] roots = [-2, -1, new(-1, 2), 0, new(1, 1024), new(1, 2), 1, 1 + Tiny, 2, 4];
        Ideal<Polynomial> ideal = Plane.Ideal(X - Y, roots.Select(root => Y - root).Product());
        AssertHoldOneEach(ideal, [.. roots.Select(root => (root, root))]);
    }

    [Fact]
    public void Planted_points_lie_in_one_box_each()
    {
        Gen<Rational> coordinate = Gen.Select(
            Gen.Int[-3, 3], Gen.Int[1, 3], Gen.Int[0, 3], (n, d, shift) => new Rational(n, d) + shift / 3 * Tiny);
        Gen.Select(coordinate, coordinate).Array[1, 5].ForAll(
            points =>
            {
                Ideal<Polynomial> ideal = points
                    .Select(point => Plane.Ideal(X - point.Item1, Y - point.Item2))
                    .Aggregate((a, b) => a * b);
                AssertHoldOneEach(ideal, [.. points.Distinct()]);
            },
            cases: 30);
    }

    [Fact]
    public void Planted_complex_roots_are_found() => Gen.Select(Gen.Int[-4, 4], Gen.Int[0, 3]).Array[1, 6].ForAll(
        pairs =>
        {
            Polynomial f = pairs.Select(pair => (3 * X - pair.Item1).Pow(2) + pair.Item2 * pair.Item2).Product();
            (int Re, int Im)[] planted = [.. pairs.Union(pairs.Select(pair => (pair.Item1, -pair.Item2))).Order()];
            IReadOnlyList<ComplexSolution<Polynomial>> found = Plane.Ideal(f, Y - X * X).ComplexSolutions();
            Assert.Equal(planted.Length, found.Count);
            foreach (((int re, int im), ComplexSolution<Polynomial> point) in planted.Zip(found))
            {
                (Interval real, Interval imaginary) = point.Refine(Tiny).Box(X);
                Assert.True(real.Contains(new Rational(re, 3)) && imaginary.Contains(new Rational(im, 3)));
                Assert.True(real.Width <= Tiny && imaginary.Width <= Tiny);
                Assert.Equal(im == 0, point.IsReal);
            }
        },
        cases: 30);

    [Fact]
    public void A_box_is_refined_inside_itself_to_any_width()
    {
        RealSolution<Polynomial> point = Plane.Ideal(X * X - 2, Y * Y - 3).RealSolutions()[^1];
        Rational width = new(1, BigInteger.Pow(10, 1000));
        Interval narrow = point.Refine(width).Box(X);
        Assert.True(narrow.Width <= width);
        Assert.True(narrow.Lower * narrow.Lower < 2 && narrow.Upper * narrow.Upper > 2);
        Assert.True(point.Box(X).Contains(narrow.Lower) && point.Box(X).Contains(narrow.Upper));
        Assert.Equal(point.Box(Y), point.Refine(1).Box(Y));
        Assert.Throws<ArgumentOutOfRangeException>(() => point.Refine(0));
    }

    private static void AssertHoldOneEach(Ideal<Polynomial> ideal, (Rational X, Rational Y)[] points)
    {
        IReadOnlyList<RealSolution<Polynomial>> real = ideal.RealSolutions();
        AssertHoldOneEach([.. real.Select(box => (box.Box(X), box.Box(Y)))], points);
        IEnumerable<RealSolution<Polynomial>> refined = real.Select(box => box.Refine(Tiny * Tiny));
        AssertHoldOneEach([.. refined.Select(box => (box.Box(X), box.Box(Y)))], points);
        AssertHoldOneEach([.. ideal.ComplexSolutions().Select(box => (box.Box(X).Real, box.Box(Y).Real))], points);
    }

    private static void AssertHoldOneEach((Interval X, Interval Y)[] boxes, (Rational X, Rational Y)[] points)
    {
        Assert.All(boxes, box => Assert.Single(points, point => box.X.Contains(point.X) && box.Y.Contains(point.Y)));
        Assert.All(points, point => Assert.Single(boxes, box => box.X.Contains(point.X) && box.Y.Contains(point.Y)));
    }
}
