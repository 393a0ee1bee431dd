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

    [Fact]
    public void Gamma_comes_from_the_call_the_attribute_editorconfig_or_msbuild_in_that_order()
    {
        string folder = package.Project("Precedence", """
            ByBuild.Ideal(1 - 2 * ByBuild.x, 32 * ByBuild.x).Contains(1);
            ByFile.Ideal(1 - 2 * ByFile.x, 32 * ByFile.x).Contains(1);
            ByAttribute.Ideal(1 - 2 * ByAttribute.x, 32 * ByAttribute.x).Contains(1);
            ByAttribute.Ideal(1 - 2 * ByAttribute.x, 32 * ByAttribute.x).Contains(1, new() { Gamma = 4 });
            Console.WriteLine($"run: {ByBuild.UntypedRing.Gamma} {ByFile.UntypedRing.Gamma} {ByAttribute.UntypedRing.Gamma}");
            [Kronecker.PolynomialRing("Z", "x")] partial class ByBuild;
            """, "<KroneckerGamma>1</KroneckerGamma>");
        File.WriteAllText(Path.Combine(folder, ".editorconfig"), "[Rings.cs]\nkronecker.gamma = 2");
        File.WriteAllText(Path.Combine(folder, "Rings.cs"), """
            [Kronecker.PolynomialRing("Z", "x")] partial class ByFile;
            [Kronecker.PolynomialRing("Z", "x", Gamma = 3)] partial class ByAttribute;
            """);

        string output = Dotnet.Run(folder, "run").Succeeded();

        Assert.Equal(["1:KRN020", "2:KRN020", "3:KRN020"], PackedPackage.Diagnostics(output));
        Assert.All((string[])["γ is 1", "γ is 2", "γ is 3", "run: 1 2 3"], expected => Assert.Contains(expected, output));
    }
}
