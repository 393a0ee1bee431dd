using System.Globalization;
using System.Numerics;

namespace Multiplier;

/// <summary>
/// An array multiplier as polynomials: v² - v for every input, one for each gate, and the claim that it multiplies.
/// </summary>
internal sealed class Circuit
{
    private readonly List<string> _wires = [];
    private readonly List<string> _gates = [];
    private readonly string[] _inputs;

    public Circuit(int bits, bool faulty = false)
    {
        string[] a = Inputs("a", bits);
        string[] b = Inputs("b", bits);
        _inputs = [.. a, .. b];
        _wires.AddRange(_inputs);
        List<string> outputs = [];
        Queue<string> column = [];
        for (int weight = 0; weight < 2 * bits; weight++)
        {
            // The column holds the carries of the last one. It gets each product a[i]·b[j] with i + j = weight.
            int first = Math.Max(0, weight - bits + 1);
            int last = Math.Min(weight, bits - 1);
            for (int i = first; i <= last; i++)
            {
                int j = weight - i;
                bool isFaultyGate = faulty && weight == bits && i == 1;
                column.Enqueue(isFaultyGate ? Or(a[i], b[j]) : And(a[i], b[j]));
            }

            (string sum, Queue<string> carries) = AddUp(column);
            column = carries;
            outputs.Add(sum);
        }

        Factors = (Number(a), Number(b));
        Specification = $"{Number(outputs)} - ({Factors.A})*({Factors.B})";
    }

    public string Variables => string.Join(",", _wires);

    public string[] Equations => [.. _inputs.Select(input => $"{input}^2 - {input}"), .. _gates];

    public string Specification { get; }

    /// <summary>The two factors, as polynomials in the inputs.</summary>
    public (string A, string B) Factors { get; }

    private static string[] Inputs(string name, int bits) => [.. Enumerable.Range(0, bits).Select(i => $"{name}{i}")];

    /// <summary>The number that has these bits, lowest first.</summary>
    private static string Number(IEnumerable<string> bits) =>
        string.Join(" + ", bits.Select((bit, i) => $"{PowerOfTwo(i)}*{bit}"));

    private static string PowerOfTwo(int exponent) =>
        (BigInteger.One << exponent).ToString(CultureInfo.InvariantCulture);

    /// <summary>Adds a column's bits with full adders, and with a half adder if just two are left.</summary>
    private (string Sum, Queue<string> Carries) AddUp(Queue<string> column)
    {
        Queue<string> carries = [];
        while (column.Count > 1)
        {
            string p = column.Dequeue();
            string q = column.Dequeue();
            string sum = Xor(p, q);
            string carry = And(p, q);
            if (column.TryDequeue(out string? r))
            {
                string halfSum = sum;
                sum = Xor(halfSum, r);
                carry = Or(carry, And(halfSum, r));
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
        string wire = $"g{_gates.Count}";
        _wires.Add(wire);
        _gates.Add($"{wire} - ({value})");
        return wire;
    }
}
