using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>The values of an attribute's arguments, as they will be once the generated members exist.</summary>
/// <param name="attribute">The attribute.</param>
/// <param name="owner">The symbol that it is on.</param>
/// <param name="settings">The project's settings, from which a ring that an argument names may get its γ.</param>
internal sealed class AttributeArguments(
    AttributeData attribute, ISymbol owner, AnalyzerConfigOptionsProvider? settings)
{
    /// <summary>Stands for an argument that has no value, as null is one.</summary>
    private static readonly object Unknown = new();

    private Compilation? Compilation => (owner.ContainingAssembly as ISourceAssemblySymbol)?.Compilation;

    private AttributeSyntax? Syntax =>
        Compilation is null ? null : attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    /// <summary>The expression that sets a property of the attribute.</summary>
    public static ExpressionSyntax? Setting(AttributeSyntax syntax, string name)
    {
        AttributeArgumentSyntax? setting = syntax.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name);
        return setting?.Expression;
    }

    /// <summary>The parameter or property that an argument names; null if it goes by its position.</summary>
    public static string? NameOf(AttributeArgumentSyntax argument) =>
        (argument.NameEquals?.Name ?? argument.NameColon?.Name)?.Identifier.ValueText;

    /// <summary>A constant of a smaller integer type as the int that it converts to.</summary>
    public static object? Widened(object? value) => value is sbyte or byte or short or ushort
        ? Convert.ToInt32(value, CultureInfo.InvariantCulture)
        : value;

    /// <summary>The constructor's arguments, in order. That for <c>params</c> is an array.</summary>
    public object?[] Positional()
    {
        bool isBound = attribute.AttributeConstructor is { } bound
            && bound.Parameters.Length == attribute.ConstructorArguments.Length
            && !attribute.ConstructorArguments.Any(HasError);
        if (isBound
            || Syntax?.ArgumentList is not { } list
            || attribute.AttributeClass?.InstanceConstructors is not [var constructor])
        {
            return [.. attribute.ConstructorArguments.Select(ValueOf)];
        }

        AttributeArgumentSyntax[] given = [.. list.Arguments.Where(argument => argument.NameEquals is null)];
        int fixedCount = constructor.Parameters.Length - 1;
        if (constructor.Parameters is [.., { IsParams: true }] && given.Length >= fixedCount)
        {
            IEnumerable<ExpressionSyntax?> items = given.Skip(fixedCount).SelectMany(item => ItemsOf(item.Expression));
            object?[] values = [.. items.Select(Resolve)];
            return [.. given.Take(fixedCount).Select(argument => Resolve(argument.Expression)), values];
        }

        if (given.Length != constructor.Parameters.Length)
        {
            return [];
        }

        return [.. constructor.Parameters.Select(parameter => Resolve(ArgumentFor(parameter, given)))];
    }

    /// <summary>The value of a property of an integer or enum type; null if it is not set.</summary>
    public int? Named(string name)
    {
        TypedConstant value = attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value;
        if (value.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum)
        {
            return value.Value as int?;
        }

        if (Syntax is not { } syntax)
        {
            return null;
        }

        return Resolve(Setting(syntax, name)) as int?;
    }

    /// <summary>For the analyzers: the arguments whose values the generator could not find.</summary>
    public IEnumerable<Fault> Faults()
    {
        bool hasCycle = false;
        foreach (AttributeArgumentSyntax argument in Syntax?.ArgumentList?.Arguments ?? default)
        {
            if (argument.Expression is LiteralExpressionSyntax or TypeOfExpressionSyntax)
            {
                continue;
            }

            GeneratedConstants constants = new(Compilation!, settings);
            constants.ValueOf(argument.Expression);
            if (constants.Cycle is { } cycle)
            {
                hasCycle = true;
                yield return new Fault(
                    FaultKind.Configuration,
                    $"'{argument.Expression}' is ignored, as it rests on a cycle: {string.Join(" needs ", cycle)}.",
                    NameOf(argument));
            }
        }

        if (!hasCycle && IsGammaLost())
        {
            yield return new Fault(
                FaultKind.Configuration,
                "This Gamma is ignored, as it rests on a constant that source generators cannot see. Write the number.",
                nameof(PolynomialRingAttribute.Gamma));
        }
    }

    private static bool HasError(TypedConstant value) => value.Kind == TypedConstantKind.Error
        || (value is { Kind: TypedConstantKind.Array, IsNull: false } && value.Values.Any(HasError));

    private static object? ValueOf(TypedConstant value) => value switch
    {
        { Kind: TypedConstantKind.Error } => Unknown,
        { Kind: TypedConstantKind.Array, IsNull: true } => null,
        { Kind: TypedConstantKind.Array } => value.Values.Select(ValueOf).ToArray(),
        _ => value.Value,
    };

    private static ExpressionSyntax? ArgumentFor(IParameterSymbol parameter, AttributeArgumentSyntax[] given)
    {
        AttributeArgumentSyntax inPlace = given[parameter.Ordinal];
        return inPlace.NameColon is null
            ? inPlace.Expression
            : Array.Find(given, other => other.NameColon?.Name.Identifier.ValueText == parameter.Name)?.Expression;
    }

    private static IEnumerable<ExpressionSyntax?> ItemsOf(ExpressionSyntax argument) => argument switch
    {
        ArrayCreationExpressionSyntax { Initializer: { } items } => items.Expressions,
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        CollectionExpressionSyntax list => list.Elements.Select(item => (item as ExpressionElementSyntax)?.Expression),
        _ => [argument],
    };

    private object? Resolve(ExpressionSyntax? expression)
    {
        object? value = expression switch
        {
            null => null,
            TypeOfExpressionSyntax type => Compilation!.GetSemanticModel(type.SyntaxTree).GetTypeInfo(type.Type).Type,
            _ => Widened(new GeneratedConstants(Compilation!, settings).ValueOf(expression)),
        };
        return value ?? Unknown;
    }

    // Another generator's constant has a value by now, but had none when this class was written.
    private bool IsGammaLost()
    {
        const string Gamma = nameof(PolynomialRingAttribute.Gamma);
        if (owner is not INamedTypeSymbol ring || !ring.BaseType.IsKronecker(nameof(Polynomial)))
        {
            return false;
        }

        var constant = ring.GetMembers(Gamma).FirstOrDefault() as IFieldSymbol;
        int? generated = constant?.ConstantValue as int?;
        int? asked = Named(Gamma);
        return asked >= 0 && asked != generated;
    }
}
