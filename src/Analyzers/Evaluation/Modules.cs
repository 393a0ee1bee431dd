global using UntypedMap = Kronecker.LinearMap<
    Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.Polynomial>;
global using UntypedSpan = Kronecker.Submodule<Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.Polynomial>;
global using UntypedVector = Kronecker.PolynomialVector<Kronecker.Polynomial>;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>What the members of a typed module, its spans and its maps do to known values.</summary>
internal static class Modules
{
    public static object? Property(PolynomialRing ring, int rank, string name) => name switch
    {
        "Zero" => UntypedVector.Zero(ring.Zero, rank),
        "Basis" => VectorList.Diagonal(rank, TermList.One)
            .Select(object (values) => UntypedVector.Zero(ring.Zero, rank).With(values))
            .ToArray(),
        _ => null,
    };

    public static object? Call(PolynomialRing ring, int rank, string method, object[] arguments) => (method, arguments) switch
    {
        (".ctor", _) when All<Polynomial>(arguments) is { } components => ring.Vector(components),
        ("Span", [object[] items]) when All<UntypedVector>(items) is { } generators => ring.Span(rank, generators),
        ("MapTo", _) when All<UntypedVector>(arguments) is [var first, ..] images => ring.MapTo(first.Rank, images),
        _ => null,
    };

    public static object? Call(UntypedMap map, string method, object[] arguments, Budget budget) => (method, arguments) switch
    {
        (nameof(map.Image), []) => map.Image(),
        (nameof(map.Apply), [UntypedVector vector]) => Apply(map, vector, budget),
        (nameof(map.Then), [UntypedMap next]) =>
            next.Image().Ring.MapTo(next.Image().Rank, map.Columns.Select(column => Apply(next, column, budget))),
        _ => null,
    };

    public static object? Binary(BinaryOperatorKind kind, object left, object right, Budget budget) => (kind, left, right) switch
    {
        (BinaryOperatorKind.Multiply, Polynomial f, UntypedVector v) => v.With(v.Ring.Arithmetic.Scale(f.Value, v.Values, budget)),
        (BinaryOperatorKind.Multiply, UntypedVector, Polynomial) => Binary(kind, right, left, budget),
        (BinaryOperatorKind.Multiply, Ideal<Polynomial> a, Ideal<Polynomial> b) => a.Multiply(b, budget),
        _ => null,
    };

    private static UntypedVector Apply(UntypedMap map, UntypedVector vector, Budget budget) =>
        map.Image().Example.With(vector.Ring.Arithmetic.Combine(vector.Values, map.Image().Solver.Generators, map.Image().Rank, budget));

    private static T[]? All<T>(object[] values) =>
        values.OfType<T>().ToArray() is var typed && typed.Length == values.Length ? typed : null;
}
