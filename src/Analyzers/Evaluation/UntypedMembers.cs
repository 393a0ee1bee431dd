using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>What the members of <see cref="PolynomialRing"/>, and those that lead to one, do to known values.</summary>
internal sealed class UntypedMembers(Catalog catalog, Budget budget)
{
    public static object? Part(object owner, string name) => (owner, name) switch
    {
        (PolynomialRing ring, nameof(ring.Zero)) => ring.Zero,
        (PolynomialRing ring, nameof(ring.One)) => ring.One,
        (PolynomialRing ring, nameof(ring.Variables)) => ring.Variables.ToArray<object>(),
        (_, nameof(Polynomial.Ring)) => Rings.Of(owner),
        _ => null,
    };

    /// <summary>The ring that a generated class gives out.</summary>
    public PolynomialRing? Ring(IPropertySymbol property) =>
        property.Name == "UntypedRing" && Extensibility.IsGenerated(property)
            ? catalog.RingOf(property.ContainingType)
            : null;

    public object? Call(IMethodSymbol method, object? receiver, object[] arguments)
    {
        if (method.IsExtensionMethod)
        {
            return Extension(method, arguments);
        }

        return receiver switch
        {
            PolynomialRing ring => OnRing(ring, method.Name, arguments),
            Polynomial f when method.Name == nameof(f.ToUntyped) => f,
            _ => null,
        };
    }

    private object? Extension(IMethodSymbol method, object[] arguments)
    {
        if (arguments is [PolynomialRing ring, var argument])
        {
            return OnRing(ring, method.Name, [argument]);
        }

        bool isAggregate = method.Name is nameof(Aggregates.Sum) or nameof(Aggregates.Product);
        return isAggregate && arguments is [object[] and [Polynomial first, ..] items]
            ? Aggregate(first.Ring, method.Name, items)
            : null;
    }

    // The runtime checks that the arguments are of this ring. A value of the wrong kind fails its cast.
    private object? OnRing(PolynomialRing ring, string method, object[] arguments) => (method, arguments) switch
    {
        (nameof(ring.Parse), [string text]) => ring.Read(text, Allowance.Within(budget, text.Length)),
        (nameof(ring.ParseList), [string text]) =>
            ring.ReadList(text, Allowance.Within(budget, text.Length)).ToArray<object>(),
        (nameof(ring.Variable), [string name]) => ring.Variable(name),
        (nameof(ring.Constant) or nameof(ring.From), [var value]) => Algebra.AsPolynomial(value, ring),
        (nameof(ring.Monomial), [object[] exponents]) =>
            ring.Monomial(Array.ConvertAll(exponents, exponent => (int)(BigInteger)exponent)),
        (nameof(ring.Ideal), [object[] generators]) => ring.Ideal(generators.Cast<Polynomial>()),
        (nameof(ring.Vector), [object[] components]) => ring.Vector([.. components.Cast<Polynomial>()]),
        (nameof(ring.Span), [BigInteger { Sign: >= 0 } rank, object[] generators]) =>
            ring.Span(PaidRank(rank, generators), generators.Cast<UntypedVector>()),
        (nameof(ring.MapTo), [BigInteger { Sign: >= 0 } rank, object[] images]) =>
            ring.MapTo(PaidRank(rank, images), images.Cast<UntypedVector>()),
        (nameof(ring.Matrix), [object[] rows]) => ring.Matrix(rows.Cast<KnownList>().Select(PaidRow)),
        (nameof(Aggregates.Sum) or nameof(Aggregates.Product), [object[] items]) => Aggregate(ring, method, items),
        _ => null,
    };

    private object? Aggregate(PolynomialRing ring, string method, object[] items) =>
        Rings.IsShared([ring.Zero, items]) ? Extensions.Call(method, [items], ring, budget) : null;

    private int PaidRank(BigInteger rank, object[] vectors)
    {
        budget.Spend((int)rank * (1L + vectors.Length));
        return (int)rank;
    }

    private IEnumerable<Polynomial> PaidRow(KnownList row)
    {
        budget.Spend(row.Items.Length);
        return row.Items.Cast<Polynomial>();
    }
}
