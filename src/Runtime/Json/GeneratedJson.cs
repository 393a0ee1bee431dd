#if NET
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Kronecker.CompilerServices;

/// <summary>For generated code: marks a class whose converter the JSON source generator could not see.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IHasUnseenJsonConverter;

/// <summary>For generated code: keeps a class's <c>Zero</c>, by which JSON is read, from being trimmed.</summary>
/// <param name="type">The class.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class KeepPropertiesAttribute(
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] Type type) : Attribute
{
    /// <summary>The class.</summary>
    public Type Type { get; } = type;
}

/// <summary>What the generated part of a <see cref="JsonSerializerContext"/> calls. Not for use by hand.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedJson
{
    /// <summary>The contract of a generated class. A converter in the options comes first, as for any type.</summary>
    public static JsonTypeInfo<T> TypeInfo<T>(JsonSerializerOptions options)
    {
        JsonConverter converter = Argument.NotNull(options).Converters.FirstOrDefault(own => own.CanConvert(typeof(T)))
            ?? new KroneckerJsonConverter();
        if (converter is JsonConverterFactory factory)
        {
            converter = factory.CreateConverter(typeof(T), options)
                ?? throw new InvalidOperationException($"{factory.GetType()} gave no converter for {typeof(T)}.");
        }

        return JsonMetadataServices.CreateValueInfo<T>(options, converter);
    }
}
#endif
