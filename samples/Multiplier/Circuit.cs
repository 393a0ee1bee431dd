using System.Globalization;
using System.Numerics;

namespace Multiplier;

/// <summary>An array multiplier as polynomials: v² - v for every wire, one for each gate, and the claim that it multiplies.</summary>
internal sealed class Circuit
{
    private readonly List<string> _wires = [];
    private readonly List<string> _gates = [];

    public Circuit(int bits, bool faulty = false)
    {
        string[] a = [.. Enumerable.Range(0, bits).Select(i => $"a{i}")], b = [.. Enumerable.Range(0, bits).Select(i => $"b{i}")];
        _wires.AddRange([.. b, .. a]);
        List<string> outputs = [];
        Queue<string> column = [];
        for (int weight = 0; weight < 2 * bits; weight++)
        {
            for (int i = Math.Max(0, weight - bits + 1); i <= Math.Min(weight, bits - 1); i++)
            {
                column.Enqueue(faulty && (weight, i) == (bits, 1) ? Or(a[i], b[weight - i]) : And(a[i], b[weight - i]));
            }

            (string sum, column) = AddUp(column);
            outputs.Add(sum);
        }

        Specification = $"{Number(outputs)} - ({Number(a)})*({Number(b)})";
    }

    /// <summary>Outputs first, so that in lex each gate leads with its own wire.</summary>
    public string Variables => string.Join(",", Enumerable.Reverse(_wires));

    public string[] Equations => [.. _wires.Select(wire => $"{wire}^2 - {wire}"), .. _gates];

    public string Specification { get; }

    private static string Number(IEnumerable<string> bits) =>
        string.Join(" + ", bits.Select((bit, i) => $"{(BigInteger.One << i).ToString(CultureInfo.InvariantCulture)}*{bit}"));

    private (string Sum, Queue<string> Carries) AddUp(Queue<string> column)
    {
        Queue<string> carries = [];
        while (column.Count > 1)
        {
            (string p, string q) = (column.Dequeue(), column.Dequeue());
            (string sum, string carry) = (Xor(p, q), And(p, q));
            if (column.TryDequeue(out string? r))
            {
                (sum, carry) = (Xor(sum, r), Or(carry, And(sum, r)));
            }

            column.Enqueue(sum);
            carries.Enqueue(carry);
        }

        return (column.Dequeue(), carries);
    }

    private string And(string p, string q) => Gate($"{p}*{q}");

    private string Or(string p, string q) => Gate($"{p} + {q} - {p}*{q}");

    private string Xor(string p, string q) => Gate($"{p} + {q} - 2*{p}*{q}");

    private string Gate(string value)
    {
        _wires.Add($"g{_gates.Count}");
        _gates.Add($"{_wires[^1]} - ({value})");
        return _wires[^1];
    }
}
