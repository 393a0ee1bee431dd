using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>The cuts of the wires that are in use. Those of a gate are the unions of one cut for each input.</summary>
internal sealed class CutTable
{
    /// <summary>Real gates have about five. This bounds the work on others.</summary>
    private const int MaxCutsOfWire = 24;

    private readonly int[] _starts;
    private Cut[] _cuts;
    private int _count;

    public CutTable(Netlist netlist, int[] uses, Budget budget)
    {
        _starts = new int[uses.Length + 1];
        _cuts = new Cut[4 * uses.Length];
        for (int wire = 0; wire < uses.Length; wire++)
        {
            if (uses[wire] > 0)
            {
                AddCuts(wire, netlist.Gates[wire], budget);
            }

            _starts[wire + 1] = _count;
        }
    }

    /// <summary>The cuts of a wire. The first is the wire itself.</summary>
    public ReadOnlySpan<Cut> this[int wire] => _cuts.AsSpan(_starts[wire], _starts[wire + 1] - _starts[wire]);

    [MethodImpl(Jit.Optimize)]
    private void AddCuts(int wire, Gate gate, Budget budget)
    {
        Arrays.Reserve(ref _cuts, _count + MaxCutsOfWire);
        _cuts[_count++] = Cut.Of(wire);
        if (gate.Inputs.Length is not (2 or 3))
        {
            return;
        }

        ReadOnlySpan<Cut> firsts = this[gate.Inputs[0]];
        ReadOnlySpan<Cut> seconds = this[gate.Inputs[1]];
        ReadOnlySpan<Cut> thirds = gate.Inputs.Length == 3 ? this[gate.Inputs[2]] : [Cut.Empty];
        budget.Spend(firsts.Length * seconds.Length * thirds.Length);
        foreach (ref readonly Cut a in firsts)
        {
            foreach (ref readonly Cut b in seconds)
            {
                if (!a.TryJoin(b, out Cut both))
                {
                    continue;
                }

                foreach (ref readonly Cut c in thirds)
                {
                    if (both.TryJoin(c, out Cut all) && IsWanted(wire, all))
                    {
                        _cuts[_count++] = all.WithTable(
                            TruthTable.Apply(gate.Table, a.TableOver(all), b.TableOver(all), c.TableOver(all)));
                    }
                }
            }
        }
    }

    /// <summary>Whether the wire has room for the cut, and has none with the same leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWanted(int wire, in Cut cut)
    {
        for (int i = _starts[wire]; i < _count; i++)
        {
            if (_cuts[i].Key == cut.Key)
            {
                return false;
            }
        }

        return _count - _starts[wire] < MaxCutsOfWire;
    }
}
