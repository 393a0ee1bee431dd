namespace Kronecker.Tool;

/// <summary>
/// That a circuit multiplies, as a question of membership. The ring's variables are the wires, in order.
/// </summary>
internal sealed record Statement(Ideal<Polynomial> Gates, Polynomial Claim)
{
    public static Statement Of(Aig circuit, Layout layout, CancellationToken token)
    {
        string[] names = NamesOf(circuit, layout);
        var ring = PolynomialRing.Create($"Z/2^{layout.Product.Length}", string.Join(",", names));
        Polynomial[] wires = [ring.Zero, .. names.Select(ring.Variable)];
        Polynomial Literal(int literal) => literal % 2 == 0 ? wires[literal / 2] : 1 - wires[literal / 2];

        List<Polynomial> generators = [.. wires[1..(1 + circuit.InputCount)].Select(input => input * input - input)];
        foreach (Gate gate in circuit.Gates)
        {
            token.ThrowIfCancellationRequested();
            generators.Add(wires[1 + generators.Count] - Literal(gate.Left) * Literal(gate.Right));
        }

        Polynomial a = Word([.. layout.A.Select(input => wires[1 + input])], layout.IsSigned);
        Polynomial b = Word([.. layout.B.Select(input => wires[1 + input])], layout.IsSigned);

        // Modulo 2 to its width, the sign of a word's top bit makes no difference.
        Polynomial[] outputs = [.. layout.Product.Select(output => Literal(circuit.Outputs[output]))];
        Polynomial product = Word(outputs, isSigned: false);
        return new Statement(ring.Ideal(generators), product - a * b);
    }

    private static string[] NamesOf(Aig circuit, Layout layout)
    {
        string[] names = [.. new string[circuit.InputCount], .. circuit.Gates.Select((_, gate) => $"g{gate}")];
        foreach ((int bit, int input) in layout.A.Index())
        {
            names[input] = $"a{bit}";
        }

        foreach ((int bit, int input) in layout.B.Index())
        {
            names[input] = $"b{bit}";
        }

        return names;
    }

    private static Polynomial Word(Polynomial[] bits, bool isSigned)
    {
        int Sign(int bit) => isSigned && bit == bits.Length - 1 ? -1 : 1;
        BigInteger Weight(int bit) => Sign(bit) * (BigInteger.One << bit);
        return bits.Select((wire, bit) => Weight(bit) * wire).Sum();
    }
}
