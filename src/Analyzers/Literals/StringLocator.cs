using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers;

/// <summary>Finds where the characters of a constant string stand in the source, in any kind of literal.</summary>
internal static class StringLocator
{
    /// <summary>The source of a range of the value; null if it is written elsewhere, as a named constant is.</summary>
    public static Location? Locate(ExpressionSyntax expression, SemanticModel model, int position, int length)
    {
        List<TextSpan?> spans = [.. Spans(expression, model)];

        // A text that ends too soon is marked on its last character.
        int first = Math.Min(position, spans.Count - 1), last = Math.Min(Math.Max(position + length - 1, first), spans.Count - 1);
        return first >= 0 && spans[first] is { } start && spans[last] is { } end
            ? Location.Create(expression.SyntaxTree, TextSpan.FromBounds(start.Start, end.End))
            : null;
    }

    private static IEnumerable<TextSpan?> Spans(ExpressionSyntax expression, SemanticModel model)
    {
        // A long concatenation is a deep tree, so it is walked without recursion.
        IEnumerable<SyntaxNode> parts = expression.DescendantNodesAndSelf(IsComposite).Where(node => !IsComposite(node));
        return parts.SelectMany(part => part switch
        {
            LiteralExpressionSyntax { Token: var token } =>
                Align(token, token.Text.IndexOf('"') + 1, token.ValueText, token.Text.StartsWith("\"", StringComparison.Ordinal)
                    && token.IsKind(SyntaxKind.StringLiteralToken)),
            InterpolatedStringTextSyntax { TextToken: var token, Parent: InterpolatedStringExpressionSyntax whole } => Align(
                token, 0, model.GetOperation(part) is IInterpolatedStringTextOperation { Text.ConstantValue.Value: string text }
                    ? text
                    : token.ValueText,
                whole.StringStartToken.IsKind(SyntaxKind.InterpolatedStringStartToken)),
            _ => Enumerable.Repeat<TextSpan?>(null, (model.GetConstantValue(part).Value as string)?.Length ?? 0),
        });
    }

    private static bool IsComposite(SyntaxNode node) =>
        node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax or InterpolatedStringExpressionSyntax or InterpolationSyntax;

    /// <summary>Matches the value to the source, passing over quotes, doubled characters and a raw literal's indentation.</summary>
    private static IEnumerable<TextSpan?> Align(SyntaxToken token, int at, string value, bool hasEscapes)
    {
        string source = token.Text;
        for (int i = 0; i < value.Length; i++)
        {
            while (at < source.Length - 1 && source[at] != value[i] && !(hasEscapes && source[at] == '\\'))
            {
                at++;
            }

            int length = hasEscapes && at < source.Length - 1 && source[at] == '\\' ? EscapeLength(source, at) : 1;
            yield return at < source.Length ? new TextSpan(token.SpanStart + at, length) : null;

            // Both halves of a surrogate pair come from one \U.
            at += length == 10 && char.IsHighSurrogate(value[i]) ? 0 : length;
        }
    }

    private static int EscapeLength(string source, int at) => source[at + 1] switch
    {
        'u' => 6,
        'U' => 10,
        'x' => 2 + source.Skip(at + 2).Take(4).TakeWhile(Uri.IsHexDigit).Count(),
        _ => 2,
    };
}
