// The last example of Aschenbrenner's paper: 1 lies in (1 - pX, p^d·X), but only with cofactors of degree d - 1 or
// more. So over Z, unlike over a field, no bound on the cofactors can ignore the size of the coefficients.
using System.Numerics;
using Kronecker;
using static ZX;

const int P = 3;
SolverOptions classical = new() { Method = SolverMethod.Classical };

Console.WriteLine(Example(3).Bezout(classical).Account);
Console.WriteLine("\n d  least degree  classical      γ");
foreach (int d in (int[])[1, 2, 4, 8, 16, 32])
{
    int least = Example(d).LeastDegreeCofactors(1)!.Max(cofactor => cofactor.Degree);
    int reached = Example(d).Require(1, classical).Max(cofactor => cofactor.Degree);
    var gamma = DegreeBounds.Gamma(variables: 1, degree: 1, BigInteger.Pow(P, d));
    Console.WriteLine($"{d,2}  {least,12}  {reached,9}  {gamma,5}");
}

static Ideal<ZX> Example(int d) => ZX.Ideal(1 - P * X, BigInteger.Pow(P, d) * X);

[PolynomialRing("Z", "X")]
internal partial class ZX;
