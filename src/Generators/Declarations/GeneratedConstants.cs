using Microsoft.CodeAnalysis.Diagnostics;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Kronecker.Generators;

/// <summary>
/// Evaluates a constant that names generated members, which a generator cannot see: a ring's <c>Gamma</c>, or any
/// member in <c>nameof</c>. It writes their values in their place, and has the compiler do the rest.
/// </summary>
/// <param name="compilation">The compilation, with or without the generated code.</param>
/// <param name="settings">Where a ring with no γ of its own gets one.</param>
internal sealed class GeneratedConstants(Compilation compilation, AnalyzerConfigOptionsProvider? settings)
{
    private const string Gamma = nameof(PolynomialRingAttribute.Gamma);
    private const int MaxChain = 100;

    private readonly List<ISymbol> _open = [];
    private readonly Dictionary<ISymbol, object?> _values = new(SymbolEqualityComparer.Default);

    /// <summary>The constants of the first cycle that was met, with the first again at the end.</summary>
    public IReadOnlyList<string>? Cycle { get; private set; }

    /// <summary>The value; null if there is none.</summary>
    public object? ValueOf(ExpressionSyntax expression)
    {
        SemanticModel model = compilation.GetSemanticModel(expression.SyntaxTree);
        IEnumerable<SyntaxNode> names = expression.DescendantNodesAndSelf(node => !IsName(node)).Where(IsName);
        ExpressionSyntax plain = expression.ReplaceNodes(names, (name, _) => Replacement(name, model) ?? name);
        if (Cycle is not null)
        {
            return null;
        }

        // Any attribute serves to have the expression bound in the scope where it stands.
        NameSyntax hostName = ParseName("global::" + KnownNames.IdealAttribute);
        AttributeArgumentSyntax argument = AttributeArgument(plain);
        AttributeSyntax host = Attribute(hostName, AttributeArgumentList(SingletonSeparatedList(argument)));
        if (!model.TryGetSpeculativeSemanticModel(expression.SpanStart, host, out SemanticModel? speculation))
        {
            return null;
        }

        return speculation.GetConstantValue(host.ArgumentList!.Arguments[0].Expression).Value;
    }

    private static bool IsName(SyntaxNode node) =>
        node is IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
            or QualifiedNameSyntax or AliasQualifiedNameSyntax or GenericNameSyntax;

    private static string LastWord(SyntaxNode name) => name.GetLastToken().ValueText;

    private static string FullName(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static bool IsRing(ITypeSymbol? type) => type?.FindAttribute(nameof(PolynomialRingAttribute)) is not null;

    /// <summary>A value as a literal that is cast to its type.</summary>
    private static ExpressionSyntax? Written(object? value, string type)
    {
        if (value is null)
        {
            return null;
        }

        string? literal = SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
        return ParseExpression($"(({type})({literal}))");
    }

    private static ExpressionSyntax? TextOfNameOf(InvocationExpressionSyntax call)
    {
        if (call.Expression is not IdentifierNameSyntax { Identifier.Text: "nameof" }
            || call.ArgumentList.Arguments is not [var only])
        {
            return null;
        }

        return only.GetLastToken().IsKind(SyntaxKind.IdentifierToken) ? Written(LastWord(only), "string") : null;
    }

    /// <summary>The rings whose γ a bare <c>Gamma</c> may mean, nearest first.</summary>
    private static IEnumerable<ITypeSymbol?> TypesInScope(SyntaxNode name, SemanticModel model)
    {
        // In a ring's own attribute it means another's, if there is one to mean.
        bool isInOwnAttribute = name.FirstAncestorOrSelf<AttributeListSyntax>()?.Parent is TypeDeclarationSyntax;
        ITypeSymbol?[] around =
            [.. name.Ancestors().OfType<TypeDeclarationSyntax>().Select(type => model.GetDeclaredSymbol(type))];
        ITypeSymbol?[] own = isInOwnAttribute ? [around[0]] : [];
        IEnumerable<ITypeSymbol?> imported = model.GetImportScopes(name.SpanStart)
            .SelectMany(scope => scope.Imports)
            .Select(import => import.NamespaceOrType as ITypeSymbol);
        IEnumerable<ITypeSymbol?> others = around.Concat(imported)
            .Where(type => !own.Contains(type, SymbolEqualityComparer.Default));
        return others.Concat(own);
    }

    private ExpressionSyntax? Replacement(SyntaxNode name, SemanticModel model)
    {
        if (name is InvocationExpressionSyntax call)
        {
            return TextOfNameOf(call);
        }

        ISymbol? symbol = model.GetSymbolInfo(name).Symbol;
        if (symbol is not null
            && !SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly))
        {
            return null;
        }

        if (symbol is not null && Extensibility.IsWrittenByHand(symbol))
        {
            return symbol is IFieldSymbol { IsConst: true } field
                ? Written(Once(field.OriginalDefinition), FullName(field.Type))
                : null;
        }

        if (LastWord(name) != Gamma)
        {
            return null;
        }

        IEnumerable<ITypeSymbol?> owners = name is MemberAccessExpressionSyntax access
            ? [model.GetSymbolInfo(access.Expression).Symbol as ITypeSymbol]
            : TypesInScope(name, model);
        IEnumerable<object?> values = owners.Where(IsRing).Select(ring => Once(ring!.OriginalDefinition));
        return Written(values.FirstOrDefault(value => value is not null), "int");
    }

    /// <summary>The value of a constant field, or the γ of a ring.</summary>
    private object? Once(ISymbol symbol)
    {
        if (_values.TryGetValue(symbol, out object? value) || _open.Count == MaxChain)
        {
            return value;
        }

        int start = _open.FindIndex(open => SymbolEqualityComparer.Default.Equals(open, symbol));
        if (start >= 0)
        {
            Cycle ??= [.. _open.Skip(start).Append(symbol).Select(NameOf)];
            return null;
        }

        _open.Add(symbol);
        value = symbol is IFieldSymbol field ? ValueOf(field) : GammaOf(symbol);
        _open.RemoveAt(_open.Count - 1);
        _values[symbol] = value;
        return value;
    }

    private static string NameOf(ISymbol symbol) =>
        symbol is IFieldSymbol ? $"{symbol.ContainingType.Name}.{symbol.Name}" : $"{symbol.Name}.{Gamma}";

    private object? ValueOf(IFieldSymbol field)
    {
        EqualsValueClauseSyntax? initializer = field.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer,
            EnumMemberDeclarationSyntax member => member.EqualsValue,
            _ => null,
        };
        return initializer is null ? field.ConstantValue : ValueOf(initializer.Value);
    }

    private int? GammaOf(ISymbol ring)
    {
        SyntaxReference? site = ring.FindAttribute(nameof(PolynomialRingAttribute))?.ApplicationSyntaxReference;
        if (site?.GetSyntax() is not AttributeSyntax attribute || !compilation.ContainsSyntaxTree(site.SyntaxTree))
        {
            return null;
        }

        ExpressionSyntax? setting = AttributeArguments.Setting(attribute, Gamma);
        object? value = setting is null ? null : ValueOf(setting);
        if (AttributeArguments.Widened(value) is int gamma && gamma >= 0)
        {
            return gamma;
        }

        return settings is null ? null : Configuration.Gamma(settings, site.SyntaxTree);
    }
}
