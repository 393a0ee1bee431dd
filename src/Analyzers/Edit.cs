using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers;

/// <summary>
/// A replacement of source text. The analyzer that finds a fault also knows its mend, and sends that along with the
/// diagnostic, so the code fixes hold no logic of their own.
/// </summary>
internal sealed record Edit(Location Location, string Text)
{
    public const string TitleKey = "Title";

    public static Edit Replace(SyntaxTree tree, int start, int end, string text) =>
        new(Location.Create(tree, TextSpan.FromBounds(start, end)), text);

    /// <summary>Replaces an expression, keeping the new text from joining the token before it.</summary>
    public static Edit Replace(ExpressionSyntax expression, string text)
    {
        SyntaxToken previous = expression.GetFirstToken().GetPreviousToken();
        bool touches = previous.Span.End == expression.SpanStart && previous.Text.Length > 0;
        bool joins = touches && Joins(previous.Text[previous.Text.Length - 1], text[0]);
        return new Edit(expression.GetLocation(), joins ? " " + text : text);
    }

    public static Diagnostic Attach(
        DiagnosticDescriptor descriptor, Location? location, string title, IReadOnlyList<Edit> edits, params object[] arguments)
    {
        ImmutableDictionary<string, string?> properties = edits
            .Select((edit, i) => new KeyValuePair<string, string?>(Key(i), edit.Text))
            .ToImmutableDictionary();
        return Diagnostic.Create(
            descriptor, location, edits.Select(edit => edit.Location), edits.Count == 0
                ? properties
                : properties.Add(TitleKey, title), arguments);
    }

    public static IEnumerable<Edit> Of(Diagnostic diagnostic) =>
        diagnostic.AdditionalLocations.Select((location, i) => new Edit(location, diagnostic.Properties[Key(i)] ?? ""));

    private static bool Joins(char last, char first) => last == '-'
        ? first == '-'
        : SyntaxFacts.IsIdentifierPartCharacter(last) && SyntaxFacts.IsIdentifierPartCharacter(first);

    private static string Key(int index) => index.ToString(CultureInfo.InvariantCulture);
}
