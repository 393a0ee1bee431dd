namespace Kronecker.Analyzers;

/// <summary>Evaluates conversions and arithmetic operators.</summary>
internal sealed class Operators(Algebra algebra, Reach reach)
{
    public Recipe? Convert(IConversionOperation cast)
    {
        if (cast.Conversion is { IsIdentity: true } or { IsReference: true, IsImplicit: true })
        {
            return Recipe.SameAs(cast.Operand);
        }

        // A tuple in a box is shared, and no longer copied.
        if (cast.Operand.Type is { IsTupleType: true })
        {
            return null;
        }

        return new Recipe([cast.Operand], values => algebra.Convert(cast.Conversion, cast.Type, values[0]));
    }

    public Recipe Unary(IUnaryOperation unary) =>
        new([unary.Operand], values => algebra.Unary(unary, values[0])) { TakesRunningSums = true };

    public Recipe Binary(IBinaryOperation binary) =>
        new([binary.LeftOperand, binary.RightOperand], values => Binary(binary, values[0], values[1]))
        {
            TakesRunningSums = true,
        };

    private static object AsElement(object operand, PolynomialRing ring) =>
        Rings.Of(operand) is null ? Algebra.AsPolynomial(operand, ring) ?? operand : operand;

    private object? Binary(IBinaryOperation binary, object left, object right)
    {
        // An untyped polynomial has no conversion from numbers. Its operators take them as they are.
        bool isUntyped = binary.OperatorMethod?.ContainingType.IsKronecker(nameof(Polynomial)) == true;
        if (reach == Reach.Full && isUntyped && (Rings.Of(left) ?? Rings.Of(right)) is { } ring)
        {
            return algebra.Binary(binary, AsElement(left, ring), AsElement(right, ring));
        }

        return algebra.Binary(binary, left, right);
    }
}
