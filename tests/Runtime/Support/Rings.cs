namespace Kronecker.Tests;

[PolynomialRing("Z", "x,y,z")]
internal sealed partial class Zxyz;
