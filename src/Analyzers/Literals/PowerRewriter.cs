using System.Numerics;
using Microsoft.CodeAnalysis.Text;

namespace Kronecker.Analyzers;

/// <summary>
/// Writes a formula as C# that has the formula's value on paper. Each step gives null where it cannot promise that.
/// </summary>
internal sealed class PowerRewriter
{
    private readonly ExpressionSyntax _whole;
    private readonly ITypeSymbol _ringType;
    private readonly SemanticModel _model;
    private readonly SourceText _source;
    private readonly NumberWriter _numbers;
    private readonly Quotients _quotients;

    /// <summary>Null for untyped polynomials.</summary>
    private readonly PolynomialRing? _ring;

    private PowerRewriter(
        ExpressionSyntax whole, ITypeSymbol ringType, PolynomialRing? ring, SemanticModel model, Quotients quotients)
    {
        _whole = whole;
        _ringType = ringType;
        _ring = ring;
        _model = model;
        _quotients = quotients;
        _source = whole.SyntaxTree.GetText();
        _numbers = new NumberWriter(model, whole.SpanStart);
    }

    /// <summary>What a piece of code computes. An operator gives the later of its operands' sorts.</summary>
    private enum Sort
    {
        Integer,
        Fraction,
        Polynomial,
        Other,
    }

    public static string? Rewrite(
        ExpressionSyntax whole, ITypeSymbol ringType, SemanticModel model, Catalog catalog, CancellationToken token)
    {
        bool hasDirective = whole.DescendantTrivia()
            .Any(trivia => trivia.IsDirective && whole.Span.Contains(trivia.Span));
        if (hasDirective || whole.ContainsDiagnostics || FormulaReader.Read(whole, model) is not { } formula)
        {
            return null;
        }

        PolynomialRing? ring = catalog.CoverOf(ringType);
        PowerRewriter rewriter = new(whole, ringType, ring, model, new Quotients(ring, model, token));
        bool hasMeaning = formula.SelfAndDescendants().OfType<Formula.Binary>().All(rewriter.HasMeaning);
        return hasMeaning ? rewriter.Write(formula)?.Text : null;
    }

    // Constants are checked here too, before they are folded.
    private bool HasMeaning(Formula.Binary binary)
    {
        if (binary.Right.Value is not { } right)
        {
            return true;
        }

        if (binary.IsPower)
        {
            return right.IsInteger && right >= 0 && right <= int.MaxValue;
        }

        return !binary.IsQuotient || (!binary.Rounds && _quotients.CanBeDivisor(right));
    }

    private Code? Write(Formula formula)
    {
        if (formula.Value is { } value && !IsExactInCSharp(formula))
        {
            return Constant(value);
        }

        if (formula.Value is not null && !formula.HasPower)
        {
            return new Code(TextOf(formula), Sort.Integer);
        }

        return formula switch
        {
            Formula.Atom atom => WriteAtom(atom),
            Formula.Bracket bracket => WriteAround(bracket, bracket.Inner),
            Formula.Signed signed => WriteSigned(signed),
            Formula.Binary { IsPower: true } power => WritePower(power),
            _ => WriteBinary((Formula.Binary)formula),
        };
    }

    /// <summary>Whether C# gets a constant right, once its powers are BigIntegers.</summary>
    private bool IsExactInCSharp(Formula constant)
    {
        if (constant.Value is not { IsInteger: true } value)
        {
            return false;
        }

        if (!constant.HasPower)
        {
            object? computed = SyntaxOf(constant) is { } syntax ? _model.GetConstantValue(syntax).Value : null;
            return WholeNumbers.FromConstant(computed) is BigInteger integer && integer == value.Numerator;
        }

        return constant is Formula.Binary { IsPower: true } power
            ? IsExactInCSharp(power.Left)
            : constant.Parts.All(IsExactInCSharp);
    }

    private Code? Constant(Rational value)
    {
        if (_ring?.Coefficients.Admits(value.Denominator) == false)
        {
            return null;
        }

        if (_ring is not null && !NumberWriter.IsLiteral(value))
        {
            return new Code(_numbers.InRing(value, _ringType), Sort.Polynomial);
        }

        string text = _numbers.Number(value);
        return new Code(text[0] == '-' ? $"({text})" : text, value.IsInteger ? Sort.Integer : Sort.Fraction);
    }

    private Code? WriteAtom(Formula.Atom atom)
    {
        Sort? sort = SortOf(_model.GetTypeInfo(atom.Syntax).Type);
        return sort is null ? null : new Code(TextOf(atom), sort.Value);
    }

    /// <summary>Null for a type that may not compute as on paper, such as double or another ring.</summary>
    private Sort? SortOf(ITypeSymbol? type)
    {
        if (type.IsInteger())
        {
            return Sort.Integer;
        }

        if (type.IsRational())
        {
            return Sort.Fraction;
        }

        if (SymbolEqualityComparer.Default.Equals(type, _ringType))
        {
            return Sort.Polynomial;
        }

        if (type?.SpecialType == SpecialType.System_Boolean)
        {
            return Sort.Other;
        }

        if (type is { TypeKind: TypeKind.Error } or { IsValueType: true })
        {
            return null;
        }

        bool isOtherRing = type.IsKronecker(nameof(Polynomial)) || (type?.BaseType).IsKronecker(nameof(Polynomial));
        return isOtherRing ? null : Sort.Other;
    }

