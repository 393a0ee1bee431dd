namespace Kronecker.Tests;

[PolynomialRing("Z", "x,y,z")]
internal sealed partial class Zxyz;

[FreeModule(typeof(Zxyz), 2)]
internal sealed partial class Pair;

[FreeModule(typeof(Zxyz), 3)]
internal sealed partial class Triple;

[PolynomialRing("GF(3329)", "x")]
internal sealed partial class Fx;

[QuotientRing(typeof(Fx), "x^256 + 1")]
internal sealed partial class Kyber;

[QuotientRing(typeof(Zxyz), "x^2 + y^2 - 1", "2z")]
internal sealed partial class Circle;
