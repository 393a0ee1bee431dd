// Fano's axiom says that the three diagonal points of a quadrangle are not collinear. In which characteristics is it
// true? Put three corners at (0, 0), (1, 0) and (0, 1), and the fourth at (u, v), on none of their three lines.
using Kronecker;
using static Plane;

Point a = new(0, 0, 1);
Point b = new(1, 0, 1);
Point c = new(0, 1, 1);
Point d = new(u, v, 1);
Plane generalPosition = Volume(a, b, d) * Volume(a, c, d) * Volume(b, c, d) * t - 1;
Plane collinear = Volume(Meet(a, b, c, d), Meet(a, c, b, d), Meet(a, d, b, c));

// The axiom holds where these equations have no solution, that is, where 1 is in their ideal.
var counterexamples = Plane.Ideal(generalPosition, collinear);
var multiplier = counterexamples.Multiplier(1);
Console.WriteLine($"The axiom holds in every characteristic that does not divide {multiplier}.");
Console.WriteLine($"Over Z: {counterexamples.Bezout()}");
Console.WriteLine($"In characteristic 2 the diagonal points are always collinear: {((EvenPlane)collinear).IsZero}");

// In homogeneous coordinates the cross product both joins points and meets lines.
static Point Cross(Point p, Point q) => new(
    p[1] * q[2] - p[2] * q[1],
    p[2] * q[0] - p[0] * q[2],
    p[0] * q[1] - p[1] * q[0]);

static Point Meet(Point p, Point q, Point r, Point s) => Cross(Cross(p, q), Cross(r, s));

// The triple product, which is zero when the three points are collinear.
static Plane Volume(Point p, Point q, Point r)
{
    Point line = Cross(p, q);
    return line[0] * r[0] + line[1] * r[1] + line[2] * r[2];
}

[PolynomialRing("Z", "t,u,v")]
internal partial class Plane;

[PolynomialRing("GF(2)", "t,u,v")]
internal partial class EvenPlane;

[FreeModule(typeof(Plane), 3)]
internal partial class Point;
