using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Kronecker.Support;

/// <summary>Checks on the arguments of public members.</summary>
internal static class Argument
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static int NotNegative(int value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, $"The {name} cannot be negative.");

    /// <summary>A private copy of the caller's items, none of them null.</summary>
    public static T[] Copy<T>(IEnumerable<T>? items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        T[] copy = [.. NotNull(items, name)];
        for (int i = 0; i < copy.Length; i++)
        {
            if (copy[i] is null)
            {
                throw new ArgumentException($"Item {i} is null.", name);
            }
        }

        return copy;
    }
}
