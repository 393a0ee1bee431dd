namespace Kronecker.NumberFields;

/// <summary>
/// The complex roots of a monic squarefree polynomial, in fixed point, each within a proved radius. The method is that of
/// Weierstrass, whose corrections also bound the error. Real roots come first, ascending, then one of each conjugate pair.
/// </summary>
internal sealed class ComplexRoots
{
    private const int GoodBits = 48;

    private readonly BigInteger[] _polynomial;
    private readonly object _gate = new();
    private readonly int[] _places;
    private Point[] _roots;
    private int _precision;

    // log₂ of the largest distance from a root to its approximation.
    private double _logRadius;

    public ComplexRoots(BigInteger[] polynomial)
    {
        int degree = polynomial.Length - 1;
        int size = 1 + (int)Enumerable.Range(0, degree).Max(i => polynomial[i].BitLength() / (degree - i));
        (_polynomial, _precision) = (polynomial, 40);
        _roots = [.. Enumerable.Range(0, degree).Select(i => 0.7 + 2 * Math.PI * i / degree).Select(angle =>
            new Point((BigInteger)(long)(Math.Cos(angle) * (1L << 40)) << size, (BigInteger)(long)(Math.Sin(angle) * (1L << 40)) << size))];
        Refine();

        // The discs are far apart, so one that meets the real axis holds its own root's conjugate.
        bool IsReal(int i) => _roots[i].Im.IsZero || BigInteger.Log(BigInteger.Abs(_roots[i].Im), 2) - _precision <= _logRadius;
        RealCount = Enumerable.Range(0, degree).Count(IsReal);
        _places = [.. Enumerable.Range(0, degree)
            .Where(i => IsReal(i) || _roots[i].Im.Sign > 0)
            .OrderBy(i =>
                (!IsReal(i), (_roots[i].Re + (BigInteger.One << (_precision - 34))) >> (_precision - 32), _roots[i].Im, _roots[i].Re))];
    }

    public int RealCount { get; }

    public int PlaceCount => _places.Length;

    /// <summary>The natural logarithm of |g(root)|, which must not be zero, from a value with a relative error below 2^-48.</summary>
    public double LogAbsolute(int place, BigInteger[] g)
    {
        lock (_gate)
        {
            for (; ; Refine())
            {
                Point root = _roots[_places[place]];
                double log = Evaluate(g, root).Log2() - (double)_precision * (g.Length - 1);
                double slope = g.Max(c => c.BitLength()) + 2 * Math.Log(g.Length, 2)
                    + g.Length * (1 + Math.Max(0, root.Log2() - _precision));
                if (slope + _logRadius < log - GoodBits)
                {
                    return log * Math.Log(2);
                }
            }
        }
    }

    /// <summary>g(z) exactly, scaled by the precision once for each degree.</summary>
    private Point Evaluate(BigInteger[] g, Point z) =>
        Enumerable.Range(0, g.Length).Aggregate(default(Point), (sum, i) => sum * z + new Point(g[^(i + 1)] << (_precision * i), 0));

    /// <summary>Doubles the precision, and iterates until the discs around the approximations are tiny and far apart.</summary>
    private void Refine()
    {
        for (int round = 0; ; round++)
        {
            if (round % (64 + 8 * _roots.Length) == 0)
            {
                _roots = Array.ConvertAll(_roots, root => new Point(root.Re << _precision, root.Im << _precision));
                _precision *= 2;
            }

            // Every root lies within n·|correction| of an approximation, and one in each such disc if they are disjoint.
            Point[] corrections = [.. _roots.Select(
                (z, i) => Evaluate(_polynomial, z) / _roots.Where((_, j) => j != i)
                    .Aggregate(new Point(1, 0), (product, other) => product * (z - other)))];
            double radius = Math.Max(1, corrections.Max(correction => correction.Log2())) + 1 + Math.Log(_roots.Length, 2);
            double gap = _roots.SelectMany((z, i) => _roots.Take(i).Select(other => (z - other).Log2()))
                .DefaultIfEmpty(double.MaxValue)
                .Min();
            if (radius < _precision / 4 && radius + 3 < gap)
            {
                _logRadius = radius - _precision;
                return;
            }

            // The nudge keeps approximations from coinciding, and from being trapped in a symmetric position.
            _roots = [.. _roots.Select((z, i) => z - corrections[i] + new Point(i, i + 1))];
        }
    }

    private readonly record struct Point(BigInteger Re, BigInteger Im)
    {
        public static Point operator +(Point a, Point b) => new(a.Re + b.Re, a.Im + b.Im);

        public static Point operator -(Point a, Point b) => new(a.Re - b.Re, a.Im - b.Im);

        public static Point operator *(Point a, Point b) => new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

        public static Point operator /(Point a, Point b)
        {
            (Point product, BigInteger norm) = (a * new Point(b.Re, -b.Im), BigInteger.Max(1, b.Re * b.Re + b.Im * b.Im));
            return new Point(product.Re / norm, product.Im / norm);
        }

        public double Log2() => BigInteger.Log(Re * Re + Im * Im, 2) / 2;
    }
}
