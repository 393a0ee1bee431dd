namespace Kronecker.Tests;

/// <summary>Long operands fit into the default steps, which a quadratic cost would not.</summary>
public class LongExpressionTests
{
    private const int Length = 3000;

    private static readonly string[] Terms =
        [.. Enumerable.Range(0, Length).Select(i => $"x*y.Pow({i % 60})*z.Pow({i / 60})")];

    [Fact]
    public void A_sum() => AssertVerdict($"Ideal(x).Contains({string.Join(" + ", Terms)});");

    [Theory]
    [InlineData("Ideal(x)")]
    [InlineData("Ideal(x, y*z + 1)")]
    public void A_sum_that_exceeds_gamma(string ideal)
    {
        Diagnostic warning = Assert.Single(Snippet.Of($"{ideal}.Contains({string.Join(" + ", Terms)});").Diagnostics());
        Assert.Equal("KRN020", warning.Id);
    }

    [Fact]
    public void A_difference() => AssertVerdict($"Ideal(x).Contains(y - {string.Join(" - ", Terms)});", "not a member");

    [Fact]
    public void A_sum_of_vectors() => AssertVerdict(
        $"Pair.Span(new Pair(x, 0)).Contains({string.Join(" + ", Terms.Select(term => $"new Pair({term}, 0)"))});");

    [Fact]
    public void A_product()
    {
        string factors = string.Concat(Enumerable.Repeat(" * x", Length - 1));
        AssertVerdict($"Ideal(x.Pow({Length})).Contains(({string.Join(" + ", Terms)}){factors});");
    }

    [Fact]
    public void A_collection() => AssertVerdict($"Ideal([{string.Join(", ", Terms)}]).Contains(y);", "not a member");

    // Each partial sum is converted to the base class, and on one long expression Roslyn recurses through them all.
    [Fact]
    public void A_sum_of_ideals() => AssertVerdict(
        $"var f0 = Ideal(x); {Chain("var", "{0} + Ideal({1})")} f{Length}.Contains(y);", "not a member");

    [Fact]
    public void A_literal() =>
        AssertVerdict($"Ideal(x).Contains(Parse(\"{string.Join(" + ", Terms).Replace(".Pow", "^")}\"));");

    [Theory]
    [InlineData("{0} + {1}")]
    [InlineData("{1} - {0}")]
    [InlineData("-{0} + {1}")]
    public void A_chain_of_locals(string step) =>
        AssertVerdict($"Zxyz f0 = 0; {Chain("var", step)} Ideal(x).Contains(f{Length});");

    [Fact]
    public void A_chain_of_fields() => AssertVerdict(
        $"Ideal(x).Contains(f{Length});",
        members: $"static readonly Zxyz f0 = 0; {Chain("static readonly Zxyz", "{0} + {1}")}");

    [Fact]
    public void A_list_that_doubles_runs_out_of_steps()
    {
        string doubling = string.Concat(Enumerable.Range(0, 60).Select(i => $"Zxyz[] s{i + 1} = [.. s{i}, .. s{i}];"));
        Assert.Equal("KRN021", Snippet.Of($"Zxyz[] s0 = [x]; {doubling} Ideal(s60).Contains(x);").Ids());
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Z/6")]
    [InlineData("Q")]
    [InlineData("Z[i]/(i^2+1)")]
    public void Sums_in_any_grouping_have_the_value_that_the_program_gives_them(string coefficients)
    {
        const int Count = 100;
        Random random = new(2005);
        string Term() =>
            $"({random.Next(-3, 4)}*x.Pow({random.Next(4)})*y.Pow({random.Next(9)})*z.Pow({random.Next(9)}))";
        string Step(int i) => random.Next(8) switch
        {
            0 => $"{Term()} - f{i}",
            1 => $"f{i} - f{random.Next(i + 1)} * y + {Term()}",
            2 => $"-f{i} * (2*x) + {Term()}",
            _ => $"f{i} + {Term()} - {Term()}",
        };
        string steps =
            "Zxyz f0 = x;" + string.Concat(Enumerable.Range(0, Count).Select(i => $"var f{i + 1} = {Step(i)};"));
        string ring = $"\"{coefficients}\", \"x,y,z\"";
        string? value = Snippet.Of($"{steps} return f{Count};", ring: ring).Run();

        Build build = Snippet.Of($"{steps} Ideal(Zero).Contains(f{Count} - Parse(\"{value}\"));", ring: ring);

        Assert.Equal("The target is a member", Assert.Single(build.Diagnostics()).Text());
    }

    private static string Chain(string type, string step) => string.Concat(
        Terms.Select((term, i) => $"{type} f{i + 1} = {step.Replace("{0}", $"f{i}").Replace("{1}", term)};\n"));

    private static void AssertVerdict(string statements, string verdict = "is a member", string members = "")
    {
        Build build = Snippet.Of(statements, members, "\"Z\", \"x,y,z\", Gamma = 200");
        Diagnostic diagnostic = Assert.Single(build.Diagnostics());
        Assert.Contains(verdict, diagnostic.Text());
        Assert.Equal("KRN022", diagnostic.Id);
    }
}
