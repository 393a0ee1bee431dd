namespace Kronecker.Solutions;

/// <summary>
/// Finds all complex roots of a square-free polynomial by Ehrlich and Aberth's iteration, at a precision that rises
/// until their discs are far apart. Doubles only steer it.
/// </summary>
internal sealed class Aberth
{
    private const int SpareBits = 64;
    private const int MantissaBits = 52;
    private const int MaxExponent = 400;

    /// <summary>Gaps of so many radii for each root make Newton's method converge at once.</summary>
    private const int GapPerRoot = 16;

    /// <summary>A turn by the golden angle, which spreads any number of points round a circle.</summary>
    private static readonly Complex Turn = new(-0.7373688780783197, 0.6754902942615238);

    private readonly Evaluator _f;
    private readonly Evaluator _derivative;
    private readonly Budget _budget;
    private Disc[] _points;

    private Aberth(Evaluator f, Budget budget)
    {
        _f = f;
        _derivative = f.Derivative();
        _budget = budget;
        _points = StartingPoints(f.Coefficients);
    }

    public static List<Root> RootsOf(Evaluator f, Budget budget)
    {
        Aberth search = new(f, budget);
        while (true)
        {
            if (search.Converge() is { } discs && search.AreApart(discs))
            {
                return [.. discs.Select(disc => new ComplexRoot(f, search._derivative, disc, disc))];
            }

            search._points = Array.ConvertAll(search._points, z => z.At(2 * z.Precision));
        }
    }

    /// <summary>Points on circles whose radii the upper hull of the coefficients' lengths gives (Bini, 1996).</summary>
    private static Disc[] StartingPoints(BigInteger[] f)
    {
        int degree = f.Length - 1;
        List<double> logarithms = [];
        for (int from = 0; from < degree;)
        {
            double SlopeTo(int to) => (double)(f[to].BitLength() - f[from].BitLength()) / (to - from);
            int next = Enumerable.Range(from + 1, degree - from).OrderBy(to => (SlopeTo(to), to)).Last();
            logarithms.AddRange(Enumerable.Repeat(-SlopeTo(next), next - from));
            from = next;
        }

        int precision = 2 * SpareBits + (int)logarithms.Max(Math.Abs);
        Complex direction = Complex.One;
        return [.. logarithms.Select(logarithm =>
        {
            direction *= Turn;
            double whole = Math.Floor(logarithm);
            Disc radius = new(BigInteger.One << (precision + (int)whole), 0, 0, precision);
            return Times(radius, direction * (1 + logarithm - whole));
        })];
    }

    private static Disc Times(Disc z, Complex factor)
    {
        int shift = MantissaBits;
        for (; Math.Abs(factor.Real) + Math.Abs(factor.Imaginary) is > 0 and < 0.5; shift++)
        {
            factor *= 2;
        }

        BigInteger re = new(factor.Real * (1L << MantissaBits));
        BigInteger im = new(factor.Imaginary * (1L << MantissaBits));
        return z with { Re = (z.Re * re - z.Im * im) >> shift, Im = (z.Re * im + z.Im * re) >> shift };
    }

    /// <summary>The number as a double times a power of 2.</summary>
    private static (Complex Leading, long Exponent) Rough(Disc z)
    {
        int dropped = (int)z.Below.BitLength() - MantissaBits;
        return (new Complex((long)(z.Re >> dropped), (long)(z.Im >> dropped)), dropped);
    }

    /// <summary>Iterates until every step is lost in the rounding. Null if the precision runs out first.</summary>
    private Disc[]? Converge()
    {
        Disc?[] settled = new Disc?[_points.Length];
        bool[] isStuck = new bool[_points.Length];
        for (int sweep = 0; sweep < _points[0].Precision + _points.Length; sweep++)
        {
            foreach (int i in Arrays.Indices(_points.Length).Where(i => settled[i] is null && !isStuck[i]))
            {
                Disc? step = ComplexRoot.Step(_f, _derivative, _points[i], _budget);
                isStuck[i] = step is null;
                if (step?.RelativeAccuracy >= 2)
                {
                    Move(i, step.Value);
                }
                else if (step is { } last)
                {
                    settled[i] = ComplexRoot.Around(_points[i], last, _f);
                }
            }
        }

        // A point that sits on a zero of the derivative has to leave it.
        foreach (int i in Arrays.Indices(_points.Length).Where(i => isStuck[i]))
        {
            _points[i] = _points[i] with { Re = _points[i].Re + 1, Im = _points[i].Im + 1 + i };
        }

        return Array.TrueForAll(settled, disc => disc is not null) ? [.. settled.OfType<Disc>()] : null;
    }

    /// <summary>Takes Newton's step, bent away from the other points.</summary>
    private void Move(int index, Disc step)
    {
        Disc z = _points[index];
        _budget.Spend(_points.Length * (64 + IntegerCost.Linear(z.Precision)));
        (Complex leading, long exponent) = Rough(step);
        Complex repulsion = 0;
        foreach (Disc other in _points)
        {
            (Complex gap, long gapExponent) = Rough(z with { Re = z.Re - other.Re, Im = z.Im - other.Im });
            double scale = Math.Pow(2, Math.Max(-MaxExponent, Math.Min(MaxExponent, exponent - gapExponent)));
            repulsion += gap == 0 ? 0 : leading / gap * scale;
        }

        Disc bent = repulsion == 1 ? step : Times(step, 1 / (1 - repulsion));
        _points[index] = z with { Re = z.Re - bent.Re, Im = z.Im - bent.Im };
    }

    private bool AreApart(Disc[] discs)
    {
        bool IsFar(Disc a, Disc b) =>
            (a with { Re = a.Re - b.Re, Im = a.Im - b.Im }).Below > GapPerRoot * discs.Length * (a.Radius + b.Radius);

        _budget.Spend(16L * discs.Length * discs.Length);
        return discs.Select((disc, i) => discs.Take(i).All(other => IsFar(disc, other))).All(isFar => isFar);
    }
}
