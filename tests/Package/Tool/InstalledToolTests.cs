namespace Kronecker.Tests;

[Collection(nameof(PackedPackage))]
public class InstalledToolTests(PackedPackage package)
{
    [Fact]
    public void Each_command_runs_and_gives_its_exit_codes()
    {
        using TemporaryFolder folder = new();
        folder.Write("nuget.config", "<configuration><packageSources><clear /></packageSources></configuration>");
        Dotnet.Run(folder.Root, "tool", "install", "Kronecker.Tool", "--tool-path", "bin", "--add-source", package.Feed)
            .Succeeded();
        void Expect(int exitCode, string text, params string[] words)
        {
            Dotnet run = Dotnet.Start(folder.PathOf("bin/kronecker"), folder.Root, words);
            Assert.Contains(text, run.Output);
            Assert.Equal(exitCode, run.ExitCode);
        }

        folder.Write("hard.txt", ToolRun.HardSystem);
        folder.Write("good.aig", TestCircuit.Multiplier(4, 4).Binary());
        folder.Write("bad.aag", TestCircuit.Multiplier(4, 4).WithFault().Ascii());
        folder.Write("batch.json", """[{"task":"Basis","coefficients":"Z","variables":"α","generators":["-2α"]},]""");

        Expect(0, "kronecker multiplier", "--help");
        Expect(0, "yes", "member", "x - y", "2x + 1", "2y + 1", "--proof", "yes.json");
        Expect(1, "fails modulo 4", "member", "2x", "4x");
        Expect(0, "x + y + 1", "basis", "2x + 1, 2y + 1");
        Expect(2, "column 4", "basis", "x +* y");
        Expect(3, "time limit", "basis", "hard.txt", "--timeout", "0.3");
        Expect(0, "x ≈ 1.414", "solve", "x^2 = 2");
        Expect(1, "0 real solutions", "solve", "x^2 = -1");
        Expect(0, "x^3 - y^2", "eliminate", "t", "x = t^2", "y = t^3");
        Expect(0, "(x - 1)*(x + 1)", "factor", "x^2 - 1");
        Expect(0, "yes", "multiplier", "good.aig", "--proof", "circuit.json");
        Expect(1, "no: for a = ", "multiplier", "bad.aag");
        Expect(0, "The proof holds.", "verify", "circuit.json");
        Expect(0, "Qed.", "export", "yes.json", "--to", "coq");
        Expect(0, "[\"2*α\"]", "batch", "batch.json");

        folder.Write("forged.json", File.ReadAllText(folder.PathOf("yes.json")).Replace("x - y", "x + y"));
        Expect(1, "does not hold", "verify", "forged.json");
    }
}
