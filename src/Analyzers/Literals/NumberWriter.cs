using System.Numerics;
using Kronecker.Numbers;

namespace Kronecker.Analyzers;

/// <summary>Writes exact numbers as C#, with the shortest type names that are valid at one place.</summary>
internal sealed class NumberWriter(SemanticModel model, int position)
{
    public string BigIntegerName => NameOf(typeof(BigInteger));

    /// <summary>Whether a C# literal, with its sign, can hold the value.</summary>
    public static bool IsLiteral(Rational value) => value.IsInteger && BigInteger.Abs(value.Numerator) <= long.MaxValue;

    /// <summary>The value as a literal, or else as an element of a typed ring, which must have it.</summary>
    public string InRing(Rational value, ITypeSymbol ring) =>
        IsLiteral(value) ? value.ToString() : $"{ring.ToMinimalDisplayString(model, position)}.Parse(\"{value}\")";

    /// <summary>The value as the first of a literal, a BigInteger and a Rational that holds it.</summary>
    public string Number(Rational value)
    {
        if (!value.IsInteger)
        {
            return $"new {NameOf(typeof(Rational))}({Number(value.Numerator)}, {Number(value.Denominator)})";
        }

        if (IsLiteral(value))
        {
            return value.ToString();
        }

        // The sign stays outside the string, where no culture reads it.
        string sign = value < 0 ? "-" : "";
        return $"{sign}{BigIntegerName}.Parse(\"{BigInteger.Abs(value.Numerator).ToInvariant()}\")";
    }

    private string NameOf(Type type) =>
        model.Compilation.GetTypeByMetadataName(type.FullName)?.ToMinimalDisplayString(model, position)
        ?? $"global::{type.FullName}";
}
