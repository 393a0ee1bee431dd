using System.Reflection;

namespace Kronecker.Polynomials;

/// <summary>Finds the ring of a list that may be empty.</summary>
internal static class Zeros
{
    /// <summary>The zero of the first polynomial's ring, or else of the generated class.</summary>
    public static T Among<T>(T[] polynomials, string parameter)
        where T : Polynomial<T>
    {
        if (polynomials.Length > 0)
        {
            return polynomials[0].With(TermList.Zero);
        }

        return typeof(T) != typeof(Polynomial)
            ? OfClass<T>(typeof(T))
            : throw new ArgumentException(
                "An empty list of untyped polynomials has no ring. Use the ring's own Sum, Product or Matrix.",
                parameter);
    }

    /// <summary>The <c>Zero</c> of a generated class.</summary>
#if NET
    [System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessage(
        "Trimming", "IL2070", Justification = "The class has KeepPropertiesAttribute.")]
#endif
    public static TZero OfClass<TZero>(Type type)
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        return type.GetProperty("Zero", Own)?.GetValue(null) is TZero zero
            ? zero
            : throw new NotSupportedException(
                $"{type.Name}.Zero was trimmed away. Build the project that declares the class for net10.0.");
    }
}
