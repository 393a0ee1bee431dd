using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// Runs a circuit on 64 inputs at a time, to find one on which a target is not zero. The inputs look random, but are
/// the same in every run.
/// </summary>
internal sealed class Simulation(CircuitClaim claim)
{
    private const int Lanes = 64;

    /// <summary>With at most this many inputs, the rounds go through them all.</summary>
    private const int FewInputs = 32;

    /// <summary>A word whose value would pass this many bits is not worked out.</summary>
    private const int MaxBits = 1 << 20;

    private readonly Netlist _netlist = claim.Netlist;
    private readonly ulong[] _patterns = new ulong[claim.Netlist.Gates.Count];

    private int _cleanRounds;

    /// <summary>The rounds that it takes to try every input, or else the most that there can be.</summary>
    public int Rounds =>
        IsExhaustive ? 1 << Math.Max(0, _netlist.InputCount - TruthTable.MaxInputs) : int.MaxValue;

    /// <summary>Whether every input has been tried, and the target was zero on all.</summary>
    public bool HasSeenAllVanish => IsExhaustive && _cleanRounds == Rounds;

    private bool IsExhaustive => _netlist.InputCount <= FewInputs;

    /// <summary>The values of every wire on 64 inputs that look random.</summary>
    public static ulong[] RandomPatterns(Netlist netlist, Budget budget)
    {
        ulong[] patterns = new ulong[netlist.Gates.Count];
        for (int input = 0; input < netlist.InputCount; input++)
        {
            patterns[input] = RandomPattern(round: 0, input);
        }

        Propagate(netlist, patterns, budget);
        return patterns;
    }

    /// <summary>A common zero of the generators at which the target is not zero, if this round finds one.</summary>
    public BigInteger[]? TryRound(int round, Budget budget)
    {
        for (int input = 0; input < _netlist.InputCount; input++)
        {
            _patterns[input] = IsExhaustive ? CountingPattern(round, input) : RandomPattern(round, input);
        }

        Propagate(_netlist, _patterns, budget);
        int lane = Array.FindIndex(TargetValues(budget), value => !Reduced(value).IsZero);
        if (lane < 0)
        {
            _cleanRounds++;
            return null;
        }

        return TryInput(input => TruthTable.ValueAt(_patterns[input], lane), budget);
    }

    /// <summary>The point that these inputs give, if the generators vanish there and the target does not.</summary>
    public BigInteger[]? TryInput(Predicate<int> isOne, Budget budget)
    {
        var point = new BigInteger[_netlist.Wiring.Bits.Length];
        for (int input = 0; input < _netlist.InputCount; input++)
        {
            point[_netlist.Gates[input].Variable] = isOne(input) ? 1 : 0;
        }

        foreach (Equation definition in _netlist.Wiring.Definitions)
        {
            if (Evaluate(_netlist.ValueOf(definition), point, budget) is not { } value)
            {
                return null;
            }

            point[definition.Variable] = value;
        }

        bool refutes = Evaluate(claim.Target, point, budget) is { IsZero: false }
            && Array.TrueForAll(_netlist.Generators, generator => Evaluate(generator, point, budget) == 0);
        return refutes ? point : null;
    }

    /// <summary>
    /// The lanes count through the first six inputs, and the rounds through the others. An odd stride, and a fixed
    /// pattern added to each, skip no input and make early rounds differ in all.
    /// </summary>
    private static ulong CountingPattern(int round, int input)
    {
        if (input < TruthTable.MaxInputs)
        {
            return TruthTable.OfInput(input);
        }

        const uint OddStride = 0x9E3779B9;
        uint count = OddStride * (uint)round;
        ulong fixedPattern = RandomBits.Mix((ulong)input);
        return TruthTable.ValueAt(count, input - TruthTable.MaxInputs) ? ~fixedPattern : fixedPattern;
    }

    /// <summary>
    /// Long carry chains need inputs that are mostly ones or mostly zeros, so the lanes run from even odds to 15 to 1.
    /// </summary>
    private static ulong RandomPattern(int round, int input)
    {
        ulong Draw(uint draw) => RandomBits.Mix(RandomBits.Mix(((ulong)round << 32) | (uint)input) + draw + 1);

        // In these lanes a 1 must survive a second draw, a third and a fourth; in the odd lanes the result is negated.
        ulong second = TruthTable.OfInput(4) | TruthTable.OfInput(5);
        ulong third = TruthTable.OfInput(5);
        ulong fourth = TruthTable.OfInput(4) & TruthTable.OfInput(5);
        ulong ones = Draw(0) & (Draw(1) | ~second) & (Draw(2) | ~third) & (Draw(3) | ~fourth);
        return ones ^ TruthTable.OfInput(0);
    }

    private static void Propagate(Netlist netlist, ulong[] patterns, Budget budget)
    {
        for (int wire = netlist.InputCount; wire < patterns.Length; wire++)
        {
            budget.Spend(2);
            patterns[wire] = netlist.Gates[wire].Pattern(patterns);
        }
    }

    [MethodImpl(Jit.Optimize)]
    private BigInteger[] TargetValues(Budget budget)
    {
        var values = new BigInteger[Lanes];
        for (int term = 0; term < claim.InWires.Count; term++)
        {
            budget.Spend(Lanes);
            ulong holds = ulong.MaxValue;
            foreach (Power power in claim.InWires.Monomial(term))
            {
                holds &= _patterns[_netlist.WireOf(power.Variable)];
            }

            for (int lane = 0; lane < Lanes; lane++)
            {
                if (TruthTable.ValueAt(holds, lane))
                {
                    values[lane] += claim.InWires.Coefficient(term);
                }
            }
        }

        return values;
    }

    private BigInteger? Evaluate(TermList f, BigInteger[] point, Budget budget) =>
        PointValue.Of(f, point, _netlist.Modulus, MaxBits, budget);

    private BigInteger Reduced(BigInteger value) => _netlist.Modulus.IsZero ? value : value % _netlist.Modulus;
}
