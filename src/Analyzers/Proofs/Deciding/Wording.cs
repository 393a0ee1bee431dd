using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Says why a proof failed, in the words of the source.</summary>
internal sealed class Wording(Unknowns unknowns)
{
    public const string OutOfSteps = "its steps ran out; kronecker.max_steps sets them";

    private const int MaxShownTerms = 8;
    private const int MaxQuotedLength = 60;

    /// <summary>Names for the variables of a ring.</summary>
    public static Symbols Placeholders(int count) =>
        new([.. Enumerable.Range(0, count).Select(i => "v" + i.ToString(CultureInfo.InvariantCulture))]);

    public string LeftOver(TermList? rest, BigInteger modulus)
    {
        if (rest is null)
        {
            return OutOfSteps;
        }

        if (FirstOpaque(rest) is { } opaque)
        {
            return NotUnderstood(opaque);
        }

        string power = modulus > byte.MaxValue && modulus.IsPowerOfTwo
            ? "2^" + modulus.Twos().ToString(CultureInfo.InvariantCulture)
            : modulus.Brief();
        return modulus.IsZero ? $"{Show(rest)} is left over" : $"{Show(rest)} is left over modulo {power}";
    }

    public string NotUnderstood(Inequality inequality) => FirstOpaque(inequality.Slack.Terms) is { } opaque
        ? NotUnderstood(opaque)
        : $"it rests on '{Quote(inequality.Source)}', which is not an equality";

    private static string NotUnderstood(Unknown opaque) => opaque.Source is IdentifierNameSyntax
        ? $"'{Quote(opaque.Source)}' is not followed, as other code may change it"
        : $"'{Quote(opaque.Source)}' is not understood";

    private static string Quote(SyntaxNode source)
    {
        string text = Regex.Replace(source.ToString(), @"\s+", " ");
        return text.Length <= MaxQuotedLength ? text : text.Remove(MaxQuotedLength) + "...";
    }

    private static string NameOf(Unknown unknown) => unknown.Kind switch
    {
        UnknownKind.Variable => Quote(unknown.Source),
        UnknownKind.Carry => $"carry({Quote(unknown.Source)})",
        _ => $"({Quote(unknown.Source)})",
    };

    private Unknown? FirstOpaque(TermList f) => f.Powers.ToArray()
        .Select(power => unknowns[power.Variable])
        .FirstOrDefault(unknown => unknown.Kind == UnknownKind.Opaque);

    /// <summary>A later value of a variable gets a prime.</summary>
    private string Show(TermList f)
    {
        TermList.Builder first = new();
        for (int i = 0; i < Math.Min(f.Count, MaxShownTerms); i++)
        {
            first.Add(f.Coefficient(i), f.Monomial(i));
        }

        TermList shown = first.Build();
        Dictionary<string, string> names = [];
        int count = 0;
        foreach (int variable in shown.Powers.ToArray().Select(power => power.Variable).Distinct().OrderBy(v => v))
        {
            string name = NameOf(unknowns[variable]);
            while (names.ContainsValue(name))
            {
                name += "'";
            }

            names.Add("v" + variable.ToString(CultureInfo.InvariantCulture), name);
            count = variable + 1;
        }

        string text = Regex.Replace(Printer.Print(shown, Placeholders(count)), @"v\d+", match => names[match.Value]);
        return shown.Count < f.Count ? text + " + ..." : text;
    }
}
