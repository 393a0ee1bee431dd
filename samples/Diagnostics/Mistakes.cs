// Each marked line shows one diagnostic. Most of them offer a fix.
using System.Diagnostics;
using System.Numerics;
using Kronecker;
using static Diagnostics.Zxyz;

namespace Diagnostics;

[PolynomialRing("Z", "x,y,z", Gamma = 8)]
public partial class Zxyz;

[PolynomialRing("GF(6)", "t")] // KRN001
public partial class NoField;

[PolynomialRing("Z", "t,t")] // KRN002
public partial class Twice;

[PolynomialRing("Z", "t")]
public class NotPartial; // KRN003

[FreeModule(typeof(Zxyz), 0)] // KRN004
public partial class NoRank;

[PolynomialRing("Z", "t", Gamma = -2)] // KRN005
public partial class Negative;

[QuotientRing(typeof(string), "x^2 + 1")] // KRN006
public partial class NoRing;

[QuotientRing(typeof(Zxyz), "x", "x + 1")] // KRN007
public partial class Collapsed;

public static partial class Mistakes
{
    public static Zxyz Typo() => Parse("x^2 + Y"); // KRN010

    public static Zxyz Caret() => x ^ 2 + 1; // KRN011

    public static Zxyz Shifted() => (1 << 40) * x; // KRN012

    public static bool TooHigh() => Ideal(1 - 2 * x, 1024 * x).Contains(1); // KRN020

    public static bool TooHard() => Ideal(1 - 2 * x * y * z, BigInteger.Pow(2, 4000) * x).Contains(1); // KRN021

    public static bool Constant() => Ideal(4 * x * y).Contains(2 * x * y); // KRN022

    public static object Throws() => Ideal(4 * x * y).Require(2 * x * y); // KRN023

    public static bool Unknown(Zxyz f) => Ideal(x + 1, y).Contains(f); // KRN024

    [Ideal("1 - 2xyz", "2^4000 x")] // KRN025
    public static partial Ideal<Zxyz> Slow();

    [Prove]
    public static void Unproved(string s) => Debug.Assert(s.Length == 3); // KRN030

    [Prove]
    public static void Wraps(int a) => Debug.Assert(3 * a % 3 == 0); // KRN031

    [Prove]
    public static void Proved(int a) => Debug.Assert(3L * a % 3 == 0); // KRN032
}
