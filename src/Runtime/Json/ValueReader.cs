#if NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Kronecker.Json;

/// <summary>A zero polynomial, which makes values over its class. Native AOT cannot build those types later.</summary>
internal interface IJsonScalar
{
    object Parse(string text, Allowance allowance);

    object ReadVector(JsonField json);

    object ReadIdeal(JsonField json);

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
    private Latest<NumberField>? _field;

    /// <summary>The class that an abstract base stands for, and any other type itself.</summary>
    public static Type Concrete(Type type) =>
        type is { IsAbstract: true, IsGenericType: true } ? type.GenericTypeArguments[0] : type;

    public static bool IsTypedPolynomial(Type type) =>
        type != typeof(Polynomial) && IsMadeFrom(type.BaseType, typeof(Polynomial<>));

    /// <summary>The <c>Zero</c> of a generated class.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The class has KeepPropertiesAttribute.")]
    public static TZero ZeroOf<TZero>(Type type)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        return type.GetProperty("Zero", Own)?.GetValue(null) is TZero zero
            ? zero
            : throw new NotSupportedException(
                $"{type.Name}.Zero was trimmed away. Build the project that declares the class for net10.0.");
    }

    /// <summary>How to read a type; null if it has no stored form.</summary>
    public Func<JsonField, object>? For(Type type) => type switch
    {
        _ when type == typeof(CoefficientRing) => json => json.Read(CoefficientRingParser.Parse),
        _ when type == typeof(PolynomialRing) => ReadRing,
        _ when type == typeof(NumberField) => ReadField,
        _ when type == typeof(AlgebraicNumber) => json => json["value"].Read(ReadField(json["field"]).Read),
        _ when type == typeof(Certificate) => json => Certificate.FromJson(json.Json.GetRawText()),
        _ when IsMadeFrom(type.BaseType, typeof(Polynomial<>)) => Over(type, (zero, json) => json.Read(zero.Parse)),
        _ when IsMadeFrom(type, typeof(PolynomialVector<>)) =>
            Over(type.GenericTypeArguments[0], (zero, json) => zero.ReadVector(json)),
        _ when IsMadeFrom(type.BaseType, typeof(PolynomialVector<,>)) =>
            json => ZeroOf<IJsonVector>(type).ReadVector(json),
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
        : json => ZeroOf<IJsonVector>(vector).ReadSubmodule(json);

    /// <summary>Reads a value over a class of polynomials. If that is untyped, the ring stands beside it.</summary>
    private Func<JsonField, object> Over(Type scalar, Func<IJsonScalar, JsonField, object> read) =>
        scalar == typeof(Polynomial)
            ? json => read(ReadRing(json["ring"]).Zero, json["value"])
            : json => read(ZeroOf<IJsonScalar>(scalar), json);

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
