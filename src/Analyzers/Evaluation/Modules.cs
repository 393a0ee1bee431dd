using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>What the members of a typed module, its spans and its maps do to known values.</summary>
internal static class Modules
{
    public static object? Property(PolynomialRing ring, int rank, string name) => name switch
    {
        "Zero" => UntypedVector.Zero(ring.Zero, rank),
        "Basis" => Basis(ring, rank),
        _ => null,
    };

    public static object? Call(PolynomialRing ring, int rank, string method, object[] arguments)
    {
        switch (method)
        {
            case WellKnownMemberNames.InstanceConstructorName when All<Polynomial>(arguments) is { } components:
                return ring.Vector(components);
            case "Span" when arguments is [object[] items] && All<UntypedVector>(items) is { } generators:
                return ring.Span(rank, generators);
            case "MapTo" when All<UntypedVector>(arguments) is { Length: > 0 } images:
                return ring.MapTo(images[0].Rank, images);
            default:
                return null;
        }
    }

    public static object? Call(UntypedMap map, string method, object[] arguments, Budget budget) => method switch
    {
        nameof(map.Image) when arguments is [] => map.Image(),
        nameof(map.Apply) when arguments is [UntypedVector vector] && vector.Rank == map.ColumnCount =>
            Apply(map, vector, budget),
        nameof(map.Transpose) when arguments is [] => map.Transpose(),
        nameof(map.Minors) when arguments is [BigInteger { Sign: >= 0 } size] =>
            map.Minors((int)size, budget).ToArray<object>(),
        nameof(map.Then) when arguments is [UntypedMap next] && next.ColumnCount == map.RowCount =>
            Compose(map, next, budget),
        _ => null,
    };

    public static object? Binary(BinaryOperatorKind kind, object left, object right, Budget budget)
    {
        bool isSum = kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;
        if (isSum && (left, right) is (UntypedMap first, UntypedMap second))
        {
            budget.Spend(first.Matrix.Concat(second.Matrix).Sum(column => column.Sum(f => 1L + f.Numerator.Count)));
            return kind == BinaryOperatorKind.Add ? first + second : first - second;
        }

        if (kind != BinaryOperatorKind.Multiply)
        {
            return null;
        }

        return (left, right) switch
        {
            (Polynomial factor, UntypedVector vector) => Scale(factor, vector, budget),
            (UntypedVector vector, Polynomial factor) => Scale(factor, vector, budget),
            (Polynomial factor, UntypedMap map) => map.Times(factor.Value, budget),
            (UntypedMap map, Polynomial factor) => map.Times(factor.Value, budget),
            (Ideal<Polynomial> a, Ideal<Polynomial> b) => a.Multiply(b, budget),
            _ => null,
        };
    }

    public static UntypedVector Scale(Polynomial factor, UntypedVector vector, Budget budget) =>
        vector.With(vector.Ring.Arithmetic.Scale(factor.Value, vector.Values, budget));

    private static object[] Basis(PolynomialRing ring, int rank)
    {
        VectorList units = VectorList.Diagonal(rank, TermList.One);
        return [.. units.Select(unit => UntypedVector.Zero(ring.Zero, rank).With(unit))];
    }

    private static UntypedVector Apply(UntypedMap map, UntypedVector vector, Budget budget)
    {
        UntypedSpan image = map.Image();
        VectorValue sum = vector.Ring.Arithmetic.Combine(vector.Values, image.Solver.Generators, image.Rank, budget);
        return image.Example.With(sum);
    }

    private static UntypedMap Compose(UntypedMap first, UntypedMap next, Budget budget)
    {
        UntypedSpan image = next.Image();
        IEnumerable<UntypedVector> columns = first.Columns.Select(column => Apply(next, column, budget));
        return image.Ring.MapTo(image.Rank, columns);
    }

    /// <summary>The values, if every one is a <typeparamref name="T"/>.</summary>
    private static T[]? All<T>(object[] values)
    {
        T[] typed = [.. values.OfType<T>()];
        return typed.Length == values.Length ? typed : null;
    }
}
