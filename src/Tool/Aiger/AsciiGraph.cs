namespace Kronecker.Tool;

/// <summary>
/// Reads the body of an ASCII file, whose wires may have any numbers and come in any order, and numbers them anew.
/// </summary>
internal sealed class AsciiGraph(AigerHeader header, AigerCursor cursor)
{
    private readonly Dictionary<int, Written> _gates = [];
    private readonly Dictionary<int, int> _newWires = new() { [0] = 0 };
    private readonly List<Gate> _sorted = [];

    public Aig Read()
    {
        for (int i = 0; i < header.Inputs; i++)
        {
            _newWires.Add(NewWire(cursor.Literals(count: 1, header.MaxLiteral, $"input {i}")[0]), 1 + i);
        }

        List<(int Literal, int Line)> outputs = [];
        for (int i = 0; i < header.Outputs; i++)
        {
            outputs.Add((cursor.Literals(count: 1, header.MaxLiteral, $"output {i}")[0], cursor.Line));
        }

        List<int> wires = [];
        for (int i = 0; i < header.Gates; i++)
        {
            int[] literals = cursor.Literals(count: 3, header.MaxLiteral, $"gate {i}");
            wires.Add(NewWire(literals[0]));
            _gates.Add(wires[i], new Written(literals[1], literals[2], cursor.Line));
        }

        wires.ForEach(Place);
        int[] renumbered = [.. outputs.Select(output => Renumber(output.Literal, output.Line))];
        return new Aig(header.Inputs, [.. _sorted], renumbered);
    }

    private int NewWire(int literal)
    {
        if (literal < 2 || literal % 2 != 0)
        {
            throw cursor.Error($"An input or a gate needs an even literal above 0, not {literal}.");
        }

        if (_newWires.ContainsKey(literal / 2) || _gates.ContainsKey(literal / 2))
        {
            throw cursor.Error($"Literal {literal} is defined twice.");
        }

        return literal / 2;
    }

    /// <summary>Numbers a gate after those that it reads. A chain may be too long for recursion.</summary>
    private void Place(int start)
    {
        Stack<int> path = new([start]);
        HashSet<int> entered = [start];
        while (IsWaiting(start))
        {
            Written gate = _gates[path.Peek()];
            int next = IsWaiting(gate.Left / 2) ? gate.Left / 2 : gate.Right / 2;
            if (!IsWaiting(next))
            {
                _sorted.Add(new Gate(Renumber(gate.Left, gate.Line), Renumber(gate.Right, gate.Line)));
                _newWires.Add(path.Pop(), header.Inputs + _sorted.Count);
            }
            else if (entered.Add(next))
            {
                path.Push(next);
            }
            else
            {
                throw cursor.ErrorOn(gate.Line, "This gate is part of a cycle.");
            }
        }
    }

    private bool IsWaiting(int wire) => _gates.ContainsKey(wire) && !_newWires.ContainsKey(wire);

    private int Renumber(int literal, int line) => _newWires.TryGetValue(literal / 2, out int wire)
        ? 2 * wire + literal % 2
        : throw cursor.ErrorOn(line, $"No input or gate defines literal {literal}.");

    private sealed record Written(int Left, int Right, int Line);
}
