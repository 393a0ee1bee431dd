// Verifies an n-bit multiplier from its gates, and finds two numbers that one with a faulty gate gets wrong.
// Each input w has w² = w, each gate is an equation, and the circuit is right if its specification lies in their ideal.
using Kronecker;
using Multiplier;
using static Adder;

// The building block has a fixed size, so its ring is typed.
var adder = Adder.Ideal(
    p * p - p,
    q * q - q,
    r * r - r,
    half - (p + q - 2 * p * q),
    sum - (half + r - 2 * half * r),
    carry - (p * q + half * r));
Console.WriteLine($"A full adder adds: {adder.Contains(2 * carry + sum - (p + q + r))}");

// The number of wires depends on n, so the multiplier's ring is made at run time.
int bits = 16;
if (args is [string text] && int.TryParse(text, out int given) && given > 1)
{
    bits = given;
}

foreach (bool faulty in (bool[])[false, true])
{
    Circuit circuit = new(bits, faulty);
    var ring = PolynomialRing.Create("Z", circuit.Variables);
    var gates = ring.Ideal(circuit.Equations.Select(ring.Parse));
    Polynomial claim = ring.Parse(circuit.Specification);
    Console.Write($"{bits} bits, {ring.Variables.Count} wires, {(faulty ? "one faulty gate" : "as designed")}: ");

    Certificate proof = gates.Prove(claim);
    if (proof.IsMember)
    {
        Console.WriteLine($"it multiplies, and the proof is {proof.Verify()}");
        continue;
    }

    Rational[] wires = [.. gates.Membership(claim).Counterexample!];
    Rational a = ring.Parse(circuit.Factors.A).Evaluate(wires);
    Rational b = ring.Parse(circuit.Factors.B).Evaluate(wires);
    Console.WriteLine($"it does not multiply {a} by {b}");
}

[PolynomialRing("Z", "p,q,r,half,sum,carry")]
internal partial class Adder;
