namespace Kronecker.Analyzers;

/// <summary>Recognises code that plainly expects the exception of a Require.</summary>
internal static class Handlers
{
    public static bool Expect(IOperation call)
    {
        IOperation function = Locals.FunctionAround(call);
        for (IOperation inner = call; inner != function; inner = inner.Parent!)
        {
            if (inner.Parent is ITryOperation attempt
                && attempt.Body == inner
                && attempt.Catches.Any(handler => IsMeantFor(call, attempt, handler)))
            {
                return true;
            }
        }

        return function.Parent is IDelegateCreationOperation { Parent: IArgumentOperation argument }
            && argument.Parent is IInvocationOperation assertion
            && ExpectsAnException(assertion);
    }

    private static bool IsMeantFor(IOperation call, ITryOperation attempt, ICatchClauseOperation handler)
    {
        if (handler.Handler.Operations is [.., IThrowOperation { Exception: null }])
        {
            return false;
        }

        if (IsTheException(handler.ExceptionType))
        {
            return true;
        }

        // A catch of everything around a whole program says nothing about one call in it.
        bool catchesAll = handler.ExceptionType.SpecialType == SpecialType.System_Object
            || IsSystem(handler.ExceptionType, nameof(Exception))
            || IsSystem(handler.ExceptionType, nameof(SystemException));
        return catchesAll
            && attempt.Body.Operations is [var first, ..]
            && first is IExpressionStatementOperation or IReturnOperation or IVariableDeclarationGroupOperation
            && first.Syntax.Span.Contains(call.Syntax.Span);
    }

    // Assert.Throws and its like, in any test framework.
    private static bool ExpectsAnException(IInvocationOperation assertion) =>
        assertion.TargetMethod.Name.StartsWith("Throw", StringComparison.Ordinal)
        || assertion.TargetMethod.TypeArguments.Any(IsTheException);

    private static bool IsTheException(ITypeSymbol type) => IsSystem(type, nameof(InvalidOperationException));

    private static bool IsSystem(ITypeSymbol type, string name) =>
        type.Name == name && type.ContainingNamespace?.ToDisplayString() == nameof(System);
}
