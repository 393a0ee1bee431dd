namespace Kronecker.Circuits;

/// <summary>Flips a wire in one round of simulation, and follows the change up to the polynomial.</summary>
internal sealed class Probe(
    Netlist netlist, ClusterGraph graph, List<int>?[] readers, WirePolynomial polynomial, Budget budget)
{
    private readonly ulong[] _patterns = Simulation.RandomPatterns(netlist, budget);

    // The gates that a flip has yet to reach, and the wires that it has changed, with their patterns before it.
    private readonly Heap<EarliestFirst> _pending = new(default);
    private readonly bool[] _isPending = new bool[netlist.Gates.Count];
    private readonly List<(int Wire, ulong Before)> _changes = [];

    /// <summary>What turning the wire from 0 to 1 adds, if that is the same in every lane.</summary>
    public BigInteger? WeightOf(int wire)
    {
        Flip(wire);
        BigInteger? weight = CommonEffect(wire);
        _changes.ForEach(change => _patterns[change.Wire] = change.Before);
        _changes.Clear();
        return weight;
    }

    /// <summary>Gives the boundary of a region values of its own, and its gates those that follow.</summary>
    public void Scramble(Region region)
    {
        budget.Spend(4L * region.Wires.Count);
        region.Boundary.ForEach(wire => _patterns[wire] = RandomBits.Mix((ulong)wire + 1));
        region.Wires.ForEach(wire => _patterns[wire] = netlist.Gates[wire].Pattern(_patterns));
    }

    private void Flip(int wire)
    {
        Change(wire, ~_patterns[wire]);
        while (_pending.Count > 0)
        {
            budget.Spend(8);
            int next = _pending.Pop();
            _isPending[next] = false;
            ulong pattern = netlist.Gates[next].Pattern(_patterns);
            if (pattern != _patterns[next])
            {
                Change(next, pattern);
            }
        }
    }

    private void Change(int wire, ulong pattern)
    {
        _changes.Add((wire, _patterns[wire]));
        _patterns[wire] = pattern;
        foreach (int reader in readers[wire] ?? [])
        {
            if (!_isPending[reader] && !graph.ClusterOf(reader)!.IsDone)
            {
                _isPending[reader] = true;
                _pending.Push(reader);
            }
        }
    }

    private BigInteger? CommonEffect(int wire)
    {
        List<Effect> effects = [];
        foreach ((int changed, ulong before) in _changes)
        {
            // The terms in inputs alone are the specification's, and no effect of the circuit.
            if (changed < netlist.InputCount || polynomial.Occurrences(changed) == 0)
            {
                continue;
            }

            if (!polynomial.IsLinearIn(changed))
            {
                return null;
            }

            BigInteger coefficient = polynomial.QuotientBy(changed)[0].Coefficient;
            BigInteger weight = polynomial.IsFlipped(changed) ? -coefficient : coefficient;
            effects.Add(new Effect(weight, Rose: _patterns[changed] & ~before, Fell: before & ~_patterns[changed]));
        }

        BigInteger? common = null;
        ulong lanes = ulong.MaxValue;
        while (lanes != 0)
        {
            int lane = Integers.BitLength(lanes) - 1;
            (BigInteger added, ulong alike) = SumIn(lane, effects);
            BigInteger effect = polynomial.Reduced(TruthTable.ValueAt(_patterns[wire], lane) ? added : -added);
            if (common is not null && effect != common)
            {
                return null;
            }

            common = effect;
            lanes &= ~(alike & Matching(_patterns[wire], lane));
        }

        return common;
    }

    /// <summary>What the flip has added in one lane, and the lanes in which the same wires rose and fell.</summary>
    private (BigInteger Added, ulong Alike) SumIn(int lane, List<Effect> effects)
    {
        budget.Spend(4L * effects.Count);
        BigInteger added = 0;
        ulong alike = ulong.MaxValue;
        foreach ((BigInteger weight, ulong rose, ulong fell) in effects)
        {
            alike &= Matching(rose, lane) & Matching(fell, lane);
            if (TruthTable.ValueAt(rose | fell, lane))
            {
                added += TruthTable.ValueAt(rose, lane) ? weight : -weight;
            }
        }

        return (added, alike);
    }

    /// <summary>The lanes in which a pattern has the value that it has in this one.</summary>
    private static ulong Matching(ulong pattern, int lane) => TruthTable.ValueAt(pattern, lane) ? pattern : ~pattern;

    /// <summary>
    /// The coefficient of a wire of the polynomial, and the lanes in which the flip made it rise and fall.
    /// </summary>
    private readonly record struct Effect(BigInteger Weight, ulong Rose, ulong Fell);

    private readonly struct EarliestFirst : IComparer<int>
    {
        public int Compare(int x, int y) => y - x;
    }
}
