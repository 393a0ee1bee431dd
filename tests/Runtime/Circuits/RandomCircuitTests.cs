using Kronecker.Planning;

namespace Kronecker.Tests;

public class RandomCircuitTests
{
    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z/8")]
    [InlineData("Z/6")]
    [InlineData("GF(2)")]
    [InlineData("GF(7)")]
    [InlineData("Z_(3)")]
    public void The_verdict_is_that_of_the_truth_table(string coefficients)
    {
        HashSet<bool> verdicts = [];
        Gen.Int.ForAll(
            seed =>
            {
                RandomCircuit circuit = new(seed);
                Ideal<Polynomial> ideal = circuit.Schematic.Ideal(coefficients, seed);
                Polynomial target = ideal.Ring.Parse(circuit.Target);
                bool vanishes = circuit.Values.All(value => ideal.Ring.Constant(value).IsZero);
                verdicts.Add(vanishes);

                // Simulation alone would settle most of these.
                foreach (Ideal<Polynomial> asked in new[] { ideal, ideal.Forced(CircuitRewriting.Instance) })
                {
                    Certificate proof = asked.Prove(target);
                    Assert.Equal(vanishes, asked.Contains(target));
                    Assert.Equal((vanishes, "valid"), (proof.IsMember, proof.Verify().ToString()));
                    if (!vanishes)
                    {
                        AssertRefutes(asked, target);
                    }
                }
            },
            cases: 60);

        Assert.Equal(2, verdicts.Count);
    }

    private static void AssertRefutes(Ideal<Polynomial> ideal, Polynomial target)
    {
        Rational[] point = [.. ideal.Membership(target).Counterexample!];
        Assert.NotEqual(0, target.Evaluate(point));
        Assert.All(ideal.Generators, generator => Assert.Equal(0, generator.Evaluate(point)));
    }

    /// <summary>Random gates, and a target that holds, or fails on one input, with its value on every input.</summary>
    private sealed class RandomCircuit
    {
        private readonly Random _random;
        private readonly string[] _inputs;
        private readonly List<Signal> _signals = [];

        public RandomCircuit(int seed)
        {
            _random = new Random(seed);
            _inputs = Schematic.Inputs("x", _random.Next(1, 8));
            _signals.AddRange(_inputs.Select((name, i) => Make(name, row => (row >> i) & 1)));
            for (int gates = _random.Next(1, 30); gates > 0; gates--)
            {
                AddGate();
            }

            Signal a = Pick();
            Signal b = Pick();
            Signal c = _signals[^1];
            Signal sum = Make($"{a.Text}*{b.Text} + 2*{c.Text}", row => a[row] * b[row] + 2 * c[row]);
            Values = new int[sum.Values.Length];
            Values[_random.Next(Values.Length)] = _random.Next(2) * _random.Next(1, 9);
            Target = $"{sum.Text} - ({Interpolate(row => sum[row] - Values[row])})";
        }

        public Schematic Schematic { get; } = new();

        public string Target { get; }

        public int[] Values { get; }

        private Signal Make(string text, Func<int, int> value) =>
            new(text, [.. Enumerable.Range(0, 1 << _inputs.Length).Select(value)]);

        private void Add(string formula, Func<int, int> value) => _signals.Add(Make(Schematic.Wire(formula), value));

        private Signal Pick()
        {
            // Mostly recent ones, so that the circuit is deep.
            Signal signal = _signals[Math.Max(_random.Next(_signals.Count), _random.Next(_signals.Count))];
            return _random.Next(3) == 0 ? Make(Schematic.Not(signal.Text), row => 1 - signal[row]) : signal;
        }

        private void AddGate()
        {
            Signal a = Pick();
            Signal b = Pick();
            Signal c = Pick();
            switch (_random.Next(9))
            {
                case 0:
                    Add(a.Text, row => a[row]);
                    break;
                case 1:
                    Add($"{a.Text} + {b.Text} - {a.Text}*{b.Text}", row => a[row] | b[row]);
                    break;
                case 2:
                    Add($"({a.Text} - {b.Text})^2", row => a[row] ^ b[row]);
                    break;
                case 3:
                    Add($"{c.Text} + {a.Text}*({b.Text} - {c.Text})", row => a[row] == 1 ? b[row] : c[row]);
                    break;
                case 4:
                    AddFullAdder(a, b, c);
                    break;
                case 5:
                    string word = Schematic.Wire($"{a.Text} + {b.Text}");
                    Add($"{word}*(2 - {word})", row => a[row] ^ b[row]);
                    break;
                case 6:
                    Add(string.Join("*", _inputs.Append(a.Text)), row => row + 1 == a.Values.Length ? a[row] : 0);
                    break;
                default:
                    Add($"{a.Text}*{b.Text}", row => a[row] & b[row]);
                    break;
            }
        }

        private void AddFullAdder(Signal a, Signal b, Signal c)
        {
            string half = Schematic.Xor(a.Text, b.Text);
            string both = Schematic.And(a.Text, b.Text);
            _signals.Add(Make(Schematic.Xor(half, c.Text), row => a[row] ^ b[row] ^ c[row]));
            Add($"{both} + {half}*{c.Text}", row => (a[row] + b[row] + c[row]) / 2);
        }

        private string Interpolate(Func<int, int> value)
        {
            string Literal(int row, int i) => ((row >> i) & 1) == 1 ? _inputs[i] : Schematic.Not(_inputs[i]);
            string Term(int row) => $"({value(row)})*{string.Join("*", _inputs.Select((_, i) => Literal(row, i)))}";
            return string.Join(" + ", Enumerable.Range(0, 1 << _inputs.Length).Select(Term));
        }
    }

    private sealed record Signal(string Text, int[] Values)
    {
        public int this[int row] => Values[row];
    }
}
