using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers;

/// <summary>Finds where the characters of a constant string stand in the source, in any kind of literal.</summary>
internal static class StringLocator
{
    // The lengths of \n, \uFFFF and \U0010FFFF. After \x come up to four digits.
    private const int SimpleEscape = 2;
    private const int Utf16Escape = 6;
    private const int Utf32Escape = 10;
    private const int MaxHexDigits = 4;

    /// <summary>The source of a range of the value; null if it is written elsewhere, as a named constant is.</summary>
    public static Location? Locate(ExpressionSyntax expression, SemanticModel model, int position, int length)
    {
        List<TextSpan?> spans = [.. Spans(expression, model)];

        // A text that ends too soon is marked on its last character.
        int first = Math.Min(position, spans.Count - 1);
        int lastWanted = Math.Max(position + length - 1, first);
        int last = Math.Min(lastWanted, spans.Count - 1);
        if (first < 0 || spans[first] is not { } start || spans[last] is not { } end)
        {
            return null;
        }

        return Location.Create(expression.SyntaxTree, TextSpan.FromBounds(start.Start, end.End));
    }

    /// <summary>The source of each character of the value; null for one that is written elsewhere.</summary>
    private static IEnumerable<TextSpan?> Spans(ExpressionSyntax expression, SemanticModel model)
    {
        // A long concatenation is a deep tree, so it is walked without recursion.
        return expression.DescendantNodesAndSelf(IsComposite)
            .Where(node => !IsComposite(node))
            .SelectMany(part => SpansOfPart(part, model));
    }

    private static bool IsComposite(SyntaxNode node) => node
        is BinaryExpressionSyntax or ParenthesizedExpressionSyntax
        or InterpolatedStringExpressionSyntax or InterpolationSyntax;

    private static IEnumerable<TextSpan?> SpansOfPart(SyntaxNode part, SemanticModel model)
    {
        if (part is LiteralExpressionSyntax literal)
        {
            return SpansOfLiteral(literal.Token);
        }

        if (part is InterpolatedStringTextSyntax { Parent: InterpolatedStringExpressionSyntax whole } text)
        {
            var operation = model.GetOperation(text) as IInterpolatedStringTextOperation;
            string value = operation?.Text.ConstantValue.Value as string ?? text.TextToken.ValueText;
            bool hasEscapes = whole.StringStartToken.IsKind(SyntaxKind.InterpolatedStringStartToken);
            return Align(text.TextToken, at: 0, value, hasEscapes);
        }

        var constant = model.GetConstantValue(part).Value as string;
        return Enumerable.Repeat<TextSpan?>(null, constant?.Length ?? 0);
    }

    private static IEnumerable<TextSpan?> SpansOfLiteral(SyntaxToken token)
    {
        int afterQuote = token.Text.IndexOf('"') + 1;
        bool hasEscapes =
            token.Text.StartsWith("\"", StringComparison.Ordinal) && token.IsKind(SyntaxKind.StringLiteralToken);
        return Align(token, afterQuote, token.ValueText, hasEscapes);
    }

    /// <summary>
    /// Matches the value to the source, passing over quotes, doubled characters and a raw literal's indentation.
    /// </summary>
    private static IEnumerable<TextSpan?> Align(SyntaxToken token, int at, string value, bool hasEscapes)
    {
        string source = token.Text;
        int last = source.Length - 1;
        bool StartsEscape(int index) => hasEscapes && index < last && source[index] == '\\';

        foreach (char character in value)
        {
            while (at < last && source[at] != character && !StartsEscape(at))
            {
                at++;
            }

            int length = StartsEscape(at) ? EscapeLength(source, at) : 1;
            yield return at <= last ? new TextSpan(token.SpanStart + at, length) : null;

            // Both halves of a surrogate pair come from one \U.
            bool isFirstHalf = length == Utf32Escape && char.IsHighSurrogate(character);
            if (!isFirstHalf)
            {
                at += length;
            }
        }
    }

    private static int EscapeLength(string source, int at) => source[at + 1] switch
    {
        'u' => Utf16Escape,
        'U' => Utf32Escape,
        'x' => SimpleEscape + source.Skip(at + SimpleEscape).Take(MaxHexDigits).TakeWhile(Uri.IsHexDigit).Count(),
        _ => SimpleEscape,
    };
}
