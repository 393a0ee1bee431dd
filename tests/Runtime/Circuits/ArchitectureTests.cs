namespace Kronecker.Tests;

public class ArchitectureTests
{
    // Far less than any basis of these would take.
    private static readonly SolverOptions Little = new() { MaxSteps = 60_000_000 };

    [Theory]
    [InlineData(Adder.Ripple, true)]
    [InlineData(Adder.Ripple, false)]
    [InlineData(Adder.KoggeStone, true)]
    [InlineData(Adder.KoggeStone, false)]
    [InlineData(Adder.Sklansky, true)]
    [InlineData(Adder.CarrySelect, false)]
    public void A_multiplier_is_proved_in_any_order(Adder adder, bool hasOnlyAnds)
    {
        Schematic circuit = new() { HasOnlyAnds = hasOnlyAnds };
        string claim = circuit.Multiplier(bits: 17, adder);
        Ideal<Polynomial> ideal = circuit.Ideal("Z/2^34", seed: (int)adder);

        Certificate proof = ideal.Prove(ideal.Ring.Parse(claim), Little);

        Assert.Equal((true, "valid"), (proof.IsMember, proof.Verify(Little).ToString()));
    }

    [Fact]
    public void A_wide_look_ahead_adder_costs_little_more_than_reading_it()
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string claim = circuit.Multiplier(bits: 32, Adder.KoggeStone);
        Ideal<Polynomial> ideal = circuit.Ideal("Z/2^64");

