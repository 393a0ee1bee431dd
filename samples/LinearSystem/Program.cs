// Solves two equations in three unknowns over Z[x, y, z], and finds all solutions of the homogeneous system.
using Kronecker;
using static Zxyz;

var map = Triple.MapTo(new Pair(x, 2), new Pair(y, 3), new Pair(z, 0));

foreach (Pair target in (Pair[])[new(x + y, 5), new(x, 0), new(3 * x - 2 * y + z * z, 0)])
{
    Console.WriteLine($"A·y = {target}: {map.Solve(target)}");
}

foreach (Triple syzygy in map.Kernel().Generators)
{
    Console.WriteLine($"A·{syzygy} = {map.Apply(syzygy)}");
}

[PolynomialRing("Z", "x,y,z")]
internal partial class Zxyz;

[FreeModule(typeof(Zxyz), 2)]
internal partial class Pair;

[FreeModule(typeof(Zxyz), 3)]
internal partial class Triple;