    private Code? WriteSigned(Formula.Signed signed)
    {
        Code? code = WriteAround(signed, signed.Operand);
        bool hasPlus = code?.Sort == Sort.Integer || (code?.Sort == Sort.Polynomial && _ring is not null);
        return signed.IsMinus || hasPlus ? code : null;
    }

    private Code? WriteAround(Formula outer, Formula inner)
    {
        if (Write(inner) is not { } code)
        {
            return null;
        }

        string before = Between(outer.Span.Start, inner.Span.Start);
        string after = Between(inner.Span.End, outer.Span.End);
        return code with { Text = before + code.Text + after };
    }

    private Code? WritePower(Formula.Binary power)
    {
        if (Write(power.Left) is not { } radix || WriteExponent(power.Right) is not { } exponent)
        {
            return null;
        }

        string comments = BeforeSymbol(power) + AfterSymbol(power);
        string argument = comments.TrimStart() + exponent;
        bool needsBrackets = power.Left is Formula.Atom atom && !CanPrecedeDot(atom.Syntax);
        return radix.Sort switch
        {
            Sort.Integer => radix with { Text = $"{_numbers.BigIntegerName}.Pow({radix.Text}, {argument})" },
            Sort.Polynomial when needsBrackets => radix with { Text = $"({radix.Text}).Pow({argument})" },
            Sort.Polynomial => radix with { Text = $"{radix.Text}.Pow({argument})" },
            _ => null,
        };
    }

    private string? WriteExponent(Formula exponent)
    {
        Formula bare = exponent is Formula.Bracket bracket ? bracket.Inner : exponent;
        ITypeSymbol? type = SyntaxOf(exponent) is { } syntax ? _model.GetTypeInfo(syntax).Type : null;
        bool fitsInt = type?.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Int32;
        if (fitsInt && exponent is not Formula.Signed { IsMinus: true } && Write(bare)?.Text == TextOf(bare))
        {
            return TextOf(bare);
        }

        return exponent.Value?.ToString();
    }

    private Code? WriteBinary(Formula.Binary binary)
    {
        if (Write(binary.Left) is not { } left || Write(binary.Right) is not { } right)
        {
            return null;
        }

        Sort sort = left.Sort > right.Sort ? left.Sort : right.Sort;
        Code Joined(string symbol, Code second) =>
            new(left.Text + BeforeSymbol(binary) + symbol + AfterSymbol(binary) + second.Text, sort);

        Code joined = Joined(binary.Symbol.Text, right);
        switch (binary.Symbol.Kind())
        {
            case SyntaxKind.EqualsEqualsToken or SyntaxKind.ExclamationEqualsToken:
                return joined with { Sort = Sort.Other };
            case SyntaxKind.LessThanLessThanToken:
                return binary.HasPower || sort != Sort.Integer ? null : joined;
            case SyntaxKind.SlashToken when sort == Sort.Polynomial && _ring?.Coefficients.IsDomain == false:
                // Z/n has no division, but its units have inverses.
                Code? inverse = binary.Right.Value is { } unit ? Constant(1 / unit) : null;
                return inverse is null ? null : Joined("*", inverse);
            case SyntaxKind.SlashToken:
                return IsExactQuotient(binary, sort, right.Sort) ? joined : null;
            default:
                return joined;
        }
    }

    private bool IsExactQuotient(Formula.Binary quotient, Sort sort, Sort divisor) => sort switch
    {
        Sort.Integer => quotient.Value is not null,
        Sort.Fraction => true,
        Sort.Polynomial => _quotients.IsExact(quotient, byNumber: divisor != Sort.Polynomial),
        _ => false,
    };

    private static bool CanPrecedeDot(ExpressionSyntax operand) => operand
        is SimpleNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
        or ElementAccessExpressionSyntax or ThisExpressionSyntax or PostfixUnaryExpressionSyntax;

    /// <summary>The node that C# makes of the same text, if it groups it alike.</summary>
    private SyntaxNode? SyntaxOf(Formula formula)
    {
        SyntaxNode node = _whole.FindNode(formula.Span, getInnermostNodeForTie: true);
        return node.Span == formula.Span ? node : null;
    }

    private string BeforeSymbol(Formula.Binary binary) => Between(binary.Left.Span.End, binary.Symbol.SpanStart);

    private string AfterSymbol(Formula.Binary binary) => Between(binary.Symbol.Span.End, binary.Right.Span.Start);

    private string TextOf(Formula formula) => _source.ToString(formula.Span);

    private string Between(int start, int end) => _source.ToString(TextSpan.FromBounds(start, end));

    private sealed record Code(string Text, Sort Sort);
}
