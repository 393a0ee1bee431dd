#if NET
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Kronecker.Json;

/// <summary>Writes a fraction as a string, which no reader rounds. It reads JSON's numbers too, exactly.</summary>
internal sealed class RationalConverter : JsonConverter<Rational>
{
    private static readonly PolynomialRing Numbers = new(CoefficientRing.Q, new Symbols([]), default);

    public override Rational Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.String => Parse(reader.GetString()!),
            JsonTokenType.Number => Parse(JsonElement.ParseValue(ref reader).GetRawText()),
            _ => throw new JsonException("A Rational must be a string such as \"7/3\", or a number."),
        };

    public override void Write(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    public override Rational ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Parse(reader.GetString()!);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, Rational value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());

    private static Rational Parse(string text)
    {
        try
        {
            PolynomialValue value = Numbers.Read(text, Allowance.ForOneOfMany(text.Length)).Value;
            return new Rational(value.Numerator.Lead, value.Denominator);
        }
        catch (ParseException fault)
        {
            throw new JsonException($"'{Printer.Shorten(text)}' is not a Rational. {fault.Message}", fault);
        }
    }
}
#endif
