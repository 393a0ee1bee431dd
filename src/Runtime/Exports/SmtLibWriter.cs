namespace Kronecker.Exports;

/// <summary>
/// An identity over the reals is one of polynomials, and there solvers expand it at once. There is one assertion, so a
/// solver that drops it for an error answers "sat".
/// </summary>
internal sealed class SmtLibWriter(Identity identity) : ProofWriter(identity)
{
    /// <summary>
    /// The language has no powers. Up to this one a variable is repeated, and above it squares are named.
    /// </summary>
    private const int LongestRun = 8;

    protected override void WriteProof()
    {
        Comments(";", [.. Identity.Caveat(), .. Identity.Outline(), .. Identity.Legend()]);
        Line("(set-logic QF_NRA)");
        foreach (string name in Identity.Unknowns)
        {
            Line($"(declare-const {name} Real)");
        }

        List<string> squares = Squares();
        string claim = Apply("and", "true", Identity.Equations.Select(Equality));
        Line($"(assert {string.Concat(squares)}(not {claim}){new string(')', squares.Count)})");
        Line("(check-sat)");
    }

    private static string Apply(string symbol, string neutral, IEnumerable<string> operands)
    {
        string[] all = [.. operands];
        return all.Length > 1 ? $"({symbol} {string.Join(" ", all)})" : all.FirstOrDefault() ?? neutral;
    }

    private static string Number(BigInteger value) =>
        value.Sign < 0 ? $"(- {Number(-value)})" : value.ToInvariant() + ".0";

    /// <summary>The opening of a let for each round of squaring, which names x_2, then x_4, and so on.</summary>
    private List<string> Squares()
    {
        Power[] highest = [.. Identity.Values
            .SelectMany(value => value.Numerator.Powers.ToArray())
            .Where(power => power.Exponent > LongestRun)
            .GroupBy(power => power.Variable, (variable, powers) => new Power(variable, powers.Max(p => p.Exponent)))];
        List<string> lets = [];
        for (long exponent = 2; highest.Any(power => power.Exponent >= exponent); exponent *= 2)
        {
            IEnumerable<string> bindings = highest
                .Where(power => power.Exponent >= exponent)
                .Select(power => Binding(power.Variable, exponent));
            lets.Add($"(let ({string.Join(" ", bindings)})\n  ");
        }

        return lets;
    }

    private string Binding(int variable, long exponent)
    {
        string root = Name(variable, exponent / 2);
        return $"({Name(variable, exponent)} (* {root} {root}))";
    }

    private string Name(int variable, long exponent) => exponent == 1
        ? Identity.Names[variable]
        : FormattableString.Invariant($"{Identity.Names[variable]}_{exponent}");

    private string Equality(Equation equation)
    {
        IEnumerable<string> products =
            equation.Products.Select(pair => $"\n    (* {Sum(pair.Cofactor)} {Sum(pair.Generator)})");
        return $"\n  (= {Sum(equation.Target)} {Apply("+", Number(0), products)})";
    }

    private string Sum(PolynomialValue value) =>
        Apply("+", Number(0), Enumerable.Range(0, value.Numerator.Count).Select(i => Term(value, i)));

    private string Term(PolynomialValue value, int term)
    {
        string numerator = Number(value.Numerator.Coefficient(term));
        string coefficient = value.Denominator.IsOne ? numerator : $"(/ {numerator} {Number(value.Denominator)})";
        return Apply("*", Number(1), [coefficient, .. value.Numerator.Monomial(term).ToArray().SelectMany(Factors)]);
    }

    private IEnumerable<string> Factors(Power power)
    {
        if (power.Exponent <= LongestRun)
        {
            return Enumerable.Repeat(Identity.Names[power.Variable], power.Exponent);
        }

        return Enumerable.Range(0, Integers.BitLength((ulong)power.Exponent))
            .Where(bit => (power.Exponent >> bit & 1) == 1)
            .Select(bit => Name(power.Variable, 1L << bit));
    }
}
