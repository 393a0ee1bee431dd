namespace Kronecker.NumberFields;

/// <summary>
/// The complex roots of a monic squarefree polynomial, in fixed point, each within a proved radius. The method is that
/// of Weierstrass, whose corrections also bound the error. Real roots come first, ascending. Then come those above the
/// real axis, by real part and then by imaginary part.
/// </summary>
internal sealed class ComplexRoots
{
    private const int GoodBits = 48;
    private const int StartingBits = 40;

    /// <summary>In radians. It keeps the starting points from being symmetric about the real axis.</summary>
    private const double StartingAngle = 0.7;

    private readonly BigInteger[] _polynomial;
    private readonly object _gate = new();
    private readonly int[] _places;
    private Point[] _roots;
    private int _precision = StartingBits;

    // log₂ of the radius, in units of the last place.
    private int _radiusBits;

    public ComplexRoots(BigInteger[] polynomial)
    {
        _polynomial = polynomial;
        _roots = OnCircle(polynomial);
        Refine();

        // The discs are far apart, so one that meets the real axis holds its own root's conjugate.
        int[] all = Arrays.Indices(_roots.Length);
        int[] real = [.. all.Where(i => BigInteger.Abs(_roots[i].Im) <= Radius).OrderBy(i => _roots[i].Re)];
        int[] upper = Array.FindAll(all, i => _roots[i].Im > Radius);
        SettleRealParts(upper);
        Array.Sort(upper, CompareComplex);
        RealCount = real.Length;
        _places = [.. real, .. upper];
    }

    public int RealCount { get; }

    public int PlaceCount => _places.Length;

    /// <summary>No root is further than this from its approximation, and those are over eight radii apart.</summary>
    private BigInteger Radius => BigInteger.One << _radiusBits;

    /// <summary>
    /// The natural logarithm of |g(root)|, which must not be zero, from a value with a relative error below 2^-48.
    /// </summary>
    public double LogAbsolute(int place, BigInteger[] g)
    {
        lock (_gate)
        {
            while (true)
            {
                Point root = _roots[_places[place]];
                double log = Evaluate(g, root).Log2((long)_precision * (g.Length - 1));
                double slope = g.Max(c => c.BitLength()) + 2 * Math.Log(g.Length, 2)
                    + g.Length * (1 + Math.Max(0, root.Log2(_precision)));
                if (slope + _radiusBits - _precision < log - GoodBits)
                {
                    return log * Math.Log(2);
                }

                Refine();
            }
        }
    }

    /// <summary>Starting points, on a circle about as large as the largest root.</summary>
    private static Point[] OnCircle(BigInteger[] polynomial)
    {
        int degree = polynomial.Length - 1;
        int size = 1 + (int)Enumerable.Range(0, degree).Max(i => polynomial[i].BitLength() / (degree - i));
        BigInteger Scaled(double value) => (BigInteger)(long)(value * (1L << StartingBits)) << size;
        return [.. Enumerable.Range(0, degree)
            .Select(i => StartingAngle + 2 * Math.PI * i / degree)
            .Select(angle => new Point(Scaled(Math.Cos(angle)), Scaled(Math.Sin(angle))))];
    }

    private bool MayShareRealPart(int i, int j) => BigInteger.Abs(_roots[i].Re - _roots[j].Re) <= 2 * Radius;

    private int CompareComplex(int i, int j) =>
        MayShareRealPart(i, j) ? _roots[i].Im.CompareTo(_roots[j].Im) : _roots[i].Re.CompareTo(_roots[j].Re);

    /// <summary>Refines until those of the roots that may share a real part do share it.</summary>
    private void SettleRealParts(int[] roots)
    {
        HashSet<int> onMirror = [.. OnMirror(roots)];
        bool IsOpen(int i, int j) => MayShareRealPart(i, j) && !(onMirror.Contains(i) && onMirror.Contains(j));
        int? distinctSums = null;
        while (roots.Any(i => roots.Any(j => j < i && IsOpen(i, j))))
        {
            // No precision alone proves a tie. But once every value of a sum of two roots shows, none is left to hide.
            distinctSums ??= RootSums.CountDistinct(_polynomial);
            if (RootSums.CountApart(_roots, 16 * Radius) == distinctSums)
            {
                return;
            }

            Refine();
        }
    }

    /// <summary>
    /// If all roots are symmetric about a vertical line, those of these that lie on it. As with the real axis, a disc
    /// that meets the line holds its own root's mirror image. This settles the commonest ties at little cost.
    /// </summary>
    private int[] OnMirror(int[] roots)
    {
        // The line can only go through the mean of the roots.
        int degree = _roots.Length;
        BigInteger twiceMean = -2 * _polynomial[degree - 1] / degree;
        BigInteger At(BigInteger x) => Enumerable.Reverse(_polynomial).Aggregate((sum, c) => sum * x + c);
        if (Enumerable.Range(0, degree + 1).Any(x => At(x) != At(twiceMean - x)))
        {
            return [];
        }

        BigInteger line = twiceMean << (_precision - 1);
        return Array.FindAll(roots, i => BigInteger.Abs(_roots[i].Re - line) <= Radius);
    }

    /// <summary>g(z) exactly, scaled by the precision once for each degree.</summary>
    private Point Evaluate(BigInteger[] g, Point z)
    {
        Point sum = default;
        for (int i = 0; i < g.Length; i++)
        {
            sum = sum * z + new Point(g[^(i + 1)] << (_precision * i), 0);
        }

        return sum;
    }

    /// <summary>Doubles the precision, and iterates until the discs are tiny and far apart.</summary>
    private void Refine()
    {
        int patience = 64 + 8 * _roots.Length;
        AddPrecision(_precision);
        for (int round = 1; ; round++)
        {
            // Every root lies within n·|correction| of an approximation, and one in each such disc if they are
            // disjoint.
            Point[] corrections = [.. _roots.Select(Correction)];
            double largest = Math.Max(1, corrections.Max(correction => correction.Log2()));
            int radiusBits = (int)Math.Ceiling(largest + 1 + Math.Log(_roots.Length, 2));
            bool isTiny = radiusBits < _precision / 4;
            if (isTiny && radiusBits + 3 < LogOfLeastGap())
            {
                _radiusBits = radiusBits;
                return;
            }

            // The nudge keeps approximations from coinciding, and from being trapped in a symmetric position.
            _roots = [.. _roots.Select((z, i) => z - corrections[i] + new Point(i, i + 1))];
            if (isTiny)
            {
                AddPrecision(_precision);
            }
            else if (round % patience == 0)
            {
                // Near a cluster of roots a round gains about one bit, so doubling here would run far ahead.
                AddPrecision(patience);
            }
        }
    }

    private Point Correction(Point z, int index)
    {
        Point product = new(1, 0);
        foreach (Point other in _roots.Where((_, i) => i != index))
        {
            product *= z - other;
        }

        return Evaluate(_polynomial, z) / product;
    }

    private double LogOfLeastGap() => _roots
        .SelectMany((z, i) => _roots.Take(i).Select(other => (z - other).Log2()))
        .DefaultIfEmpty(double.MaxValue)
        .Min();

    private void AddPrecision(int bits)
    {
        _roots = Array.ConvertAll(_roots, root => new Point(root.Re << bits, root.Im << bits));
        _precision += bits;
    }
}
