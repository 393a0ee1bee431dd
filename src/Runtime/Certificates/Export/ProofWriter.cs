using System.Globalization;
using System.Text.RegularExpressions;

namespace Kronecker.Certificates;

/// <summary>Writes an identity in other systems' languages. Its own names have several letters, so no variable's can clash.</summary>
internal static class ProofWriter
{
    public static string Write(Identity identity, ProofFormat format) => format switch
    {
        ProofFormat.Latex => Latex(identity),
        ProofFormat.Singular => Singular(identity),
        ProofFormat.Macaulay2 => Macaulay2(identity),
        ProofFormat.SmtLib => SmtLib(identity),
        ProofFormat.Lean => Lean(identity),
        _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
    };

    private static string Lines<T>(IEnumerable<T> items, Func<T, int, string> line) =>
        string.Concat(items.Select((item, i) => line(item, i) + "\n"));

    private static string Singular(Identity identity) => $$"""
        {{identity.Legend("//")}}ring proofRing = 0, ({{string.Join(", ", identity.Unknowns.DefaultIfEmpty("unused"))}}), {{(identity.Degree < 1 << 14 ? "dp" : "(dp, L(2147483647))")}};
        poly residue; poly cofactor; poly generator; int holds = 1;
        {{Lines(identity.Equations, (equation, _) => $"residue = {identity.Print(equation.Target)};\n"
            + Lines(equation.Products, (pair, _) => $"cofactor = {identity.Print(pair.Cofactor)}; generator = {identity.Print(pair.Generator)}; residue = residue - cofactor*generator;")
            + "holds = holds && (residue == 0);")}}if (holds) { print("proved"); } else { print("failed"); }
        quit;

        """;

    private static string Macaulay2(Identity identity) => $$"""
        {{identity.Legend("--")}}proofRing = QQ[{{string.Join(", ", identity.Unknowns)}}];
        holds = true;
        {{Lines(identity.Equations, (equation, _) => $"residue = 0_proofRing + ({identity.Print(equation.Target)});\n"
            + Lines(equation.Products, (pair, _) => $"residue = residue - ({identity.Print(pair.Cofactor)})*({identity.Print(pair.Generator)});")
            + "holds = holds and residue == 0;")}}print(if holds then "proved" else "failed");

        """;

    // An identity over the reals is one of polynomials, and there solvers expand it at once.
    private static string SmtLib(Identity identity)
    {
        string Number(BigInteger value) => value.Sign < 0 ? $"(- {Number(-value)})" : value.ToInvariant() + ".0";
        string Apply(string symbol, string neutral, string[] operands) =>
            operands.Length > 1 ? $"({symbol} {string.Join(" ", operands)})" : operands.FirstOrDefault() ?? neutral;
        string Term(PolynomialValue value, int i) => Apply("*", "",
        [
            value.Denominator.IsOne
                ? Number(value.Numerator.Coefficient(i))
                : $"(/ {Number(value.Numerator.Coefficient(i))} {Number(value.Denominator)})",
            .. value.Numerator.Monomial(i).ToArray().SelectMany(power => Enumerable.Repeat(identity.Names[power.Variable], power.Exponent)),
        ]);
        string Sum(PolynomialValue value) =>
            Apply("+", Number(0), [.. Enumerable.Range(0, value.Numerator.Count).Select(i => Term(value, i))]);

        string[] equations = Array.ConvertAll(identity.Equations, equation =>
            $"\n  (= {Sum(equation.Target)} {Apply("+", Number(0), Array.ConvertAll(equation.Products, pair => $"\n    (* {Sum(pair.Cofactor)} {Sum(pair.Generator)})"))})");
        return $"""
            {identity.Legend(";")}(set-logic QF_NRA)
            {Lines(identity.Unknowns, (name, _) => $"(declare-const {name} Real)")}(assert (not {Apply("and", "true", equations)}))
            (check-sat)

            """;
    }

    private static string Lean(Identity identity)
    {
        string variables = identity.Unknowns.Length == 0 ? "" : $" ({string.Join(" ", identity.Unknowns)} : Rng)";
        string Name(int i) => "hyp_" + (i + 1).ToString(CultureInfo.InvariantCulture);
        return $"import Mathlib.Tactic\n{identity.Legend("--")}" + Lines(identity.Equations, (equation, _) => $$"""

            example {Rng : Type*} {{(identity.HasFractions ? "[Field Rng] [CharZero Rng]" : "[CommRing Rng]")}}{{variables}}
            {{Lines(equation.Products, (pair, i) => $"    ({Name(i)} : ({identity.Print(pair.Generator)} : Rng) = 0)")}}    : ({{identity.Print(equation.Target)}} : Rng) = 0 := by
              linear_combination {{string.Join(" + ", equation.Products.Select((pair, i) => $"({identity.Print(pair.Cofactor)} : Rng) * {Name(i)}").DefaultIfEmpty("(rfl : (0 : Rng) = 0)"))}}
            """);
    }

    private static string Latex(Identity identity)
    {
        string Typeset(PolynomialValue value) =>
            Regex.Replace(identity.Print(value), @"[A-Za-z][A-Za-z\d]*|\^\d+|\d+/\d+|\*", match => match.Value switch
        {
            "*" => " ",
            ['^', .. var exponent] => $"^{{{exponent}}}",
            string name when identity.Names.TryFind(name, out int variable) =>
                LatexNames.Of(identity.Originals[variable], Array.IndexOf(identity.Unknowns, name)),
            string fraction => $"\\tfrac{{{fraction.Replace("/", "}{")}}}",
        });

        IEnumerable<string> equations = identity.Equations.Select(equation => $"{Typeset(equation.Target)} &= " + string.Join(
            " \\\\\n  &\\quad + ",
            equation.Products.Select(pair => $"\\left({Typeset(pair.Cofactor)}\\right) \\left({Typeset(pair.Generator)}\\right)")
                .DefaultIfEmpty("0")));
        return $"\\begin{{align*}}\n{string.Join(" \\\\\n", equations)}\n\\end{{align*}}\n";
    }
}
