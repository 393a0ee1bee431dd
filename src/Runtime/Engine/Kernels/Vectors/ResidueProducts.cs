using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>The inner loop modulo a prime.</summary>
internal static class ResidueProducts<T>
    where T : struct, IWide<T>
{
    /// <summary>Takes each row's multiple of a pivot's tail from that row of a batch, modulo p².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Subtract(ref long lanes, ref long factors, int[] columns, int[] values, long square)
    {
        T wide = default;
        T modulus = wide.Fill(square);
        T first = wide.Load(ref factors, 0);
        ref int residues = ref values[0];
        for (int i = 1; i < columns.Length; i++)
        {
            ref long column = ref Unsafe.Add(ref lanes, (nint)columns[i] * InnerLoops.BatchSize);
            T value = wide.Factor(Unsafe.Add(ref residues, i));
            wide.Load(ref column, 0).Minus(first.Times(value)).Raised(modulus).Store(ref column, 0);
            for (int part = wide.Count; part < InnerLoops.BatchSize; part += wide.Count)
            {
                T product = wide.Load(ref factors, part).Times(value);
                wide.Load(ref column, part).Minus(product).Raised(modulus).Store(ref column, part);
            }
        }
    }
}
