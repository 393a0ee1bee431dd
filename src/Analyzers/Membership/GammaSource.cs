using System.Globalization;
using System.Numerics;

namespace Kronecker.Analyzers;

/// <summary>The γ of one call, and where to raise it.</summary>
/// <param name="Value">γ; null if none is configured.</param>
/// <param name="Place">The expression that sets it, or else the ring's attribute; null if there is neither.</param>
internal sealed record GammaSource(int? Value, SyntaxNode? Place = null)
{
    // Definitions may refer to each other in a cycle.
    private const int MaxDepth = 32;

    /// <summary>The γ that these options leave in force; null if they cannot be evaluated.</summary>
    public GammaSource? With(IOperation? options, Evaluator evaluator, int depth = 0)
    {
        if (options is null or IDefaultValueOperation || IsNull(options))
        {
            return this;
        }

        if (depth > MaxDepth)
        {
            return null;
        }

        switch (options)
        {
            case IConversionOperation { OperatorMethod: null } conversion:
                return With(conversion.Operand, evaluator, depth + 1);
            case IObjectCreationOperation creation:
                return Setting(creation.Initializer) is { } initial ? From(initial, evaluator) : this;
            case IWithOperation copy when Setting(copy.Initializer) is { } changed:
                return From(changed, evaluator);
            case IWithOperation copy:
                return With(copy.Operand, evaluator, depth + 1);
            default:
                IOperation? definition = evaluator.DefinitionOf(options);
                return definition is null ? null : With(definition, evaluator, depth + 1);
        }
    }

    /// <summary>The edit that raises γ; none if it has no place in this compilation.</summary>
    public Edit[] Raise(int degree, Compilation compilation)
    {
        if (Place is null || !compilation.ContainsSyntaxTree(Place.SyntaxTree))
        {
            return [];
        }

        string number = degree.ToString(CultureInfo.InvariantCulture);
        if (Place is AttributeSyntax { ArgumentList: { } list })
        {
            return [SetArgument(list, number)];
        }

        return [new Edit(Place.GetLocation(), number)];
    }

    private static Edit SetArgument(AttributeArgumentListSyntax list, string number)
    {
        AttributeArgumentSyntax? gamma =
            list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == "Gamma");
        return gamma is null
            ? Edit.Insert(list.SyntaxTree, list.Arguments.Span.End, $", Gamma = {number}")
            : new Edit(gamma.Expression.GetLocation(), number);
    }

    private static bool IsNull(IOperation value) => value.ConstantValue is { HasValue: true, Value: null };

    /// <summary>What an initialiser assigns to Gamma, if anything.</summary>
    private static IOperation? Setting(IObjectOrCollectionInitializerOperation? initializer)
    {
        static bool SetsGamma(ISimpleAssignmentOperation assignment) =>
            assignment.Target is IPropertyReferenceOperation { Property.Name: nameof(SolverOptions.Gamma) };

        return initializer?.Initializers.OfType<ISimpleAssignmentOperation>().FirstOrDefault(SetsGamma)?.Value;
    }

    private GammaSource? From(IOperation value, Evaluator evaluator)
    {
        if (value is IConversionOperation { IsImplicit: true, OperatorMethod: null } lifted)
        {
            value = lifted.Operand;
        }

        if (IsNull(value))
        {
            return this;
        }

        if (evaluator.Evaluate(value) is not BigInteger gamma || gamma < 0 || gamma > int.MaxValue)
        {
            return null;
        }

        return new GammaSource((int)gamma, value.Syntax);
    }
}
