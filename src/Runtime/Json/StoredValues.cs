#if NET
using System.Text.Json.Serialization;
using Kronecker.Json;

namespace Kronecker;

// The types that JSON gives back as they were. These forms are stored, so every later release must read them.
// The serializer does not inherit its attribute, so each class has its own.

[JsonConverter(typeof(KroneckerJsonConverter))]
public readonly partial struct Rational : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Value(ToString());
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class CoefficientRing : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Value(ToString());
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class PolynomialRing : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => RingJson.Write(output, this);
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class NumberField : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Value(ToString());
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class AlgebraicNumber : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Stored(("field", Field), ("value", ToString()));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class Polynomial<TSelf> : IJsonValue, IJsonScalar
{
    void IJsonValue.Write(JsonOutput output) => output.InRing(this, ToString());

    object IJsonElement.Parse(string text, Allowance allowance) => Wrap(Ring.Read(text, allowance));

    object IJsonScalar.ReadVector(JsonField json) => new PolynomialVector<TSelf>((TSelf)this, ReadAll(json));

    object IJsonElement.ReadIdeal(JsonField json) => new Ideal<TSelf>((TSelf)this, ReadAll(json["generators"]));

    IJsonVector IJsonScalar.ZeroVector(int rank) => PolynomialVector<TSelf>.Zero((TSelf)this, rank);

    internal TSelf[] ReadAll(JsonField json) => json.Items(item => Wrap(item.Read(Ring.Read)));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Polynomial;

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class QuotientRing : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) =>
        output.Stored(("ring", Cover), ("relations", Relations.Generators.Select(relation => relation.ToString())));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class Residue<TSelf, T> : IJsonValue, IJsonElement
{
    void IJsonValue.Write(JsonOutput output) => WriteInRing(output, ToString());

    object IJsonElement.Parse(string text, Allowance allowance) => Wrap(Ring.Read(text, allowance));

    object IJsonElement.ReadIdeal(JsonField json) =>
        new QuotientIdeal<TSelf, T>((TSelf)this, json["generators"].Items(item => Wrap(item.Read(Ring.Read))));

    /// <summary>Writes a value, with this residue's ring unless its class names that.</summary>
    internal void WriteInRing(JsonOutput output, object value)
    {
        if (this is Residue)
        {
            output.Stored(("ring", Ring), ("value", value));
        }
        else
        {
            output.Value(value);
        }
    }
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Residue;

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class QuotientIdeal<TResidue, T> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => _zero.WriteInRing(
        output, () => output.Stored(("generators", Generators.Select(generator => generator.ToString()))));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class PolynomialVector<TSelf, T> : IJsonValue, IJsonVector
{
    internal IEnumerable<string> Texts => Components.Select(component => component.ToString());

    void IJsonValue.Write(JsonOutput output) => output.InRing(ScalarZero, Texts);

    object IJsonVector.ReadVector(JsonField json) => ReadOfSameRank(json);

    object IJsonVector.ReadSubmodule(JsonField json)
    {
        if (json["rank"].Natural != Rank)
        {
            throw json["rank"].Error($"must be {Rank}");
        }

        return new Submodule<TSelf, T>((TSelf)this, json["generators"].Items(ReadOfSameRank));
    }

    private TSelf ReadOfSameRank(JsonField json)
    {
        T[] components = ScalarZero.ReadAll(json);
        return components.Length == Rank
            ? Wrap(components)
            : throw json.Error($"must have {Rank} components, not {components.Length}");
    }
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class PolynomialVector<T>;

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class LinearSpan<TSelf, TElement, T> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.InRing(ScalarZero, () => output.Stored(JsonFields()));

    private protected abstract (string, object?)[] JsonFields();
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Ideal<T>
{
    private protected override (string, object?)[] JsonFields() =>
        [("generators", Generators.Select(generator => generator.ToString()))];
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Submodule<TVector, T>
{
    private protected override (string, object?)[] JsonFields() =>
        [("rank", Rank), ("generators", Generators.Select(generator => generator.Texts))];
}
#endif
