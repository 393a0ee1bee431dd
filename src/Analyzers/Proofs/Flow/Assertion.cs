using System.Diagnostics;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Recognises calls of <c>Debug.Assert</c>.</summary>
internal static class Assertion
{
    public static bool Is(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: { Name: nameof(Debug.Assert) } method, Arguments.Length: > 0 }
        && Framework.Is(method.ContainingType, "System.Diagnostics", nameof(Debug));

    /// <summary>The call, if the statement is one.</summary>
    public static IInvocationOperation? In(IOperation statement) =>
        statement is IExpressionStatementOperation { Operation: IInvocationOperation call } && Is(call) ? call : null;

    public static IOperation ConditionOf(IInvocationOperation call) =>
        call.Arguments.First(argument => argument.Parameter?.Ordinal == 0).Value;
}
