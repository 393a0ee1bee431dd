using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

internal enum UnknownKind
{
    /// <summary>What a variable holds.</summary>
    Variable,

    /// <summary>The value of code that is not modelled.</summary>
    Opaque,

    /// <summary>The multiple of a power of two that wrapping takes away.</summary>
    Carry,

    /// <summary>A rounded quotient, or the bits that two numbers share.</summary>
    Result,
}

internal sealed record Unknown(UnknownKind Kind, SyntaxNode Source, Extent Extent);

/// <summary>The variables of one function's polynomials. Each stands for an integer.</summary>
internal sealed class Unknowns
{
    private readonly List<Unknown> _all = [];
    private readonly Dictionary<object, Number> _defined = [];

    public Unknown this[int index] => _all[index];

    public Number Fresh(UnknownKind kind, SyntaxNode source, Extent extent)
    {
        _all.Add(new Unknown(kind, source, extent));
        return new Number(TermList.Variable(_all.Count - 1), extent);
    }

    /// <summary>Any value of a type.</summary>
    public Value Fresh(UnknownKind kind, SyntaxNode source, ITypeSymbol? type)
    {
        if (IntegerType.Of(type) is { } integer)
        {
            return Fresh(kind, source, integer.Extent);
        }

        if (Framework.IsBoolean(type))
        {
            return new Inequality(Fresh(kind, source, Extent.All), Number.Of(0), Gap: 0, source);
        }

        return type is INamedTypeSymbol { IsTupleType: true } tuple
            ? new TupleValue([.. tuple.TupleElements.Select(element => Fresh(kind, source, element.Type))])
            : Value.Other;
    }

    /// <summary>A function of other unknowns, which is the same wherever its definition is.</summary>
    public TermList Defined(object definition, UnknownKind kind, SyntaxNode source)
    {
        if (!_defined.TryGetValue(definition, out Number? known))
        {
            known = Fresh(kind, source, Extent.All);
            _defined.Add(definition, known);
        }

        return known.Terms;
    }

    /// <summary>Where a polynomial lies on every path, if it is just one unknown.</summary>
    public Extent ExtentOf(TermList f) =>
        f is { Count: 1, Degree: 1, Lead.IsOne: true } ? _all[f.Monomial(0)[0].Variable].Extent : Extent.All;
}
