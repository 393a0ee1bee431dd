using System.Text.RegularExpressions;

namespace Kronecker.Exports;

/// <summary>Sets the identity in an <c>align*</c> environment, a product to a line.</summary>
internal sealed class LatexWriter(Identity identity) : ProofWriter(identity)
{
    private static readonly Regex Piece = new(@"[A-Za-z][A-Za-z\d]*|\^\d+|\d+/\d+|\*");

    // The root counts as the variable after the last.
    private readonly Dictionary<string, string> _names = identity.Variables.ToDictionary(
        variable => identity.Names[variable],
        variable => LatexNames.Of(identity.Originals[variable], Math.Min(variable, identity.Names.Variables.Count)));

    protected override void WriteProof()
    {
        Comments("%", [.. Identity.Caveat(), .. Identity.Outline()]);
        Line(@"\begin{align*}");
        Line(string.Join(" \\\\\n", Identity.Equations.Select(Typeset)));
        Line(@"\end{align*}");
    }

    private string Typeset(Equation equation)
    {
        IEnumerable<string> products = equation.Products
            .Select(pair => $@"\left({Typeset(pair.Cofactor)}\right) \left({Typeset(pair.Generator)}\right)")
            .DefaultIfEmpty("0");
        return $"{Typeset(equation.Target)} &= {string.Join(" \\\\\n  &\\quad + ", products)}";
    }

    private string Typeset(PolynomialValue value) => Piece.Replace(Identity.Print(value), match => match.Value switch
    {
        "*" => " ",
        ['^', .. string exponent] => $"^{{{exponent}}}",
        string name when _names.TryGetValue(name, out string? typeset) => typeset,
        string fraction => $"\\tfrac{{{fraction.Replace("/", "}{")}}}",
    });
}
