using Kronecker.Factoring;

namespace Kronecker.Solutions;

/// <summary>
/// Encloses the solutions of a shape. Each box holds its own solution and meets no other, and all solutions are there,
/// so each holds exactly one.
/// </summary>
internal sealed class Locator(Shape shape)
{
    /// <summary>Enough leading bits for a double, with some to spare.</summary>
    private const int DoubleBits = 62;

    private const int SpareBits = 24;

    private readonly Evaluator _polynomial = new(shape.Polynomial);
    private readonly Evaluator _denominator = new(shape.Denominator);
    private readonly Evaluator[] _numerators = Array.ConvertAll(shape.Numerators, f => new Evaluator(f));

    public List<Enclosure> RealSolutions(Budget budget) => Enclose(RealRoots.Of(_polynomial, budget), budget);

    public List<Enclosure> ComplexSolutions(Budget budget) => Enclose(Aberth.RootsOf(_polynomial, budget), budget);

    /// <summary>The enclosure with at least so many more bits of its root.</summary>
    public Enclosure Refine(Enclosure known, long more, Budget budget)
    {
        Footprint.CheckNumber(known.Bits + more);
        Enclosure finer = At(known.Root, known.Bits + (int)more + SpareBits, budget);
        IEnumerable<Disc> coordinates =
            known.Coordinates.Zip(finer.Coordinates, (old, fresh) => old.Radius.IsZero ? old : fresh);
        return finer with { Coordinates = [.. coordinates] };
    }

    private List<Enclosure> Enclose(List<Root> roots, Budget budget)
    {
        Dictionary<int, Evaluator> vanishing = [];
        List<Enclosure> found = [];
        int bits = 2 * DoubleBits;
        foreach (Root root in roots)
        {
            found.Add(ToDoubles(At(root, bits, budget), vanishing, budget));

            // The next root is likely to need nearly as much.
            bits = Math.Max(2 * DoubleBits, found[^1].Bits - SpareBits / 2);
        }

        Separate(found, budget);
        return found;
    }

    private void Separate(List<Enclosure> boxes, Budget budget)
    {
        int next = 0;
        while (next < boxes.Count)
        {
            budget.Spend(32L * next);
            Enclosure box = boxes[next];
            int near = boxes.FindIndex(0, next, other => !other.IsApartFrom(box));
            if (near < 0)
            {
                next++;
                continue;
            }

            boxes[next] = Refine(box, box.Bits, budget);
            boxes[near] = Refine(boxes[near], boxes[near].Bits, budget);

            // A finer box need not lie within the one before, so it is compared again.
            next = near;
        }
    }

    /// <summary>Refines until each coordinate is known to a double's precision, or is proved to be zero.</summary>
    private Enclosure ToDoubles(Enclosure solution, Dictionary<int, Evaluator> vanishing, Budget budget)
    {
        while (true)
        {
            long missing = 0;
            for (int variable = 0; variable < solution.Coordinates.Length; variable++)
            {
                Disc disc = solution.Coordinates[variable];
                if (disc.Radius.IsZero)
                {
                    continue;
                }

                bool looksZero = disc.MayBeZero && disc.Accuracy > SpareBits;
                if (looksZero && IsZero(variable, solution, vanishing, budget))
                {
                    solution.Coordinates[variable] = default;
                    continue;
                }

                missing = Math.Max(missing, disc.MayBeZero ? solution.Bits / 2 : DoubleBits - disc.RelativeAccuracy);
            }

            if (missing == 0)
            {
                return solution;
            }

            solution = Refine(solution, missing, budget);
        }
    }

    /// <summary>
    /// The roots at which a variable is not zero are those of one factor of the polynomial, which is kept. Where that
    /// factor is not zero, the variable is.
    /// </summary>
    private bool IsZero(int variable, Enclosure solution, Dictionary<int, Evaluator> vanishing, Budget budget)
    {
        if (!vanishing.TryGetValue(variable, out Evaluator? factor))
        {
            BigInteger[] f = shape.Polynomial;
            BigInteger[] numerator = shape.Numerators[variable];
            numerator = numerator.AsSpan(0, Array.FindLastIndex(numerator, c => !c.IsZero) + 1).ToArray();
            BigInteger[] common = numerator.Length == 0 ? f : IntegerPolynomials.Gcd(f, numerator, budget);
            factor = new Evaluator(IntegerPolynomials.Divide(f, common, budget)!);
            vanishing.Add(variable, factor);
        }

        return !factor.At(PointOf(solution.Root, solution.Bits), budget).MayBeZero;
    }

    private static Disc PointOf(Root root, int bits) => root.Disc.At(Math.Max(root.Disc.Precision, bits + SpareBits));

    private Enclosure At(Root root, int bits, Budget budget)
    {
        for (; ; bits *= 2)
        {
            root = root.Refined(bits, budget);
            Disc point = PointOf(root, bits);
            Disc below = _denominator.At(point, budget);
            if (below.RelativeAccuracy > 2)
            {
                Disc Coordinate(Evaluator numerator, int variable) =>
                    variable == shape.RootVariable ? point : numerator.At(point, budget).Over(below, point.Precision);
                return new Enclosure(this, root, bits, [.. _numerators.Select(Coordinate)]);
            }
        }
    }
}
