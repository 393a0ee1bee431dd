using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// A function of up to six bits as one word: bit r is its value where input i is bit i of r. The same words serve as
/// 64 values of a wire side by side.
/// </summary>
internal static class TruthTable
{
    public const int MaxInputs = 6;

    private static readonly ulong[] Inputs =
    [
        0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
        0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000,
    ];

    /// <summary>The function that is just one of its inputs.</summary>
    public static ulong OfInput(int input) => Inputs[input];

    public static bool ValueAt(ulong table, int row) => ((table >> row) & 1) != 0;

    /// <summary>The function applied to 64 sets of inputs at once, by Shannon's expansion.</summary>
    [MethodImpl(Jit.Optimize)]
    public static ulong Apply(ulong table, ReadOnlySpan<ulong> inputs)
    {
        if (inputs.Length == 2)
        {
            return Apply(table, inputs[0], inputs[1]);
        }

        if (inputs.IsEmpty)
        {
            return Spread(table);
        }

        int last = inputs.Length - 1;
        ulong low = Apply(table, inputs[..last]);
        ulong high = Apply(table >> (1 << last), inputs[..last]);
        return Select(inputs[last], high, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Apply(ulong table, ulong a, ulong b, ulong c) =>
        Select(c, Apply(table >> 4, a, b), Apply(table, a, b));

    /// <summary>In each position, the bit of <paramref name="high"/> where the condition holds, else of low.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Select(ulong condition, ulong high, ulong low) => low ^ (condition & (low ^ high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Apply(ulong table, ulong a, ulong b)
    {
        ulong low = Select(a, Spread(table >> 1), Spread(table));
        ulong high = Select(a, Spread(table >> 3), Spread(table >> 2));
        return Select(b, high, low);
    }

    /// <summary>The lowest bit, in every position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong bits) => 0 - (bits & 1);
}
