// Verifies an n-bit multiplier from its gates, and rejects one with a faulty gate.
// Each wire w has w² = w, each gate is an equation, and the circuit is right if its specification lies in their ideal.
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
    var ring = PolynomialRing.Create("Z", circuit.Variables, MonomialOrder.Lex);
    var gates = ring.Ideal(circuit.Equations.Select(ring.Parse));
    var answer = gates.Membership(ring.Parse(circuit.Specification));

    string design = faulty ? "one faulty gate" : "as designed";
    string verdict = answer.IsMember
        ? $"it multiplies, and the proof is {answer.Certify().Verify()}"
        : "it does not multiply";
    Console.WriteLine($"{bits} bits, {ring.Variables.Count} wires, {design}: {verdict}");
}

[PolynomialRing("Z", "carry,sum,half,p,q,r", Order = MonomialOrder.Lex)]
internal partial class Adder;
