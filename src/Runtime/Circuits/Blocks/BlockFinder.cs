using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// Covers the gates that a target depends on with blocks, by what they compute and not by how they are drawn: full
/// adders first, then half adders, then exclusive ors, and last single gates.
/// </summary>
internal sealed class BlockFinder
{
    /// <summary>No sensible adder takes more gates, and a cut may lie far below its wire.</summary>
    private const int MaxGatesInBlock = 32;

    private readonly Netlist _netlist;
    private readonly Budget _budget;

    // By wire: the gates that read it, and one more if the target does.
    private readonly int[] _uses;
    private readonly Block?[] _owners;
    private readonly CutTable _cuts;

    // The wires that are carries, as chains through one list, by the key of their cut.
    private readonly Dictionary<long, int> _lastCarries = [];
    private readonly List<Carry> _carries = [];

    // The gates of the block that is being tried, and by wire how often they read it.
    private readonly List<int> _cone = [];
    private readonly int[] _innerUses;

    private BlockFinder(Netlist netlist, bool[] isInTarget, Budget budget)
    {
        _netlist = netlist;
        _budget = budget;
        _uses = CountUses(netlist, isInTarget);
        _owners = new Block?[_uses.Length];
        _innerUses = new int[_uses.Length];
        _cuts = new CutTable(netlist, _uses, budget);
    }

    /// <summary>By wire, the block that holds its gate; null for an input, or a wire that is not in use.</summary>
    public static Block?[] Cover(Netlist netlist, bool[] isInTarget, Budget budget)
    {
        BlockFinder finder = new(netlist, isInTarget, budget);
        finder.ListCarries();
        finder.ForEachUncovered(finder.TryFullAdder);
        finder.ForEachUncovered(finder.TryHalfAdder);
        finder.ForEachUncovered(finder.TryExclusiveOr);
        finder.ForEachUncovered(finder.TakeGate);
        return finder._owners;
    }

    private static int[] CountUses(Netlist netlist, bool[] isInTarget)
    {
        int[] uses = new int[netlist.Gates.Count];
        for (int wire = uses.Length - 1; wire >= 0; wire--)
        {
            uses[wire] += isInTarget[wire] ? 1 : 0;
            if (uses[wire] == 0)
            {
                continue;
            }

            foreach (int input in netlist.Gates[wire].Inputs)
            {
                uses[input]++;
            }
        }

        return uses;
    }

    private void ForEachUncovered(Action<int> visit)
    {
        for (int wire = _uses.Length - 1; wire >= _netlist.InputCount; wire--)
        {
            if (_uses[wire] > 0 && _owners[wire] is null)
            {
                _budget.Spend(4);
                visit(wire);
            }
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void ListCarries()
    {
        for (int wire = _netlist.InputCount; wire < _uses.Length; wire++)
        {
            foreach (Cut cut in _cuts[wire])
            {
                if (cut.IsCarry)
                {
                    int previous = _lastCarries.TryGetValue(cut.Key, out int last) ? last : Carry.None;
                    _lastCarries[cut.Key] = _carries.Count;
                    _carries.Add(new Carry(wire, cut.Table, previous));
                }
            }
        }
    }

    private void TryFullAdder(int sum) => TryAdder(sum, isFull: true);

    private void TryHalfAdder(int sum) => TryAdder(sum, isFull: false);

    [MethodImpl(Jit.Optimize)]
    private void TryAdder(int sum, bool isFull)
    {
        foreach (Cut cut in _cuts[sum])
        {
            if (!cut.IsSum || cut.HasThreeLeaves != isFull || !_lastCarries.TryGetValue(cut.Key, out int next))
            {
                continue;
            }

            while (next != Carry.None)
            {
                Carry carry = _carries[next];
                if (IsBlock([sum, carry.Wire], cut))
                {
                    Take(Block.OfAdder(cut.Leaves(), sum, cut.Table, carry.Wire, carry.Table));
                    return;
                }

                next = carry.Previous;
            }
        }
    }

    private void TryExclusiveOr(int wire)
    {
        foreach (Cut cut in _cuts[wire])
        {
            if (cut.IsSum && cut.HasTwoLeaves && IsBlock([wire], cut))
            {
                Take(Block.Of(wire, Formula.OfTable(cut.Leaves(), cut.Table)));
                return;
            }
        }
    }

    private void TakeGate(int wire) => _owners[wire] = Block.Of(wire, _netlist.Gates[wire].ToFormula());

    private void Take(Block block)
    {
        foreach (int wire in _cone)
        {
            _owners[wire] = block;
        }
    }

    /// <summary>
    /// Whether the gates between the outputs and the cut are free, and just the outputs feed anything else.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    private bool IsBlock(ReadOnlySpan<int> outputs, in Cut cut)
    {
        bool isBlock = TryFindCone(outputs, cut);
        _budget.Spend(4L * _cone.Count);
        for (int i = 0; i < _cone.Count; i++)
        {
            int wire = _cone[i];
            bool feedsOthers = _uses[wire] > _innerUses[wire];
            isBlock &= _owners[wire] is null && feedsOthers == (i < outputs.Length);
            _innerUses[wire] = 0;
        }

        return isBlock;
    }

    /// <summary>
    /// Lists the outputs, and then the other gates above the cut. Returns false if they are too many.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFindCone(ReadOnlySpan<int> outputs, in Cut cut)
    {
        _cone.Clear();
        foreach (int output in outputs)
        {
            _cone.Add(output);
        }

        for (int i = 0; i < _cone.Count; i++)
        {
            if (i == MaxGatesInBlock)
            {
                return false;
            }

            foreach (int input in _netlist.Gates[_cone[i]].Inputs)
            {
                if (cut.HasLeaf(input))
                {
                    continue;
                }

                if (_innerUses[input] == 0 && outputs.IndexOf(input) < 0)
                {
                    _cone.Add(input);
                }

                _innerUses[input]++;
            }
        }

        return true;
    }

    private readonly record struct Carry(int Wire, byte Table, int Previous)
    {
        public const int None = -1;
    }
}
