using System.Globalization;
using System.Numerics;

namespace Kronecker.Analyzers;

/// <summary>The γ of one call, and where to raise it.</summary>
/// <param name="Value">γ; null if none is configured.</param>
/// <param name="Override">The expression that sets it in the call's options, if one does.</param>
internal sealed record GammaSource(int? Value, SyntaxNode? Override = null)
{
    /// <summary>The γ that these options leave in force; null if they cannot be evaluated.</summary>
    public GammaSource? With(IOperation? options, Evaluator evaluator, int depth = 0) => options switch
    {
        null or { ConstantValue: { HasValue: true, Value: null } } or IDefaultValueOperation => this,
        _ when depth > 32 => null,
        IConversionOperation { OperatorMethod: null } conversion => With(conversion.Operand, evaluator, depth + 1),
        IObjectCreationOperation creation => Setting(creation.Initializer) is { } value ? From(value, evaluator) : this,
        IWithOperation copy => Setting(copy.Initializer) is { } value ? From(value, evaluator) : With(copy.Operand, evaluator, depth + 1),
        _ => evaluator.DefinitionOf(options) is { } definition ? With(definition, evaluator, depth + 1) : null,
    };

    /// <summary>The edit that raises γ; none if it is set in another assembly.</summary>
    public Edit[] Raise(int degree, ITypeSymbol ring, Compilation compilation, CancellationToken cancellation)
    {
        string number = degree.ToString(CultureInfo.InvariantCulture);
        SyntaxNode? place = Override
            ?? ring.FindAttribute(nameof(PolynomialRingAttribute))?.ApplicationSyntaxReference?.GetSyntax(cancellation);
        return place switch
        {
            null => [],
            _ when !compilation.ContainsSyntaxTree(place.SyntaxTree) => [],
            AttributeSyntax { ArgumentList: { } list } =>
                list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == "Gamma") is { } gamma
                    ? [new Edit(gamma.Expression.GetLocation(), number)]
                    : [Edit.Replace(list.SyntaxTree, list.Arguments.Span.End, list.Arguments.Span.End, $", Gamma = {number}")],
            _ => [new Edit(place.GetLocation(), number)],
        };
    }

    private static IOperation? Setting(IObjectOrCollectionInitializerOperation? initializer) => initializer?.Initializers
        .OfType<ISimpleAssignmentOperation>()
        .FirstOrDefault(assignment =>
            assignment.Target is IPropertyReferenceOperation { Property.Name: nameof(SolverOptions.Gamma) })?.Value;

    private GammaSource? From(IOperation value, Evaluator evaluator)
    {
        IOperation number = value is IConversionOperation { IsImplicit: true, OperatorMethod: null } lifted ? lifted.Operand : value;
        return number.ConstantValue is { HasValue: true, Value: null } ? this
            : evaluator.Evaluate(number) is BigInteger { Sign: >= 0 } gamma && gamma <= int.MaxValue
                ? new GammaSource((int)gamma, number.Syntax)
            : null;
    }
}
