using System.Text;

namespace Kronecker.Tests;

/// <summary>A circuit to write as AIGER. Its inputs are wires 1 and up, and the gates follow them.</summary>
internal sealed class TestCircuit(int inputs)
{
    private readonly List<(int Left, int Right)> _gates = [];
    private int[] _outputs = [];

    /// <summary>Shifts and adds. Bit i of the two operands together is the input at place i.</summary>
    public static TestCircuit Multiplier(
        int aBits, int bBits, bool isSigned = false, int[]? places = null, int? bits = null)
    {
        places ??= [.. Enumerable.Range(0, aBits + bBits)];
        int width = bits ?? aBits + bBits;
        int[] Extended(int[] word) =>
        [
            .. word.Select(input => 2 + 2 * input),
            .. Enumerable.Repeat(isSigned ? 2 + 2 * word[^1] : 0, width),
        ];

        TestCircuit circuit = new(aBits + bBits);
        int[] a = Extended(places[..aBits]);
        int[] b = Extended(places[aBits..]);
        int[] sum = new int[width];
        for (int row = 0; row < width; row++)
        {
            int carry = 0;
            for (int bit = row; bit < width; bit++)
            {
                int product = circuit.And(a[bit - row], b[row]);
                int half = circuit.Xor(sum[bit], product);
                int next = circuit.Or(circuit.And(sum[bit], product), circuit.And(half, carry));
                sum[bit] = circuit.Xor(half, carry);
                carry = next;
            }
        }

        circuit._outputs = sum;
        return circuit;
    }

    /// <summary>Flips the lowest output where all inputs are set, which no random case shows.</summary>
    public TestCircuit WithFault()
    {
        _outputs[0] = Xor(_outputs[0], Enumerable.Range(1, inputs).Aggregate(1, (all, wire) => And(all, 2 * wire)));
        return this;
    }

    public TestCircuit WithOutputsReversed()
    {
        Array.Reverse(_outputs);
        return this;
    }

    /// <summary>The gates come last first, which ASCII allows.</summary>
    public string Ascii()
    {
        IEnumerable<string> gates = _gates.Select((gate, i) => $"{LiteralOf(i)} {gate.Left} {gate.Right}\n").Reverse();
        return Header("aag") + Lines(Enumerable.Range(1, inputs).Select(wire => 2 * wire)) + Lines(_outputs)
            + string.Concat(gates);
    }

    public byte[] Binary()
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        writer.Write(Encoding.ASCII.GetBytes(Header("aig") + Lines(_outputs)));
        foreach ((int i, (int left, int right)) in _gates.Index())
        {
            writer.Write7BitEncodedInt(LiteralOf(i) - left);
            writer.Write7BitEncodedInt(left - right);
        }

        return bytes.ToArray();
    }

    private static string Lines(IEnumerable<int> literals) => string.Concat(literals.Select(literal => $"{literal}\n"));

    private string Header(string kind) =>
        $"{kind} {inputs + _gates.Count} {inputs} 0 {_outputs.Length} {_gates.Count}\n";

    private int LiteralOf(int gate) => 2 * (1 + inputs + gate);

    private int And(int x, int y)
    {
        (int low, int high) = (Math.Min(x, y), Math.Max(x, y));
        if (low < 2)
        {
            return low * high;
        }

        _gates.Add((high, low));
        return LiteralOf(_gates.Count - 1);
    }

    private int Or(int x, int y) => And(x ^ 1, y ^ 1) ^ 1;

    private int Xor(int x, int y) => Or(And(x, y ^ 1), And(x ^ 1, y));
}
