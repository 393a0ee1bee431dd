// An arm has two links, 3 and 2 long. Which angles put its hand on a target? The unknowns are their cosines and sines.
using Kronecker;
using static Arm;

(Rational X, Rational Y)[] targets = [(3, 2), (-1, 4), (3, 4), (6, 0), (new Rational(1, 2), 0), (0, 0)];
foreach ((Rational x, Rational y) in targets)
{
    IReadOnlyList<RealSolution<Arm>> poses = Reaching(x, y).RealSolutions();
    string answer = poses.Count == 0 ? "out of reach" : string.Join(", or ", poses.Select(Describe));
    Console.WriteLine($"({x}, {y}): {answer}");
}

// At the edge of its reach the two poses become one, which counts twice. No rounding error can lose it.
Ideal<Arm> stretched = Reaching(3, 4);
Console.WriteLine($"Stretched: {stretched.Solutions().Single()}, with multiplicity {stretched.SolutionCount()}");

Rational hair = new(1, System.Numerics.BigInteger.Pow(10, 30));
Console.WriteLine($"Poses for a target 1e-30 nearer: {Reaching(5 - hair, 0).RealSolutions().Count}");
Console.WriteLine($"Poses for a target 1e-30 farther: {Reaching(5 + hair, 0).RealSolutions().Count}");

static Ideal<Arm> Reaching(Rational x, Rational y)
{
    // The elbow's angle is measured from the first link.
    Arm forearmX = c1 * c2 - s1 * s2;
    Arm forearmY = s1 * c2 + c1 * s2;
    return Arm.Ideal(
        3 * c1 + 2 * forearmX - x,
        3 * s1 + 2 * forearmY - y,
        c1 * c1 + s1 * s1 - 1,
        c2 * c2 + s2 * s2 - 1);
}

static string Describe(RealSolution<Arm> pose)
{
    double shoulder = double.RadiansToDegrees(Math.Atan2(pose[s1], pose[c1]));
    double elbow = double.RadiansToDegrees(Math.Atan2(pose[s2], pose[c2]));
    return FormattableString.Invariant($"shoulder {shoulder:0.0}°, elbow {elbow:0.0}°");
}

[PolynomialRing("Q", "c1,s1,c2,s2")]
internal partial class Arm;
