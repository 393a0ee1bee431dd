namespace Kronecker.Analyzers;

/// <summary>Finds the ring of an untyped ideal, submodule or map, even if its generators are unknown.</summary>
internal static class RingTrace
{
    // Definitions may refer to each other in a cycle.
    private const int MaxLinks = 64;

    public static PolynomialRing? Of(IOperation? span, Evaluator evaluator)
    {
        for (int links = 0; span is not null && links < MaxLinks; links++)
        {
            if (span.Type.IsKronecker(nameof(PolynomialRing)))
            {
                return evaluator.Evaluate(span) as PolynomialRing;
            }

            IOperation? source = SourceOfRing(span) ?? evaluator.DefinitionOf(span);

            // What a helper returns may take its ring from an argument, which only evaluating the call binds.
            bool isLast = source is null || links == MaxLinks - 1;
            bool isHelper = span is IInvocationOperation call && !Algebra.Owns(call.TargetMethod);
            if ((isLast || isHelper) && Rings.Of(evaluator.Evaluate(span)) is { } ring)
            {
                return ring;
            }

            span = source;
        }

        return null;
    }

    /// <summary>The operand that an expression takes its ring from.</summary>
    private static IOperation? SourceOfRing(IOperation span) => span switch
    {
        IConversionOperation { OperatorMethod: null } conversion => conversion.Operand,
        IBinaryOperation binary when binary.OperatorMethod?.ContainingType.IsKronecker() == true => binary.LeftOperand,
        IInvocationOperation call when call.TargetMethod.ContainingType.IsKronecker() => call.Instance,
        _ => null,
    };
}
