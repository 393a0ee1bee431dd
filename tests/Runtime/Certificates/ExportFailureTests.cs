using System.Diagnostics;

namespace Kronecker.Tests;

/// <summary>
/// Exports of claims that are false, too large for the other system, or more than an identity can say.
/// </summary>
public class ExportFailureTests
{
    private const int TooManyForSingular = 32_768;

    private static readonly string Letters =
        string.Join(",", "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".Select(c => $"{c},{c}2"));

    private static readonly string Clashing =
        Letters + ",verdict,holds,residue,proofRing,stepsDone,unused,basering,QQ,print,quit,let,true,x_2,v0v";

    /// <summary>The ring, the variables, a generator, its cofactor, their product, and something else.</summary>
    public static TheoryData<string, string, string, string, string, string> Products => new()
    {
        { "GF(2^127-1)", "x", "2x", "2^126", "x", "x + 1" },
        { "Z/2^70", "x", "2^69*x + 1", "2", "2", "2^69*x + 2" },
        { "Z", "x", "2147483647", "2147483647", "2147483647^2", "1" },
        { "Z", "x,y", "x^9 + y^16", "x^14*y^8", "x^23*y^8 + x^14*y^24", "x^23*y^8 + x^14*y^25" },
        { "Z_(3)", "x", "2x", "1/2", "x", "2x" },
        { "Z[i]/(i^2+1)", "x", "i*x", "i", "-x", "x" },
        { "Z", Clashing, Clashing.Replace(',', '+'), "2", $"2*({Clashing.Replace(',', '+')})", "2a" },
    };

    public static TheoryData<int, int> Overflows =>
        new() { { 2, 16_383 }, { 40, 8_192 }, { 40, 32_768 }, { 2, 1_000_000_000 } };

    [Needs("Singular")]
    [MemberData(nameof(Products))]
    public void Singular_tells_true_from_false(
        string ring, string names, string f, string g, string right, string wrong)
    {
        Assert.Equal("proved", Singular(Claims.Member(ring, names, f, g, right).Export(ProofFormat.Singular)));
        Assert.Equal("failed", Singular(Claims.Member(ring, names, f, g, wrong).Export(ProofFormat.Singular)));
    }

    [Needs("M2")]
    [Trait("Category", "SlowProver")]
    [MemberData(nameof(Products))]
    public void Macaulay2_tells_true_from_false(
        string ring, string names, string f, string g, string right, string wrong)
    {
        string Script(string target) => Claims.Member(ring, names, f, g, target).Export(ProofFormat.Macaulay2);
        Assert.Equal(["proved", "failed"], Macaulay2Verdicts(Script(right) + Script(wrong)));
    }

    [Needs("z3")]
    [MemberData(nameof(Products))]
    public void Z3_tells_true_from_false(
        string ring, string names, string f, string g, string right, string wrong)
    {
        Assert.Equal("unsat", Z3(Claims.Member(ring, names, f, g, right).Export(ProofFormat.SmtLib)));
        Assert.Equal("sat", Z3(Claims.Member(ring, names, f, g, wrong).Export(ProofFormat.SmtLib)));
    }

    // An exponent that overflows carries into the next variable, and the false claim is what that would give.
    [Needs("Singular")]
    [MemberData(nameof(Overflows))]
    public void Singular_has_room_for_the_exponents(int variables, int exponent)
    {
        string all = Claims.Join(" + ", variables, i => $"x{i}");
        string Verdict(string product) => Singular(Claims
            .Member("Z", Systems.Variables(variables), $"x0^{exponent}; {all}", $"x0^{exponent}, 0", product)
            .Export(ProofFormat.Singular));
        Assert.Equal("proved", Verdict($"x0^{2 * exponent}"));
        Assert.Equal("failed", Verdict("x1"));
    }

    [Needs("Singular")]
    [InlineData(1, "0", "proved")]
    [InlineData(1, "1", "failed")]
    [InlineData(TooManyForSingular, "1", "failed")]
    public void Singular_proves_nothing_false_in_too_many_variables(int used, string target, string verdict)
    {
        string generator = Claims.Join(" + ", used, i => $"x{i}");
        Certificate certificate = Claims.Member("Z", Systems.Variables(TooManyForSingular), generator, "0", target);
        Assert.Equal(verdict, Singular(certificate.Export(ProofFormat.Singular)).Split('\n')[^1]);
    }

