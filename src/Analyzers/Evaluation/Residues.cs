using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>What the members of generated quotient rings and of their ideals do to known values.</summary>
internal sealed class Residues(Catalog catalog, Budget budget)
{
    private readonly Dictionary<ITypeSymbol, QuotientRing> _rings = new(SymbolEqualityComparer.Default);

    /// <summary>The ring of a generated quotient, whose basis the budget pays for; null for any other type.</summary>
    public QuotientRing? RingOf(ITypeSymbol? type)
    {
        bool isPolynomial = catalog.RingOf(type) is not null;
        if (isPolynomial || type is not INamedTypeSymbol named || catalog.CoverOf(type) is not { } cover)
        {
            return null;
        }

        if (!_rings.TryGetValue(type, out QuotientRing? ring)
            && QuotientDeclaration.Read(named.OriginalDefinition) is { Faults.Count: 0 } declaration)
        {
            Polynomial Read(string text) => new(cover, new Parser(cover, text, budget).ReadOne());
            ring = new QuotientRing(cover.Ideal(declaration.Relations.Select(Read)).Solver, budget);
            _rings.Add(type, ring);
        }

        return ring;
    }

    public Residue? Convert(object value, QuotientRing ring)
    {
        if (value is Residue residue)
        {
            return residue;
        }

        Polynomial? polynomial = Algebra.AsPolynomial(value, ring.Cover);
        return polynomial is null ? null : ring.Zero.Reduce(polynomial.Value, budget);
    }

    public object? Property(QuotientRing ring, string name) => Algebra.PropertyOfRing(ring.Cover, name) switch
    {
        object[] variables => Array.ConvertAll(variables, object (variable) => Convert(variable, ring)!),
        { } value => Convert(value, ring),
        null => null,
    };

    public object? Call(QuotientRing ring, string method, object[] arguments) => (method, arguments) switch
    {
        ("Parse", [string text]) => ring.Read(text, Allowance.Within(budget, text.Length)),
        ("ParseList", [string text]) => ring.ReadList(text, Allowance.Within(budget, text.Length)).ToArray<object>(),
        ("From", [Polynomial value]) => Convert(ring.Cover.From(value), ring),
        ("Ideal", [object[] items]) when items.All(item => item is Residue) => ring.Ideal(items.Cast<Residue>()),
        _ => null,
    };

    public object? Call(Residue value, string method, object[] arguments) => (method, arguments) switch
    {
        (nameof(value.Lift), []) => value.Lift(),
        (nameof(value.Inverse), []) => value.Inverse(budget),
        (nameof(value.Pow), [BigInteger exponent]) => value.Pow(exponent, budget),
        _ => null,
    };

    public Residue? Binary(BinaryOperatorKind kind, Residue left, Residue right)
    {
        Residue Times(Residue factor) => left.With(left.Ring.Reducer.Multiply(left.Value, factor.Value, budget));

        budget.Spend(left.Lifted.Numerator.Count + right.Lifted.Numerator.Count);
        return kind switch
        {
            BinaryOperatorKind.Add => left + right,
            BinaryOperatorKind.Subtract => left - right,
            BinaryOperatorKind.Multiply => Times(right),
            BinaryOperatorKind.Divide => Times(right.Inverse(budget)),
            _ => null,
        };
    }
}
