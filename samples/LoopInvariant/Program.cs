// Proves an invariant of a loop in wrapping 32-bit arithmetic, and exports the proof. The loop inverts an odd a:
//
//     uint x = 1, e = 1 - a;                 // invariant: a*x + e == 1
//     repeat five times { x *= 1 + e; e *= e; }
using Kronecker;
using static Word;

var invariant = a * x + e - 1;
Console.WriteLine($"It holds on entry: {invariant.Substitute(a, x: 1, e: 1 - a, k).IsZero}");

var preserved = Word.Ideal(invariant).Membership(invariant.Substitute(a, x: x * (1 + e), e: e * e, k));
Console.WriteLine($"One round preserves it: {preserved.IsMember}");

// At the end e is (1 - a)^32, and that is 0 only because a is odd and the arithmetic wraps.
foreach (int rounds in (int[])[4, 5])
{
    var atExit = Word.Ideal(invariant, a - (2 * k + 1), e - (1 - a).Pow(1 << rounds));
    Console.WriteLine($"After {rounds} rounds a*x == 1 follows: {atExit.Contains(a * x - 1)}");
}

Console.WriteLine(preserved.Certify().Export(ProofFormat.Lean));

[PolynomialRing("Z/2^32", "a,x,e,k")]
internal partial class Word;