    [Needs("Singular")]
    [InlineData("ring proofRing = 0")]
    [InlineData("residue = 0")]
    [InlineData("cofactor = 0")]
    [InlineData("residue == 0")]
    public void An_error_in_Singular_is_no_proof(string place)
    {
        string output = Singular(Break(ProofFormat.Singular, place, place + " + unknown"));
        Assert.DoesNotContain("proved", output.Split('\n'));
        Assert.EndsWith("failed", output);
    }

    [Needs("M2")]
    [Trait("Category", "SlowProver")]
    [InlineData("residue = residue - ")]
    [InlineData("holds and ")]
    public void An_error_in_Macaulay2_is_no_proof(string place) =>
        Assert.Equal(["failed"], Macaulay2Verdicts(Break(ProofFormat.Macaulay2, place, place + "1/0 + ")));

    [Needs("z3")]
    [InlineData("(declare-const x Real)")]
    public void An_error_in_z3_is_no_proof(string place) =>
        Assert.Equal("sat", Z3(Break(ProofFormat.SmtLib, place, "")).Split('\n')[^1]);

    [Theory]
    [InlineData(ProofFormat.Latex)]
    [InlineData(ProofFormat.Singular)]
    [InlineData(ProofFormat.Macaulay2)]
    [InlineData(ProofFormat.SmtLib)]
    [InlineData(ProofFormat.Lean)]
    public void Every_format_is_short_and_says_what_it_leaves_out(ProofFormat format)
    {
        const string Caveat = "over the field of fractions of";
        Assert.InRange(Claims.Member("Z", "x", "x", "x^1999999999", "x^2000000000").Export(format).Length, 1, 3000);
        Assert.Contains(Caveat, Claims.Member("Z_(3)", "x", "2x", "1/2", "x").Export(format));
        Assert.Contains(Caveat, Claims.Member("O(Q[r]/(r^2-5))", "x", "2x", "(1+r)/2", "x + r*x").Export(format));
        Assert.DoesNotContain(Caveat, Claims.Member("Z_(3)", "x", "x", "2", "2x").Export(format));
        Assert.DoesNotContain(Caveat, Claims.Member("Q", "x", "2x", "1/2", "x").Export(format));
    }

    [Fact]
    public void Lean_says_when_its_statement_is_weaker()
    {
        string withFractions = Claims.Member("Q", "x", "2x", "1/2", "x").Export(ProofFormat.Lean);
        Assert.Contains("less than membership over Q", withFractions);
        Assert.Contains("one component alone", Claims.Member("Z", "x", "x, 1", "2", "2x, 2").Export(ProofFormat.Lean));
    }

    [Fact]
    public void Latex_allocates_in_proportion_to_the_variables()
    {
        static long Bytes(int count)
        {
            string sum = Claims.Join(" + ", count, i => $"x{i}");
            Certificate certificate = Claims.Member("Z", Systems.Variables(count), sum, "1", sum);
            long before = GC.GetAllocatedBytesForCurrentThread();
            certificate.Export(ProofFormat.Latex);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Bytes(10_000), 1, 20 * Bytes(1000));
    }

    /// <summary>The export of 0 = 0·x, which would still come out true with any one step left out.</summary>
    private static string Break(ProofFormat format, string place, string damage)
    {
        string script = Claims.Member("Z", "x", "x", "0", "0").Export(format);
        Assert.Contains(place, script);
        return script.Replace(place, damage);
    }

    private static string Singular(string script) => Run(script, "Singular", "-q", "--no-rc");

    private static string Z3(string script) => Run(script, "z3", "-T:30", "-in");

    // Fed as input, it goes on after an error, which a script does not.
    private static string[] Macaulay2Verdicts(string script) =>
        [.. Run(script, "M2", "--silent", "-q", "--no-debug", "--no-prompts", "--no-readline")
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line is "proved" or "failed")];

    private static string Run(string script, string program, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        process.BeginErrorReadLine();
        process.StandardInput.Write(script);
        process.StandardInput.Close();
        return output.Result.Trim();
    }
}
