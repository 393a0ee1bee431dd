namespace Kronecker.Tool;

/// <summary>The conjunction of two literals. Literal 2w is wire w, and 2w + 1 is its negation.</summary>
internal readonly record struct Gate(int Left, int Right);

/// <summary>An and-inverter graph. Wire 0 is false; then come the inputs, and each gate after those it reads.</summary>
internal sealed record Aig(int InputCount, Gate[] Gates, int[] Outputs)
{
    /// <summary>The cases that are simulated at once, one in each bit of a word.</summary>
    public const int Lanes = 64;

    public string?[] InputNames { get; } = new string?[InputCount];

    public string?[] OutputNames { get; } = new string?[Outputs.Length];

    public ulong[] Simulate(ulong[] inputs)
    {
        ulong[] wires = new ulong[1 + InputCount + Gates.Length];
        ulong ValueOf(int literal) => literal % 2 == 0 ? wires[literal / 2] : ~wires[literal / 2];

        inputs.CopyTo(wires, 1);
        for (int i = 0; i < Gates.Length; i++)
        {
            wires[1 + InputCount + i] = ValueOf(Gates[i].Left) & ValueOf(Gates[i].Right);
        }

        return Array.ConvertAll(Outputs, ValueOf);
    }
}
