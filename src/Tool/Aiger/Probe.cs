namespace Kronecker.Tool;

/// <summary>
/// Finds operands whose bits are in any order, by setting two inputs at a time: bit i of one and bit j of the other
/// give a product whose lowest bit is i + j.
/// </summary>
internal sealed class Probe(Aig circuit, int[] product, CancellationToken token)
{
    private const int Zero = -1;

    /// <summary>Null unless every input is found a place.</summary>
    public (int[] A, int[] B)? Operands()
    {
        for (int lowestOfA = 0; lowestOfA < circuit.InputCount; lowestOfA++)
        {
            int[] bitsOfB = LowestBits(lowestOfA);
            int lowestOfB = Array.IndexOf(bitsOfB, 0);
            if (lowestOfB >= 0)
            {
                int[] a = Word(LowestBits(lowestOfB));
                int[] b = Word(bitsOfB);
                bool isPartition = a.Concat(b).Order().SequenceEqual(Enumerable.Range(0, circuit.InputCount));
                return isPartition ? (a, b) : null;
            }
        }

        return null;
    }

    private static int[] Word(int[] bits) =>
        [.. Enumerable.Range(0, bits.Length).Where(input => bits[input] != Zero).OrderBy(input => bits[input])];

    /// <summary>For each input, the lowest bit of the product when only it and the partner are set.</summary>
    private int[] LowestBits(int partner)
    {
        token.ThrowIfCancellationRequested();
        int[] bits = new int[circuit.InputCount];
        for (int first = 0; first < bits.Length; first += Aig.Lanes)
        {
            int lanes = Math.Min(Aig.Lanes, bits.Length - first);
            ulong[] inputs = new ulong[bits.Length];
            for (int lane = 0; lane < lanes; lane++)
            {
                inputs[first + lane] = 1UL << lane;
            }

            inputs[partner] = ulong.MaxValue;
            ulong[] outputs = circuit.Simulate(inputs);
            for (int lane = 0; lane < lanes; lane++)
            {
                bits[first + lane] = Array.FindIndex(product, output => ((outputs[output] >> lane) & 1) == 1);
            }
        }

        return bits;
    }
}
