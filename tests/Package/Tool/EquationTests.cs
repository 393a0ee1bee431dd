using System.Text;

namespace Kronecker.Tests;

/// <summary>Polynomials as people paste and save them.</summary>
public class EquationTests
{
    [Theory]
    [InlineData("x^2 = 2y\nx*y = 3\n")]
    [InlineData("# a title\nx^2 - 2y // first\n\n% more\n-- and more\nx*y - 3 # second\n")]
    [InlineData("/* two\nlines */ x^2 - 2*y, (* one *) x y - 3,")]
    [InlineData("ideal I = x**2 - 2*y,\n  x*y\n  - 3;")]
    [InlineData("I = ideal(x² − 2y, xy − 3)")]
    [InlineData("F := [x^{2} == 2 \\cdot y, x*y == 6//2,];")]
    public void Every_spelling_and_saving_gives_the_same(string text)
    {
        const string Basis = "2*y^2 - 3*x\nx*y - 3\nx^2 - 2*y";
        Assert.Equal(Basis, ToolRun.Of("basis", text).Answer);
        Assert.All(ToolRun.Savings(text), saved => Assert.Equal(Basis, ToolRun.On(saved, "basis").Answer));
    }

    [Theory]
    [InlineData("x10 + x2 + b + a", "a b x2 x10")]
    [InlineData("x₁ + x1 + y_{2} + y_2", "x1 y_2")]
    [InlineData("A[1, 2] + A[1,2]*c(3) + a'", "A[1,2] a' c(3)")]
    [InlineData("2xy + x + y + 1e3", "x y")]
    [InlineData("alpha*beta + θ(θ + 1)", "alpha beta θ")]
    public void Variables_are_inferred(string text, string variables) => Assert.Equal(
        variables.Split(' '),
        ToolRun.Of("basis", text, "--json").Json["variables"]!.AsArray().Select(name => (string)name!));

    [Fact]
    public void A_root_of_the_ring_is_no_variable() =>
        Assert.Equal("(x - i)*(x + i)", ToolRun.Of("factor", "x^2 - ix*0 + 1", "--ring", "Q[i]/(i^2+1)").Answer);

    [Fact]
    public void The_output_says_what_was_assumed_and_can_be_read_again()
    {
        var run = ToolRun.Of("basis", "-2xy + x", "y^2");
        Assert.StartsWith(
            "# ring Z (assumed); variables x, y (inferred); order grevlex (assumed)\n# read as products: xy\n",
            run.Output);
        Assert.Equal(run.Answer, ToolRun.On(run.Output, "basis").Answer);
    }

    [Theory]
    [InlineData("y, x\n0\nx^2\n-y,\ny-4\n", "Q", "y - 4\nx^2 - 4")]
    [InlineData("y,x\n7\nx^2\n-y-7\n", "GF(7)", "x^2 - y")]
    public void A_file_of_msolve_gives_the_ring(string text, string ring, string basis) =>
        Assert.All(ToolRun.Savings(text).Select(saved => ToolRun.On(saved, "basis")), run =>
        {
            Assert.StartsWith($"# ring {ring} (from msolve's header); variables y, x (from", run.Output);
            Assert.Equal(basis, run.Answer);
        });

    [Theory]
    [InlineData("x + 1\nx*y +* 2", "line 2, column 6")]
    [InlineData("xy - 1", "'xy' could be one variable or a product")]
    [InlineData("x2y + 1", "'x2y' could be one variable or a product")]
    [InlineData("x(2) + x", "'x(2)' could be one variable or a product")]
    [InlineData("sqrt(2)*x", "'sqrt' is a function")]
    [InlineData("f(x) = x^2", "could be a function")]
    [InlineData("Equations\nx + 1", "line 1, column 1: 'Equations' looks like plain text")]
    [InlineData("the system\nx + 1", "looks like plain text")]
    [InlineData("x - 1 -- a root", "could be a comment")]
    [InlineData("x^2 - 1 // 2 roots", "could be a comment")]
    [InlineData("x^2 + 1//y", "line 1, column")]
    [InlineData("x - 0,5", "could be a decimal")]
    [InlineData("x/2", "not in Z")]
    [InlineData("# nothing", "holds no polynomials")]
    public void What_might_be_misread_is_refused(string text, string reason) =>
        ToolRun.On(text, "basis").AssertRefused(reason);

    [Fact]
    public void Given_variables_settle_a_doubt() =>
        Assert.Equal("x*y - 1", ToolRun.Of("basis", "xy - 1", "--variables", "x,y").Answer);

    [Fact]
    public void An_old_code_page_matters_only_outside_comments()
    {
        Assert.Equal("x", ToolRun.On(Encoding.Latin1.GetBytes("# Gröbner\nx"), "basis").Answer);
        ToolRun.On(Encoding.Latin1.GetBytes("x²"), "basis").AssertRefused("line 1, column 2: This is not UTF-8");
    }

    [Theory]
    [InlineData(0, "2 real solutions; 3 with multiplicity in the algebraic closure\nx = -1/2\nx = 1", "(2x+1)(x-1)^2")]
    [InlineData(0, "2 with multiplicity in the algebraic closure\nx = 1", "(2x+1)(x-1)", "--ring", "Z")]
    [InlineData(1, "0 integer solutions; 1 with multiplicity in the algebraic closure", "2x = 1", "--ring", "Z")]
    [InlineData(1, "0 real solutions; none in the algebraic closure", "x = 1", "x = 2")]
    [InlineData(0, "x ≈ 0 - 1i\nx = 0\nx ≈ 0 + 1i", "x^3 + x", "--complex")]
    [InlineData(0, "x = 3\nx = -3", "x^2 = 2", "--ring", "GF(7)")]
    [InlineData(0, "of dimension 1, where these vanish:\nx + y - 1", "x + y = 1")]
    public void Solutions_are_listed(int exitCode, string ending, params string[] words)
    {
        var run = ToolRun.Of(["solve", .. words]);
        Assert.EndsWith(ending, run.Answer);
        Assert.Equal(exitCode, run.ExitCode);
    }

    [Fact]
    public void Integer_points_on_a_curve_get_no_verdict() =>
        ToolRun.Of("solve", "2x + 2y = 1", "--ring", "Z").AssertRefused("cannot be decided", exitCode: 3);
}
