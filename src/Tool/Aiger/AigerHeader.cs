namespace Kronecker.Tool;

/// <summary>The first line of an AIGER file, which is refused unless it tells of plain logic of a fair size.</summary>
internal sealed record AigerHeader(bool IsBinary, int MaxWire, int Inputs, int Outputs, int Gates)
{
    /// <summary>Each input and gate is a variable, and a ring has no more.</summary>
    public const int MaxWires = 100_000;

    public const int MaxPorts = 1024;

    public int MaxLiteral => (int)Math.Min(2L * MaxWire + 1, int.MaxValue);

    public static AigerHeader Read(AigerCursor cursor)
    {
        string line = cursor.NextLine() ?? throw cursor.Error("The file is empty.");
        if (line is not ['a', 'a' or 'i', 'g', ' ' or '\t', ..])
        {
            throw cursor.Error($"An AIGER file starts with 'aag' or 'aig', not {Phrases.Quote(line)}.");
        }

        int[] counts = cursor.Numbers(line[3..], "the header");
        if (counts is not [int maxWire, int inputs, int latches, int outputs, int gates, .. { Length: <= 4 } more])
        {
            throw cursor.Error("The header needs five numbers: the last wire, inputs, latches, outputs and gates.");
        }

        if (latches > 0)
        {
            throw cursor.Error($"The circuit has latches ({latches}), and only one without state can be proved.");
        }

        if (Array.Exists(more, count => count > 0))
        {
            throw cursor.Error("Bad states, constraints, justice and fairness are not supported.");
        }

        AigerHeader header = new(IsBinary: line[1] == 'i', maxWire, inputs, outputs, gates);
        header.Check(cursor);
        return header;
    }

    private void Check(AigerCursor cursor)
    {
        long wires = (long)Inputs + Gates;
        if (IsBinary ? MaxWire != wires : MaxWire < wires)
        {
            throw cursor.Error($"The header has {wires} inputs and gates, but gives {MaxWire} as the last wire.");
        }

        if (wires > MaxWires || Inputs > MaxPorts || Outputs > MaxPorts)
        {
            throw new TooLargeException($"{cursor.Place}: The limit is {MaxPorts} inputs, as many outputs, "
                + $"and {MaxWires} inputs and gates together.");
        }

        if (Inputs < 2 || Outputs == 0)
        {
            throw cursor.Error("A multiplier needs two inputs and an output at least.");
        }
    }
}
