using System.Numerics;

namespace Kronecker.Analyzers;

/// <summary>Evaluates conditions on whole numbers, and <c>?:</c>. A branch that is not taken may be unknown.</summary>
internal static class Choices
{
    public static Recipe? RecipeFor(IOperation operation) => operation switch
    {
        IConditionalOperation { IsRef: false, WhenFalse: { } otherwise } choice =>
            Choose(choice.Condition, Recipe.SameAs(choice.WhenTrue), Recipe.SameAs(otherwise)),
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } negation =>
            Choose(negation.Operand, whenTrue: false, whenFalse: true),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd, OperatorMethod: null } both =>
            Choose(both.LeftOperand, Recipe.SameAs(both.RightOperand), whenFalse: false),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr, OperatorMethod: null } either =>
            Choose(either.LeftOperand, whenTrue: true, Recipe.SameAs(either.RightOperand)),
        IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison => Compare(comparison),
        _ => null,
    };

    private static Recipe Choose(IOperation condition, object whenTrue, object whenFalse) =>
        new([condition], values => values[0] switch
        {
            true => whenTrue,
            false => whenFalse,
            _ => null,
        });

    private static Recipe? Compare(IBinaryOperation comparison)
    {
        if (comparison.OperatorMethod is { } method && !WholeNumbers.IsBigInteger(method.ContainingType))
        {
            return null;
        }

        return new Recipe(
            [comparison.LeftOperand, comparison.RightOperand],
            values => values is [BigInteger a, BigInteger b] ? Compare(comparison.OperatorKind, a, b) : null);
    }

    private static bool? Compare(BinaryOperatorKind kind, BigInteger a, BigInteger b) => kind switch
    {
        BinaryOperatorKind.Equals => a == b,
        BinaryOperatorKind.NotEquals => a != b,
        BinaryOperatorKind.LessThan => a < b,
        BinaryOperatorKind.LessThanOrEqual => a <= b,
        BinaryOperatorKind.GreaterThan => a > b,
        BinaryOperatorKind.GreaterThanOrEqual => a >= b,
        _ => null,
    };
}
