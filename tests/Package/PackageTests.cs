namespace Kronecker.Tests;

public class PackageTests(PackedPackage package) : IClassFixture<PackedPackage>
{
    [Fact]
    public void The_first_example_runs_and_warns()
    {
        string program = File.ReadAllText(Repository.PathOf("samples/QuickStart/Program.cs"))
            .Replace("var answer", "Zxyz.Ideal(1 - 2 * x, 512 * x).Membership(1);\nvar answer", StringComparison.Ordinal);

        string output = Dotnet.Run(package.Project("FirstExample", program), "run").Succeeded();

        Assert.Equal(["6:KRN020"], PackedPackage.Diagnostics(output));
        Assert.Matches(@"1 = \(.*x\^9.*\)\*\(-2\*x \+ 1\) \+ \(.*\)\*\(1024\*x\)", output);
        Assert.Contains("2*x*y is not a member: it holds over Q and fails modulo 4", output);
    }

    [Fact]
    public void Wrong_arity_and_mixed_rings_do_not_compile()
    {
        Dotnet build = Dotnet.Run(package.Project("Mistakes", """
            Zxyz.x.Evaluate(1, 2);
            _ = Zxyz.x + Zt.t;
            [Kronecker.PolynomialRing("Z", "x,y,z")] partial class Zxyz;
            [Kronecker.PolynomialRing("Z", "t")] partial class Zt;
            """), "build");

        Assert.Equal(["1:CS7036", "2:CS0019"], PackedPackage.Diagnostics(build.Output));
    }
}
