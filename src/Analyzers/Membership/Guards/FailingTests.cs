namespace Kronecker.Analyzers;

/// <summary>Finds the tests of membership that are not proved to succeed, and the code that hangs on them.</summary>
internal sealed class FailingTests(Catalog catalog, long steps, CancellationToken cancellation)
{
    // Beyond this, the code that a condition calls is taken to have no test.
    private const int MaxMembers = 256;

    private static readonly string[] TestsOfATarget =
        ["Contains", "Membership", "Prove", "Bezout", "Solve", "NormalForm", "LeastDegreeCofactors"];

    private static readonly string[] OtherTests =
        ["IsSubsetOf", "RadicalContains", "Equals", "op_Equality", "op_Inequality"];

    private readonly Dictionary<IOperation, bool> _mayFail = [];
    private readonly HashSet<object> _clean = [];

    // A test that is proved to succeed guards nothing, so the proof may lead to an error.
    private readonly Evaluator _evaluator = new(catalog, steps, Reach.Direct, cancellation);

    private int _members;

    public static bool IsTest(IOperation operation) =>
        SourceIndex.MemberUsedBy(operation) is IMethodSymbol { ContainingType: { } type } method
        && type.Name is "LinearSpan" or "Ideal" or "QuotientIdeal" or "LinearMap"
        && type.IsKronecker()
        && (TestsOfATarget.Contains(method.Name) || OtherTests.Contains(method.Name));

    public bool MayFail(IOperation test)
    {
        if (!_mayFail.TryGetValue(test, out bool mayFail))
        {
            mayFail = test is not IInvocationOperation call || !IsProvedMember(call);
            _mayFail.Add(test, mayFail);
        }

        return mayFail;
    }

    /// <summary>Whether such a test is in this code, in what it calls, or in what fills its variables.</summary>
    public bool Influence(IOperation code)
    {
        HashSet<object> seen = [];
        Stack<IOperation> pending = new([code]);
        _members = 0;
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            if (_clean.Contains(operation) || !seen.Add(operation))
            {
                continue;
            }

            if (IsTest(operation) && MayFail(operation))
            {
                return true;
            }

            foreach (IOperation next in operation.ChildOperations.Concat(SourcesOf(operation, seen)))
            {
                pending.Push(next);
            }
        }

        _clean.UnionWith(seen);
        return false;
    }

    private IEnumerable<IOperation> SourcesOf(IOperation operation, HashSet<object> seen)
    {
        cancellation.ThrowIfCancellationRequested();
        ISymbol? symbol = (operation as ILocalReferenceOperation)?.Local ?? SourceIndex.MemberUsedBy(operation);
        if (symbol is null || _clean.Contains(symbol) || !seen.Add(symbol))
        {
            return [];
        }

        if (symbol is ILocalSymbol local)
        {
            return catalog.LocalsAround(operation).SourcesOf(local);
        }

        if (_members == MaxMembers || !Extensibility.IsWrittenByHand(symbol))
        {
            return [];
        }

        _members++;
        IEnumerable<IOperation> code = catalog.Source.CodeOf(symbol, cancellation);
        if (symbol is not (IFieldSymbol or IPropertySymbol))
        {
            return code;
        }

        IEnumerable<IOperation> writes =
            catalog.UsesOf(symbol, cancellation).OfType<IOperation>().Where(Writes.MayWrite);
        return code.Concat(writes.Select(Locals.SourceAround));
    }

    private bool IsProvedMember(IInvocationOperation call)
    {
        if (!TestsOfATarget.Contains(call.TargetMethod.Name)
            || catalog.RingOf(call.TargetMethod.ContainingType.TypeArguments.LastOrDefault()) is not { } ring)
        {
            return false;
        }

        try
        {
            return Question.Of(call, ring, _evaluator, gamma: null, steps) is { } question
                && Inquiry.Into(question, cancellation).IsMember == true;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }
}
