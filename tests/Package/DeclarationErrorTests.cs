using System.Text.RegularExpressions;

namespace Kronecker.Tests;

[Collection(nameof(PackedPackage))]
public partial class DeclarationErrorTests(PackedPackage package)
{
    private const string Faults = """
        using Kronecker;
        [PolynomialRing("GF(6)", "x")] partial class NoField;
        [PolynomialRing("Z", "x,x")] partial class Twice;
        [PolynomialRing("Z", "x")] class NotPartial;
        [FreeModule(typeof(Good), 0)] partial class NoRank;
        [PolynomialRing("Z", "x")] partial class Good;

        """;

    private const string Uses = """
        partial class Uses
        {
            [Ideal("x")] public partial Ideal<Good> NotStatic();
            [Ideal("x")] public static partial Ideal<NoField> OfBadRing();
            public static Ideal<NotPartial> Field;
        }
        """;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Each_fault_is_shown_once_though_the_compiler_stops_early(bool usesServer)
    {
        string output = Build($"Stopped{usesServer}", Faults + Uses, $"-p:UseSharedCompilation={usesServer}");

        Assert.Equal(["2:KRN001", "3:KRN002", "4:KRN003", "5:KRN004", "9:KRN003"], Reported(output));
        Assert.Contains("CS0311", output);
    }

    [Fact]
    public void The_analyzers_run_and_repeat_none_when_it_goes_on()
    {
        string output = Build("Continued", Faults + """[PolynomialRing("Z", "x", Gamma = -2)] partial class Low;""");

        Assert.Equal(["2:KRN001", "3:KRN002", "4:KRN003", "5:KRN004", "7:KRN005"], Reported(output));
    }

    // MSBuild lists everything again after this line.
    private static string[] Reported(string output) =>
    [
        .. Report().Matches(output.Split("Build FAILED")[0])
            .Select(match => $"{match.Groups[1]}:{match.Groups[2]}")
            .Order(StringComparer.Ordinal),
    ];

    private string Build(string name, string source, params string[] arguments)
    {
        string folder = package.Project(name, source, "<OutputType>Library</OutputType>");
        return Dotnet.Run(folder, ["build", "-tl:off", .. arguments]).Output;
    }

    [GeneratedRegex(@"Program\.cs\((\d+),\d+\): \w+ (KRN\d+)")]
    private static partial Regex Report();
}
