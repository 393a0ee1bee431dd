namespace Kronecker.Circuits;

/// <summary>What drives one wire, which is a variable whose only values are 0 and 1.</summary>
/// <param name="Variable">The ring's variable.</param>
/// <param name="Inputs">Earlier wires, ascending.</param>
/// <param name="Table">The function of those, unless the gate is wide.</param>
internal sealed record Gate(int Variable, int[] Inputs, ulong Table)
{
    /// <summary>Whether the wire is an input of the circuit, which nothing drives.</summary>
    public bool IsFree { get; init; }

    /// <summary>The function, if it has too many inputs for a table.</summary>
    public Formula? Wide { get; init; }

    /// <summary>What a buffer, an inverter or a constant gate stands for. Other gates read that in its place.</summary>
    public Literal? Alias { get; init; }

    public Formula ToFormula() => Wide ?? Formula.OfTable(Inputs, Table);

    /// <summary>The gate's 64 values, given those of all earlier wires.</summary>
    public ulong Pattern(ulong[] patterns)
    {
        if (Wide is not null)
        {
            return Wide.Pattern(patterns);
        }

        Span<ulong> inputs = stackalloc ulong[TruthTable.MaxInputs];
        for (int i = 0; i < Inputs.Length; i++)
        {
            inputs[i] = patterns[Inputs[i]];
        }

        return TruthTable.Apply(Table, inputs[..Inputs.Length]);
    }
}
