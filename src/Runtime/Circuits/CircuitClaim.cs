namespace Kronecker.Circuits;

/// <summary>The claim that a polynomial is zero on every input of a circuit.</summary>
/// <param name="Netlist">The circuit.</param>
/// <param name="Target">The polynomial, as it was given.</param>
/// <param name="InWires">The same in wires alone.</param>
internal sealed record CircuitClaim(Netlist Netlist, TermList Target, TermList InWires)
{
    /// <summary>The claim; null if the target depends on something that is not made from bits.</summary>
    public static CircuitClaim? Of(Netlist netlist, TermList target, Budget budget) =>
        netlist.InWires(target, budget) is { } inWires ? new CircuitClaim(netlist, target, inWires) : null;

    /// <summary>
    /// A modulus that gives the same verdict as the ring's, and is a power of 2 if one will do. A value that is smaller
    /// than a number is zero if it is zero modulo that, and there the carries that a circuit drops vanish.
    /// </summary>
    public BigInteger ModulusForVerdict()
    {
        BigInteger highest = 0;
        BigInteger lowest = 0;
        for (int term = 0; term < InWires.Count; term++)
        {
            BigInteger coefficient = InWires.Coefficient(term);
            bool isConstant = InWires.Monomial(term).IsEmpty;
            highest += isConstant || coefficient.Sign > 0 ? coefficient : 0;
            lowest += isConstant || coefficient.Sign < 0 ? coefficient : 0;
        }

        long bits = BigInteger.Max(highest, -lowest).BitLength();
        BigInteger power = BigInteger.One << (int)Math.Max(1, bits);
        return Netlist.Modulus.IsZero || power <= Netlist.Modulus ? power : Netlist.Modulus;
    }
}
