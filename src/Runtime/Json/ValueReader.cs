#if NET
namespace Kronecker.Json;

/// <summary>The zero of a ring, which makes values over its class. Native AOT cannot build those types later.</summary>
internal interface IJsonElement
{
    object Parse(string text, Allowance allowance);

    object ReadIdeal(JsonField json);
}

/// <summary>A zero polynomial, which makes vectors too.</summary>
internal interface IJsonScalar : IJsonElement
{
    object ReadVector(JsonField json);

    IJsonVector ZeroVector(int rank);
}

/// <summary>A zero vector, which makes values of its module.</summary>
internal interface IJsonVector
{
    object ReadVector(JsonField json);

    object ReadSubmodule(JsonField json);
}

/// <summary>Reads the stored forms. Thread-safe.</summary>
internal sealed class ValueReader
{
    // The items of a list mostly share a ring, which may be slow to set up.
    private Latest<PolynomialRing>? _ring;
    private Latest<QuotientRing>? _quotient;
    private Latest<NumberField>? _field;

    /// <summary>The class that an abstract base stands for, and any other type itself.</summary>
    public static Type Concrete(Type type) =>
        type is { IsAbstract: true, IsGenericType: true } ? type.GenericTypeArguments[0] : type;

    public static bool IsTypedElement(Type type) =>
        typeof(IJsonElement).IsAssignableFrom(type) && type != typeof(Polynomial) && type != typeof(Residue);

    /// <summary>How to read a type; null if it has no stored form.</summary>
    public Func<JsonField, object>? For(Type type) => type switch
    {
        _ when type == typeof(CoefficientRing) => json => json.Read(CoefficientRingParser.Parse),
        _ when type == typeof(PolynomialRing) => ReadRing,
        _ when type == typeof(QuotientRing) => ReadQuotient,
        _ when IsMadeFrom(type.BaseType, typeof(Residue<,>)) => Modulo(type, (zero, json) => json.Read(zero.Parse)),
        _ when IsMadeFrom(type, typeof(QuotientIdeal<,>)) =>
            Modulo(type.GenericTypeArguments[0], (zero, json) => zero.ReadIdeal(json)),
        _ when type == typeof(NumberField) => ReadField,
        _ when type == typeof(AlgebraicNumber) => json => json["value"].Read(ReadField(json["field"]).Read),
        _ when type == typeof(Certificate) => json => Certificate.FromJson(json.Json.GetRawText()),
        _ when IsMadeFrom(type.BaseType, typeof(Polynomial<>)) => Over(type, (zero, json) => json.Read(zero.Parse)),
        _ when IsMadeFrom(type, typeof(PolynomialVector<>)) =>
            Over(type.GenericTypeArguments[0], (zero, json) => zero.ReadVector(json)),
        _ when IsMadeFrom(type.BaseType, typeof(PolynomialVector<,>)) =>
            json => Zeros.OfClass<IJsonVector>(type).ReadVector(json),
        _ when IsMadeFrom(type, typeof(Ideal<>)) =>
            Over(type.GenericTypeArguments[0], (zero, json) => zero.ReadIdeal(json)),
        _ when IsMadeFrom(type, typeof(Submodule<,>)) => SubmodulesOf(type.GenericTypeArguments[0]),
        _ => null,
    };

    private static bool IsMadeFrom(Type? type, Type definition) =>
        type is { IsGenericType: true } && type.GetGenericTypeDefinition() == definition;

    private static object ReadSubmoduleOfAnyRank(IJsonScalar zero, JsonField json)
    {
        int rank = json["rank"].Natural;
        json.Input.Allowance.Hold(rank);
        return zero.ZeroVector(rank).ReadSubmodule(json);
    }

    private Func<JsonField, object> SubmodulesOf(Type vector) => IsMadeFrom(vector, typeof(PolynomialVector<>))
        ? Over(vector.GenericTypeArguments[0], ReadSubmoduleOfAnyRank)
        : json => Zeros.OfClass<IJsonVector>(vector).ReadSubmodule(json);

    /// <summary>Reads a value over a class of polynomials. If that is untyped, the ring stands beside it.</summary>
    private Func<JsonField, object> Over(Type scalar, Func<IJsonScalar, JsonField, object> read) =>
        scalar == typeof(Polynomial)
            ? json => read(ReadRing(json["ring"]).Zero, json["value"])
            : json => read(Zeros.OfClass<IJsonScalar>(scalar), json);

    /// <summary>The same over a class of residues.</summary>
    private Func<JsonField, object> Modulo(Type residue, Func<IJsonElement, JsonField, object> read) =>
        residue == typeof(Residue)
            ? json => read(ReadQuotient(json["ring"]).Zero, json["value"])
            : json => read(Zeros.OfClass<IJsonElement>(residue), json);

    private QuotientRing ReadQuotient(JsonField json)
    {
        string text = json.Json.GetRawText();
        Latest<QuotientRing>? quotient = _quotient;
        if (quotient?.Text != text)
        {
            PolynomialRing ring = ReadRing(json["ring"]);
            Ideal<Polynomial> relations = ring.Ideal(ring.Zero.ReadAll(json["relations"]));
            quotient = new(text, new QuotientRing(relations.Solver, json.Input.Allowance.Budget));
            _quotient = quotient;
        }

        return quotient.Value;
    }

    private PolynomialRing ReadRing(JsonField json)
    {
        string text = json.Json.GetRawText();
        Latest<PolynomialRing>? ring = _ring;
        if (ring?.Text != text)
        {
            ring = new(text, RingJson.Read(json, json.Find("gamma")?.Natural));
            _ring = ring;
        }

        return ring.Value;
    }

    private NumberField ReadField(JsonField json)
    {
        Latest<NumberField>? field = _field;
        if (field is null || field.Text != json.Text)
        {
            field = new(json.Text, json.Read(NumberField.Named));
            _field = field;
        }

        return field.Value;
    }

    private sealed record Latest<T>(string Text, T Value);
}
#endif
