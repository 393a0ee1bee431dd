using Kronecker;
using static Zxyz;

var ideal = Zxyz.Ideal(1 - 2 * x, 1024 * x);
var answer = ideal.Membership(1); // warning KRN020: needs cofactors of degree 9; γ is 8
Console.WriteLine(answer); // 1 = (...)*(-2*x + 1) + (...)*(1024*x)

Console.WriteLine(Zxyz.Ideal(4 * x * y).Membership(2 * x * y));
// 2*x*y is not a member: it holds over Q and fails modulo 4

[PolynomialRing("Z", "x,y,z", Gamma = 8)]
internal partial class Zxyz;
