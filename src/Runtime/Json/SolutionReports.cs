#if NET
using System.Text.Json.Serialization;
using Kronecker.Json;

namespace Kronecker;

// A solution is written as an object with a field for each variable. It is never read back.

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class SystemSolution<T, TValue> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) =>
        output.Stored([.. Ring.Variables.Select((name, index) => (name, JsonAt(index, output)))]);

    private protected virtual object? JsonAt(int index, JsonOutput output) => TextAt(index);
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class ExactSolution<T>;

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class RealSolution<T>
{
    private protected override object? JsonAt(int index, JsonOutput output) =>
        () => output.Report(("Value", TextAt(index)), (nameof(Box), _enclosure.RealPart(index)));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class ComplexSolution<T>
{
    private protected override object? JsonAt(int index, JsonOutput output) => () => output.Report(
        ("Value", TextAt(index)), ("Real", _enclosure.RealPart(index)), ("Imaginary", _enclosure.ImaginaryPart(index)));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial record Interval : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report((nameof(Lower), Lower), (nameof(Upper), Upper));
}
#endif
