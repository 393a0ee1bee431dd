#if NET
using System.Text.Json.Serialization;
using Kronecker.Json;

namespace Kronecker;

// The types that are written for others to read, and never read back: a result is worth only the work that found it.

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class Answer : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report(
    [
        .. JsonFields(),
        ("Target", PrintedTarget),
        (nameof(Modulus), Modulus),
        (nameof(Reason), Decision.Cofactors is null ? Reason : null),
        (nameof(Counterexample), Counterexample),
        (nameof(ExceedsGamma), ExceedsGamma),
        (nameof(Account), Account),
    ]);

    private protected abstract (string, object?)[] JsonFields();
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Membership<T>
{
    private protected override (string, object?)[] JsonFields() =>
        [(nameof(IsMember), IsMember), (nameof(Cofactors), _cofactors)];
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class QuotientMembership<TResidue>
{
    private protected override (string, object?)[] JsonFields() =>
        [(nameof(IsMember), IsMember), (nameof(Cofactors), _cofactors)];
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Solution<TVector>
{
    private protected override (string, object?)[] JsonFields() =>
        [(nameof(IsSolvable), IsSolvable), (nameof(Value), _value)];
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Verification : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report((nameof(IsValid), IsValid), (nameof(Flaw), Flaw));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Primality<T> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output)
    {
        T[]? witness = Witness is { } pair ? [pair.Left, pair.Right] : null;
        output.Report((nameof(IsPrime), IsPrime), (nameof(Witness), witness));
    }
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Factorization<T> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output)
    {
        Action Power((T Factor, int Exponent) power) =>
            () => output.Report((nameof(power.Factor), power.Factor), (nameof(power.Exponent), power.Exponent));

        output.Report((nameof(Constant), ConstantAsPolynomial.ToString()), (nameof(Factors), Factors.Select(Power)));
    }
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class LinearMap<TSource, TTarget, T> : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report((nameof(Columns), Columns));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Term : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report(
        (nameof(Coefficient), Coefficient),
        (nameof(Degree), Degree),
        (nameof(RootExponent), RootExponent),
        (nameof(Exponents), Exponents));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Bound : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) =>
        output.Report((nameof(Theorem), Theorem), (nameof(Value), Value), ("Text", ToString()));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class RestrictedPowerSeries : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) => output.Report(
        (nameof(Approximation), Approximation), (nameof(Prime), Prime), (nameof(Precision), Precision));
}

[JsonConverter(typeof(KroneckerJsonConverter))]
public abstract partial class Place : IJsonValue
{
    void IJsonValue.Write(JsonOutput output) =>
        output.Report([(nameof(Field), Field), (nameof(LocalDegree), LocalDegree), .. JsonFields()]);

    private protected virtual (string, object?)[] JsonFields() => [("Text", ToString())];
}

[JsonConverter(typeof(KroneckerJsonConverter))]
internal sealed partial class InfinitePlace;

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class PrimeIdeal
{
    private protected override (string, object?)[] JsonFields() =>
    [
        (nameof(Prime), Prime),
        (nameof(RamificationIndex), RamificationIndex),
        (nameof(ResidueDegree), ResidueDegree),
        (nameof(Generators), Generators),
    ];
}
#endif
