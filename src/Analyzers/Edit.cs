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

    public static Edit Insert(SyntaxTree tree, int position, string text) =>
        new(Location.Create(tree, new TextSpan(position, length: 0)), text);

    /// <summary>Replaces an expression, keeping the new text from joining the token before it.</summary>
    public static Edit Replace(ExpressionSyntax expression, string text)
    {
        SyntaxToken previous = expression.GetFirstToken().GetPreviousToken();
        bool touches = previous.Span.End == expression.SpanStart && previous.Text.Length > 0;
        bool joins = touches && Joins(previous.Text[previous.Text.Length - 1], text[0]);
        return new Edit(expression.GetLocation(), joins ? " " + text : text);
    }

    /// <summary>A diagnostic that carries edits: their places as its locations, their texts as properties.</summary>
    public static Diagnostic Attach(
        DiagnosticDescriptor descriptor,
        Location? location,
        string title,
        IReadOnlyList<Edit> edits,
        params object[] arguments)
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        for (int i = 0; i < edits.Count; i++)
        {
            properties = properties.Add(Key(i), edits[i].Text);
        }

        if (edits.Count > 0)
        {
            properties = properties.Add(TitleKey, title);
        }

        IEnumerable<Location> places = edits.Select(edit => edit.Location);
        return Diagnostic.Create(descriptor, location, places, properties, arguments);
    }

    /// <summary>The edits that were attached to a diagnostic.</summary>
    public static IEnumerable<Edit> Of(Diagnostic diagnostic) =>
        diagnostic.AdditionalLocations.Select((location, i) => new Edit(location, diagnostic.Properties[Key(i)] ?? ""));

    private static bool Joins(char last, char first)
    {
        if (last == '-')
        {
            return first == '-';
        }

        return SyntaxFacts.IsIdentifierPartCharacter(last) && SyntaxFacts.IsIdentifierPartCharacter(first);
    }

    private static string Key(int index) => index.ToString(CultureInfo.InvariantCulture);
}
