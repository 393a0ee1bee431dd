#if NET
using System.Text.Json;
using System.Text.Json.Serialization;
using Kronecker.Json;

namespace Kronecker;

/// <summary>
/// Converts Kronecker's values and generated classes to and from JSON. They name it themselves. Add it to the options
/// only for a class from a library that was not built for net10.0.
/// </summary>
public sealed class KroneckerJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonValue).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options)
    {
        if (!CanConvert(Argument.NotNull(typeToConvert)))
        {
            throw new ArgumentException($"{typeToConvert} is not one of Kronecker's values.", nameof(typeToConvert));
        }

        return typeToConvert == typeof(Rational) ? new RationalConverter() : new ValueConverter(typeToConvert);
    }
}
#endif
