#if NET
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Kronecker.Json;

/// <summary>The converter for one of the classes. It is not generic, so native AOT has its code for them all.</summary>
internal sealed class ValueConverter(Type declared) : JsonConverter<object>
{
    private readonly Type _type = ValueReader.Concrete(declared);
    private readonly Func<JsonField, object>? _read = new ValueReader().For(ValueReader.Concrete(declared));

    private string Name => _type.Name.Split('`')[0];

    private string Advice => Name switch
    {
        nameof(Answer) or nameof(Membership<>) or nameof(QuotientMembership<>) or nameof(Solution<>) =>
            "an answer belongs to the ideal or map that gave it. Store answer.Certify(), which can be read and checked",
        nameof(Verification) => "a stored verdict proves nothing. Store the Certificate, and call Verify again",
        nameof(Primality<>) => "a stored verdict proves nothing. Store the ideal, and call Primality again",
        nameof(Factorization<>) => "its factors would go unchecked. Store them as a list of polynomials",
        nameof(LinearMap<,,>) => "its source is not written. Store its Columns, and call MapTo with them",
        nameof(Term) => "its ring is not written. Store the polynomial, and take its Terms",
        nameof(SystemSolution<,>) or nameof(ExactSolution<>) or nameof(RealSolution<>) or nameof(ComplexSolution<>) =>
            "a solution belongs to the ideal that gave it. Store the ideal, and solve it again",
        nameof(Interval) => "only a solution makes one. Store each of its ends as a Rational",
        nameof(Bound) => "a large one is written rounded. Store its Value as a Rational, or compute it again",
        nameof(RestrictedPowerSeries) =>
            "its prime would go unchecked. Store its Approximation, Prime and Precision, and call From",
        _ => "a place is computed from its field. Store the NumberField, and use PrimesAbove or InfinitePlaces",
    };

    public override bool CanConvert(Type typeToConvert) => typeToConvert == declared;

    public override object Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (_read is null)
        {
            throw new NotSupportedException($"{Name} is written to JSON but cannot be read back, as {Advice}.");
        }

        using var document = JsonDocument.ParseValue(ref reader);
        int length = JsonMarshal.GetRawUtf8Value(document.RootElement).Length;
        JsonInput input = new($"a value of {Name}", Allowance.ForOneOfMany(length));
        try
        {
            return _read(new JsonField(document.RootElement, "the value", input));
        }
        catch (Exception fault) when (fault is FormatException || input.IsToBlameFor(fault))
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    public override void Write(Utf8JsonWriter writer, object value, JsonSerializerOptions options) =>
        new JsonOutput(writer, options.PropertyNamingPolicy).Value(value);

    public override object ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        CheckIsKey();
        string text = reader.GetString()!;
        try
        {
            return Zeros.OfClass<IJsonElement>(_type).Parse(text, Allowance.ForOneOfMany(text.Length));
        }
        catch (ParseException fault)
        {
            throw new JsonException($"The key is not a value of {Name}. {fault.Message}", fault);
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, object value, JsonSerializerOptions options)
    {
        CheckIsKey();
        writer.WritePropertyName(value.ToString()!);
    }

    private void CheckIsKey()
    {
        if (!ValueReader.IsTypedElement(_type))
        {
            throw new NotSupportedException(
                $"{Name} cannot be a key in JSON; only a Rational or a typed polynomial can. Store a list of pairs.");
        }
    }
}
#endif
