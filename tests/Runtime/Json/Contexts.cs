#if !PORTABLE
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Kronecker.Tests;

/// <summary>One property of each type that JSON gives back.</summary>
internal sealed class Everything
{
    public Rational Fraction { get; set; }

    public Rational? Maybe { get; set; }

    public Zxyz? Typed { get; set; }

    public Zxyz? Missing { get; set; }

    public Polynomial<Zxyz>? AsBase { get; set; }

    public List<Zxyz> List { get; set; } = [];

    public Dictionary<Zxyz, Pair> ByPolynomial { get; set; } = [];

    public Dictionary<Rational, Polynomial> ByFraction { get; set; } = [];

    public PolynomialVector<Zxyz>? OfAnyRank { get; set; }

    public PolynomialVector<Polynomial>? UntypedVector { get; set; }

    public Ideal<Zxyz>? Ideal { get; set; }

    public Ideal<Polynomial>? UntypedIdeal { get; set; }

    public Submodule<Pair, Zxyz>? Span { get; set; }

    public Submodule<PolynomialVector<Zxyz>, Zxyz>? Syzygies { get; set; }

    public Submodule<PolynomialVector<Polynomial>, Polynomial>? UntypedSpan { get; set; }

    public PolynomialRing? Ring { get; set; }

    public CoefficientRing? Coefficients { get; set; }

    public NumberField? Field { get; set; }

    public AlgebraicNumber? Number { get; set; }

    public Certificate? Proof { get; set; }

    public Dictionary<Circle, Kyber> ByResidue { get; set; } = [];

    public Residue? UntypedResidue { get; set; }

    public QuotientRing? Quotient { get; set; }

    public QuotientIdeal<Circle, Zxyz>? QuotientIdeal { get; set; }

    public QuotientIdeal<Residue, Polynomial>? UntypedQuotientIdeal { get; set; }
}

/// <summary>Simple enough for the fast path of a context, which calls no converter.</summary>
internal sealed record Plain(Zxyz F, Pair V, Zxyz[] More, Zxyz? None);

[PolynomialRing("Z", "t")]
[JsonConverter(typeof(DegreeConverter))]
internal sealed partial class WithOwnConverter;

internal sealed class DegreeConverter : JsonConverter<WithOwnConverter>
{
    public override WithOwnConverter Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        WithOwnConverter.t.Pow(reader.GetInt32());

    public override void Write(Utf8JsonWriter writer, WithOwnConverter value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(value.Degree);
}

internal static partial class Around<T>
{
    [PolynomialRing("Z", "t")]
    [JsonConverter(typeof(KroneckerJsonConverter))]
    internal sealed partial class Inner;
}

[JsonSerializable(typeof(Everything))]
[JsonSerializable(typeof(Plain))]
[JsonSerializable(typeof(WithOwnConverter))]
[JsonSerializable(typeof(Around<int>.Inner))]
[JsonSerializable(typeof(Membership<Zxyz>))]
internal sealed partial class FullContext : JsonSerializerContext;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Serialization)]
[JsonSerializable(typeof(Zxyz), TypeInfoPropertyName = "Renamed")]
[JsonSerializable(typeof(Plain))]
internal sealed partial class WritingContext : JsonSerializerContext;
#endif
