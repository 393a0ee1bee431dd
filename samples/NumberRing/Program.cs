// In Z[√-5], 6 = 2·3 = (1 + √-5)(1 - √-5) in two ways. Ideals mend that, but they need not be principal.
using Kronecker;
using static Zs;

var two = Zs.Ideal(2, 1 + s);
Console.WriteLine($"(2, 1 + s)² = (2): {two.Pow(2) == Zs.Ideal(2)}");
Console.WriteLine($"(2, 1 + s)·(3, 1 + s) = (1 + s): {two * Zs.Ideal(3, 1 + s) == Zs.Ideal(1 + s)}");

// A single generator would have the ideal's norm, and m² + 5n² is that small only for tiny m and n.
var norm = NumberField.Create("Q[s]/(s^2 + 5)").PrimesAbove(2).Single().Norm;
var smallPrincipalIdeals =
    from m in Enumerable.Range(-2, 5)
    from n in Enumerable.Range(-2, 5)
    select Zs.Ideal(m + n * s);
bool principal = smallPrincipalIdeals.Contains(two);
Console.WriteLine($"(2, 1 + s) has norm {norm}, and is principal: {principal}");

// Two generators with no gcd need two relations, where a principal ideal's would need one.
Console.WriteLine($"Its relations: {two.Syzygies()}");
Console.WriteLine(Zs.Ideal(2 * x + 1 + s, 3 * x).Membership(3 + 3 * s));

[PolynomialRing("Z[s]/(s^2 + 5)", "x")]
internal partial class Zs;