        Assert.True(ideal.Contains(ideal.Ring.Parse(claim), new SolverOptions { MaxSteps = 12_000_000 }));
    }

    [Theory]
    [InlineData("Z")]
    [InlineData("Q")]
    [InlineData("Z/2^64")]
    [InlineData("GF(2^61 - 1)")]
    public void Dropped_carries_do_not_hinder_the_verdict_over_a_larger_ring(string coefficients)
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string claim = circuit.Multiplier(bits: 17, Adder.KoggeStone);
        Ideal<Polynomial> ideal = circuit.Ideal(coefficients);

        Assert.True(ideal.Contains(ideal.Ring.Parse(claim), Little));
    }

    [Theory]
    [InlineData("Z/2^40", true)]
    [InlineData("Z", false)]
    public void An_adder_that_drops_its_carry_adds_only_modulo_its_range(string coefficients, bool adds)
    {
        Schematic circuit = new();
        string[] x = circuit.Inputs("x", 40);
        string[] y = circuit.Inputs("y", 40);
        string[] sum = circuit.Add(x, y, Adder.KoggeStone);
        Ideal<Polynomial> ideal = circuit.Ideal(coefficients);
        string claim = $"{Schematic.Number(sum)} - {Schematic.Number(x)} - {Schematic.Number(y)}";

        Assert.Equal(adds, ideal.Contains(ideal.Ring.Parse(claim), Little));
    }

    [Fact]
    public void Two_adders_agree_in_their_top_bit()
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string[] x = circuit.Inputs("x", 40);
        string[] y = circuit.Inputs("y", 40);
        string differ = circuit.Xor(circuit.Add(x, y, Adder.Ripple)[^1], circuit.Add(x, y, Adder.Sklansky)[^1]);
        Ideal<Polynomial> ideal = circuit.Ideal("Z");

        Certificate proof = ideal.Prove(ideal.Ring.Parse(differ), Little);

        Assert.Equal((true, "valid"), (proof.IsMember, proof.Verify().ToString()));
    }

    [Fact]
    public void A_fault_on_one_input_in_billions_is_found()
    {
        Schematic circuit = new();
        string claim = circuit.Multiplier(bits: 17, Adder.KoggeStone);
        string rare = Enumerable.Range(0, 17)
            .Select(i => circuit.And($"a{i}", Schematic.Not($"b{i}")))
            .Aggregate(circuit.And);
        Ideal<Polynomial> ideal = circuit.Ideal("Z/2^34");
        Polynomial target = ideal.Ring.Parse($"{claim} + 8*{rare}");

        Rational[] point = [.. ideal.Membership(target, Little).Counterexample!];

        Assert.Equal(8, target.Evaluate(point));
        Assert.All(ideal.Generators, generator => Assert.Equal(0, generator.Evaluate(point)));
    }

    [Fact]
    public void Words_and_carries_that_are_sums_are_seen_through()
    {
        Schematic circuit = new();
        string[] x = circuit.Inputs("x", 40);
        string[] y = circuit.Inputs("y", 40);
        List<string> bits = [];
        string carry = "0";
        foreach ((string p, string q) in x.Zip(y))
        {
            string half = circuit.Xor(p, q);
            bits.Add(circuit.Xor(half, carry));
            carry = circuit.Wire($"{circuit.And(p, q)} + {half}*{carry}");
        }

        string total = circuit.Wire(Schematic.Number([.. bits, carry]));
        string claim = $"{total} - {circuit.Wire(Schematic.Number(x))} - {circuit.Wire(Schematic.Number(y))}";
        Ideal<Polynomial> ideal = circuit.Ideal("Z");

        Certificate proof = ideal.Prove(ideal.Ring.Parse(claim), Little);

        Assert.Equal((true, "valid"), (proof.IsMember, proof.Verify().ToString()));
    }

    [Theory]
    [InlineData("a0*b0", true)]
    [InlineData("a0", false)]
    public void Rewriting_gives_way_where_a_constraint_matters(string target, bool isMember)
    {
        Schematic circuit = new();
        string[] a = circuit.Inputs("a", 2);
        string[] b = circuit.Inputs("b", 2);
        circuit.Constrain($"{circuit.Xor(a[0], b[0])} - 1");
        Ideal<Polynomial> ideal = circuit.Ideal("Z");

        Certificate proof = ideal.Prove(ideal.Ring.Parse(target));

        Assert.Equal((isMember, "valid"), (proof.IsMember, proof.Verify().ToString()));
    }

    [Fact]
    public void Flat_cofactors_need_no_lucky_order_where_every_wire_is_declared_a_bit()
    {
        Circuit circuit = new(12);
        var ring = PolynomialRing.Create("Z", circuit.Variables);
        IEnumerable<string> bits = ring.Variables.Select(wire => $"{wire}^2 - {wire}");
        Ideal<Polynomial> ideal = ring.Ideal(circuit.Equations.Concat(bits).Select(ring.Parse));
        Polynomial claim = ring.Parse(circuit.Specification);

        Assert.Equal(claim, Combination.Of(ring, ideal.Membership(claim, Little).Cofactors, ideal.Generators));
    }

    [Fact]
    public void Flat_cofactors_that_would_be_huge_are_refused_with_advice()
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string claim = circuit.Multiplier(bits: 8, Adder.Ripple);
        Ideal<Polynomial> ideal = circuit.Ideal("Z/2^16");

        var refusal = Assert.Throws<LimitExceededException>(() => ideal.Membership(ideal.Ring.Parse(claim)));

        Assert.Equal(Limit.Expansion, refusal.Limit);
        Assert.Contains("Prove", refusal.Message);
    }

    [Fact]
    public void Compressors_that_share_no_gates_are_found_by_their_weights()
    {
        Schematic circuit = new() { HasOnlyAnds = true };
        string[][] rows = [.. "abcd".Select(stem => circuit.Inputs($"{stem}", 48))];
        List<string> sums = [];
        List<string> carries = ["0"];
        string passed = "0";
        foreach (string[] bit in Enumerable.Range(0, 48).Select(i => Array.ConvertAll(rows, row => row[i])))
        {
            string Parity() => circuit.Xor(circuit.Xor(bit[0], bit[1]), circuit.Xor(bit[2], bit[3]));
            sums.Add(circuit.Xor(Parity(), passed));
            carries.Add(circuit.Mux(Parity(), passed, bit[3]));
            passed = circuit.Mux(circuit.Xor(bit[0], bit[1]), bit[2], bit[0]);
        }

        string total = Schematic.Number(circuit.Add([.. sums], [.. carries.Take(48)], Adder.Sklansky));
        Ideal<Polynomial> ideal = circuit.Ideal("Z/2^48");
        Polynomial claim = ideal.Ring.Parse($"{total} - {string.Join(" - ", rows.Select(Schematic.Number))}");

        Certificate proof = ideal.Prove(claim, Little);

        Assert.Equal((true, "valid"), (proof.IsMember, proof.Verify().ToString()));
    }

    [Fact]
    public void A_word_that_is_too_large_to_expand_is_no_obstacle()
    {
        Ideal<Polynomial> ideal = Forcing.Ideal("Z", "a,b,s,t", "a^2 - a, b^2 - b, s - a - 2b - 1, t - s^2000000000");

        Assert.True(ideal.Contains(ideal.Ring.Parse("a*s - 2a - 2a*b"), Little));
    }

    [Fact]
    public void A_circuit_deeper_than_the_stack_is_proved()
    {
        Schematic circuit = new();
        string[] inputs = circuit.Inputs("a", 2);
        string end = Enumerable.Range(0, 6000).Aggregate(inputs[0], (wire, _) => circuit.Xor(wire, inputs[1]));
        Ideal<Polynomial> ideal = circuit.Ideal("Z");
        Certificate? proof = null;

        Thread thread = new(() => proof = ideal.Prove(ideal.Ring.Parse($"{end}^2 - a0")), maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();

        Assert.Equal((true, "valid"), (proof!.IsMember, proof.Verify().ToString()));
    }
}
