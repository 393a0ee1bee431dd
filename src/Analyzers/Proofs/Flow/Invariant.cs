using Kronecker.Limits;

namespace Kronecker.Analyzers.Proofs;

/// <summary>
/// One conjunct of an assertion at the top of a loop's body, read as a formula before the loop's test.
/// </summary>
internal sealed record Invariant(SyntaxNode Assertion, IOperation Claim)
{
    public static IEnumerable<Invariant> FindAll(Routine routine, Budget budget)
    {
        foreach (ILoopOperation loop in routine.Body.Descendants().OfType<ILoopOperation>())
        {
            IOperation[] statements = loop.Body is IBlockOperation block ? [.. block.Operations] : [loop.Body];
            foreach (IInvocationOperation? call in statements.Select(Proofs.Assertion.In).TakeWhile(c => c is not null))
            {
                foreach (IOperation claim in Conjuncts(Proofs.Assertion.ConditionOf(call!)))
                {
                    budget.Spend(1);
                    yield return new Invariant(call!.Syntax, claim);
                }
            }
        }
    }

    /// <summary>The ways on from a path on which the claim is true, or else false. The path is left as it is.</summary>
    public List<Path> Where(Walk walk, Path start, bool holds)
    {
        // The tests of conditional expressions are decided first, from the inside out.
        List<Path> paths = [start.Copy()];
        foreach (IConditionalOperation choice in Claim.DescendantsAndSelf().OfType<IConditionalOperation>().Reverse())
        {
            paths = [.. paths.SelectMany(path => Decide(walk, path, choice))];
        }

        List<Path> Outcomes(Path path)
        {
            Condition claim = new Interpreter(walk, path, isRun: false).ConditionOf(Claim);
            return path.Where(holds ? claim : !claim);
        }

        return [.. paths.SelectMany(Outcomes)];
    }

    private static IEnumerable<IOperation> Conjuncts(IOperation condition)
    {
        Stack<IOperation> pending = new([condition]);
        while (pending.Count > 0)
        {
            IOperation next = pending.Pop();
            if (next is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd, OperatorMethod: null } both)
            {
                pending.Push(both.RightOperand);
                pending.Push(both.LeftOperand);
                continue;
            }

            yield return next;
        }
    }

    private static List<Path> Decide(Walk walk, Path path, IConditionalOperation choice)
    {
        Condition test = new Interpreter(walk, path, isRun: false).ConditionOf(choice.Condition);
        List<Path> ifTrue = path.Where(test);
        List<Path> ifFalse = path.Where(!test);
        ifTrue.ForEach(way => way.Values[choice] = new Truth(true));
        ifFalse.ForEach(way => way.Values[choice] = new Truth(false));
        return [.. ifTrue, .. ifFalse];
    }
}
