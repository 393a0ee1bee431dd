namespace Kronecker.Tests;

public class ExactSolutionTests
{
    [Theory]
    [InlineData("Q", "x,y", "x^2 + y^2 - 1", 1)]
    [InlineData("Q", "x,y", "x, x - 1", -1)]
    [InlineData("Q", "x,y,z", "x*y, x*z", 2)]
    [InlineData("Q", "x,y", "0", 2)]
    [InlineData("Q", "", "0", 0)]
    [InlineData("GF(2)", "x,y", "2x, y", 1)]
    [InlineData("Q[i]/(i^2 + 1)", "x,y", "x - i*y", 1)]
    [InlineData("Z", "", "0", 1)]
    [InlineData("Z", "", "6", 0)]
    [InlineData("Z", "x", "2x - 1", 1)]
    [InlineData("Z", "x,y", "2x, 2y", 2)]
    [InlineData("Z", "x,y", "4, 2x, 2y - 1", -1)]
    [InlineData("Z", "x,y,z", "6x, 10y, 15z", 2)]
    public void The_dimension_is_known(string ring, string variables, string generators, int dimension) =>
        Assert.Equal(dimension, Stated.Ideal(ring, variables, generators).Dimension());

    [Theory]
    [InlineData("Q", "x,y", "x^2 + y^2 - 25, x + y - 7", 2, "x = 3, y = 4; x = 4, y = 3")]
    [InlineData("Q", "x,y", "(2x - 1)^3*(x^2 - 2), (y - x)^2", 10, "x = 1/2, y = 1/2")]
    [InlineData("Q", "x,y", "x^2, x*y, y^2", 3, "x = 0, y = 0")]
    [InlineData("Q", "x,y", "x, x - 1", 0, "")]
    [InlineData("Z", "x,y", "(2x - 1)*(x + 5), 3y - 3x", 2, "x = -5, y = -5")]
    [InlineData("Z", "x", "6, x", 0, "")]
    [InlineData("Q", "", "0", 1, "()")]
    [InlineData("GF(5)", "", "0", 1, "()")]
    [InlineData("Z", "", "3", 0, "")]
    [InlineData("GF(7)", "x", "(x^2 + 1)*(x + 1)^7", 9, "x = 6")]
    [InlineData("GF(2)", "x,y", "x^2 + x, y^2 + y", 4, "x = 0, y = 0; x = 0, y = 1; x = 1, y = 0; x = 1, y = 1")]
    [InlineData("GF(2^127 - 1)", "x,y", "x^2 - 5x + 6, y - x^2", 2, "x = 2, y = 4; x = 3, y = 9")]
    [InlineData("GF(2)[a]/(a^2 + a + 1)", "x", "x^3 + 1", 3, "x = 1; x = a; x = a + 1")]
    [InlineData("Q[i]/(i^2 + 1)", "x,y", "(x^2 + 1)*(x^2 - 2), 2y - x", 4, "x = -i, y = -1/2*i; x = i, y = 1/2*i")]
    public void The_solutions_are_known(string ring, string variables, string generators, int count, string points)
    {
        foreach (MonomialOrder order in (MonomialOrder[])[MonomialOrder.Grevlex, MonomialOrder.Lex])
        {
            Ideal<Polynomial> ideal = Stated.Ideal(ring, variables, generators, order);
            Assert.Equal(count, ideal.SolutionCount());
            Assert.Equal(points, string.Join("; ", ideal.Solutions()));
        }
    }

    [Fact]
    public void A_field_too_small_for_a_separating_form_gives_all_its_points()
    {
        Ideal<Polynomial> cube = Stated.Ideal("GF(3)", "x,y,z", "x^3 - x, y^9 - y, z^3 - z");
        Assert.Equal(27, cube.Solutions().Select(point => point.ToString()).Distinct().Count());
        Assert.Equal(27 + 27, cube.MinimalPrimes().Count);
    }

