namespace Kronecker.Tests;

[PolynomialRing("Z", "x,y,z")]
internal sealed partial class Zxyz;

[FreeModule(typeof(Zxyz), 2)]
internal sealed partial class Pair;

[FreeModule(typeof(Zxyz), 3)]
internal sealed partial class Triple;
