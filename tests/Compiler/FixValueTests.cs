namespace Kronecker.Tests;

/// <summary>Runs the code that the fixes write for random expressions, and asks the parser for the same text.</summary>
public class FixValueTests
{
    private const int Count = 120;

    [Theory]
    [InlineData("Q", true)]
    [InlineData("Z", true)]
    [InlineData("GF(7)", true)]
    [InlineData("Z/12", true)]
    [InlineData("Z_(3)", true)]
    [InlineData("Q", false)]
    public async Task Pow_gives_the_value_that_the_parser_reads(string coefficients, bool isTyped)
    {
        Expressions random = new(seed: 11);
        string[] texts = ["x^2", "1/2^3*x", "2^-1*x", .. Enumerable.Range(0, Count).Select(_ => random.Polynomial())];

        await AssertFaithful("KRN011", coefficients, isTyped, [.. texts.Select(text => (text, text))]);
    }

    [Theory]
    [InlineData("Q", true)]
    [InlineData("Z", true)]
    [InlineData("GF(7)", true)]
    [InlineData("Z/12", true)]
    [InlineData("Q", false)]
    public async Task The_exact_value_is_the_one_that_the_parser_reads(string coefficients, bool isTyped)
    {
        (string Code, string Text)[] places =
        [
            ("(#)*x", "(#)*x"),
            ("x-(#)", "x-(#)"),
            ("x.Evaluate(#, 0, 0)", "#"),
            ("(BigInteger)(#)*x", "(#)*x"),
            ("(x.IsZero ? 1 : #)*y", "(#)*y"),
        ];
        Expressions random = new(seed: 12);
        List<(string, string)> cases = [("(2^10)*x", "(2^10)*x")];
        for (int i = 0; i < Count; i++)
        {
            (string code, string text) = places[i % places.Length];
            string constant = random.Constant();
            cases.Add((code.Replace("#", constant), text.Replace("#", constant)));
        }

        // A divisor that is 0 in the ring may cancel in the fractions, where the parser does not go.
        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        cases.RemoveAll(item => !ring.Coefficients.Characteristic.IsZero && !ring.TryParse(item.Item2, out _));
        await AssertFaithful("KRN012", coefficients, isTyped, [.. cases]);
    }

    private static async Task AssertFaithful(
        string id, string coefficients, bool isTyped, (string Code, string Text)[] cases)
    {
        string[] lines = [.. cases.Select((item, i) => $"Show({i}, () => {item.Code});")];
        Build original = Program(coefficients, isTyped, lines);
        Build mended = (await original.Fix(id, all: true))!;
        string[] changed = [.. mended.Sources[0].Split('\n').Except(original.Sources[0].Split('\n'))];
        Build runnable = Program(coefficients, isTyped, changed);
        Assert.Empty(runnable.Problems());

        var ring = PolynomialRing.Create(coefficients, "x,y,z");
        string[] results = runnable.Run()!.Split('\n');
        Assert.InRange(results.Length, Count / 5, cases.Length);
        foreach ((string code, string result) in changed.Zip(results))
        {
            string[] parts = result.Split(':');
            string text = cases[int.Parse(parts[0], System.Globalization.CultureInfo.InvariantCulture)].Text;
            bool isSame = ring.TryParse(text, out Polynomial? expected)
                && ring.TryParse(parts[1], out Polynomial? actual)
                && expected == actual;
            Assert.True(isSame, $"{text} is {expected}, but {code} gives {parts[1]}");
        }
    }

    private static Build Program(string coefficients, bool isTyped, string[] lines)
    {
        const string Untyped = "static Polynomial x = Zxyz.x.ToUntyped(), y = Zxyz.y.ToUntyped();";
        const string Show = """
            static readonly List<string> Lines = new();
            static void Show(int index, Func<object> compute)
            {
                try { Lines.Add($"{index}:{compute()}"); }
                catch (Exception fault) { Lines.Add($"{index}:{fault.GetType().Name}"); }
            }
            """;
        return Snippet.Of(
            $"\n{string.Join("\n", lines)}\nreturn string.Join('\\n', Lines);",
            isTyped ? Show : Show + Untyped,
            $"\"{coefficients}\", \"x,y,z\"");
    }

    private sealed class Expressions(int seed)
    {
        private readonly Random _random = new(seed);

        public string Polynomial() => $"{Sum(depth: 2, hasVariables: true)}{Pick("+", "-", "*")}{Pick("x^2", "2^3*y")}";

        public string Constant()
        {
            // C# refuses a constant that overflows, or divides by what it computes as 0.
            string first = Pick("1", "-3", "7", "10", "(2^5)", "(1/2)", "-2^2", "3^50", "(2/3)^2");
            return $"{first}{Pick("/2", "/4*6", "/-3", "*2^3", "+2^70", "-3/2*2", "/2^3")}{Pick("", "+1", "*5", "-7")}";
        }

        private string Sum(int depth, bool hasVariables)
        {
            string text = Factor(depth, hasVariables);
            for (int more = _random.Next(3); more > 0; more--)
            {
                string symbol = Pick(" + ", " - ", "*", "*", "/");
                text += symbol + Factor(depth, hasVariables && symbol != "/");
            }

            return text;
        }

        private string Factor(int depth, bool hasVariables)
        {
            string number = Pick("1", "2", "3", "5", "6", "100000");
            string operand = _random.Next(5) switch
            {
                0 when depth > 0 => $"({Sum(depth - 1, hasVariables)})",
                1 or 2 when hasVariables => Pick("x", "y"),
                _ => number,
            };
            return Pick("", "", "", "-") + operand + Pick("", "", "", "", "^2", "^3", "^0", " ^ (2)");
        }

        private string Pick(params string[] choices) => choices[_random.Next(choices.Length)];
    }
}