    [Fact]
    public void Generators_of_high_degree_are_solved()
    {
        Ideal<Polynomial> ideal = Stated.Ideal("Q", "x,y", "x^14 - y, y^2 - 3y + 2");
        Assert.Equal("x = -1, y = 1; x = 1, y = 1", string.Join("; ", ideal.Solutions()));
        Assert.Equal(4, ideal.RealSolutions().Count);
    }

    [Theory]
    [InlineData("Q")]
    [InlineData("Z")]
    [InlineData("GF(2)")]
    [InlineData("GF(5)")]
    [InlineData("GF(32003)")]
    public void Planted_points_are_found(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        Ideal<Polynomial> Of(int[] point) => ring.Ideal(ring.Variables.Select((v, i) => ring.Variable(v) - point[i]));
        Rational Reduced(int value) => ring.Parse($"{value}").Evaluate(0, 0, 0);

        Gen.Select(Gen.Int[-2, 2].Array[3].Array[1, 4], Gen.Bool).ForAll(
            (points, isDoubled) =>
            {
                Ideal<Polynomial> ideal = points.Select(Of).Aggregate((a, b) => a.Intersect(b));
                ideal = isDoubled ? ideal * Of(points[0]) : ideal;
                string[] planted = [.. points.Select(point => string.Join(" ", point.Select(Reduced))).Distinct()];
                Assert.Equal(planted.Order(), ideal.Solutions().Select(point => string.Join(" ", point)).Order());
                Assert.Equal(planted.Length + (isDoubled ? 3 : 0), ideal.SolutionCount());
            },
            cases: 25);
    }

    [Fact]
    public void A_solution_is_indexed_by_variable_name_and_place()
    {
        ExactSolution<Zxyz> point = Zxyz.Ideal(Zxyz.x - 1, Zxyz.y - 2, Zxyz.z + 3).Solutions().Single();
        Assert.Equal<Rational>([1, 2, -3], [point[Zxyz.x], point["y"], point[2]]);
        Assert.Equal(-3, point.AsPolynomial(Zxyz.z));
        Assert.ThrowsAny<ArgumentException>(() => point[Zxyz.x + 1]);
        Assert.ThrowsAny<ArgumentException>(() => point["w"]);
        Assert.Throws<ArgumentOutOfRangeException>(() => point[3]);
    }

    [Fact]
    public void A_coordinate_with_a_root_is_no_fraction()
    {
        ExactSolution<Polynomial> point = Stated.Ideal("Q[i]/(i^2 + 1)", "x", "x - i").Solutions().Single();
        Assert.Contains("AsPolynomial", Assert.Throws<NotSupportedException>(() => point[0]).Message);
    }

    [Theory]
    [InlineData("Q", "x*y", "dimension 2 over Q")]
    [InlineData("Z", "x, y", "dimension 1 over Q")]
    [InlineData("GF(5)", "x, y", "dimension 1 over GF(5)")]
    public void Infinitely_many_are_refused_with_the_dimension(string ring, string generators, string message)
    {
        Ideal<Polynomial> ideal = Stated.Ideal(ring, "x,y,z", generators);
        Assert.Contains(message, Assert.Throws<InvalidOperationException>(() => ideal.Solutions()).Message);
        Assert.Contains(message, Assert.Throws<InvalidOperationException>(() => ideal.SolutionCount()).Message);
    }

    [Fact]
    public void Other_rings_are_refused()
    {
        Assert.Throws<NotSupportedException>(() => Stated.Ideal("Z/12", "x", "x").Dimension());
        Assert.Throws<NotSupportedException>(() => Stated.Ideal("Z_(3)", "x", "x").MinimalPrimes());
        Assert.Throws<NotSupportedException>(() => Stated.Ideal("GF(5)", "x", "x").RealSolutions());
        Assert.Throws<NotSupportedException>(() => Stated.Ideal("Q[i]/(i^2 + 1)", "x", "x").ComplexSolutions());
    }
}
