namespace Kronecker.Solutions;

/// <summary>
/// A root in a disc that is far from those of all the others, which Newton's method refines. Within the degree times
/// the length of a Newton step there is always a root.
/// </summary>
/// <param name="f">The polynomial.</param>
/// <param name="derivative">Its derivative.</param>
/// <param name="first">The disc that was shown to be far from the others.</param>
/// <param name="disc">The present disc.</param>
internal sealed class ComplexRoot(Evaluator f, Evaluator derivative, Disc first, Disc disc) : Root
{
    /// <summary>No other root lies within so many radii of the first centre.</summary>
    private const int Territory = 8;

    private const int SpareBits = 32;

    public override Disc Disc => IsReal ? disc with { Im = 0 } : disc;

    /// <summary>A disc that meets the real axis would have its root's conjugate close by.</summary>
    public override bool IsReal => BigInteger.Abs(first.Im) <= first.Radius;

    /// <summary>The Newton step at the centre; null if the precision is too low for one.</summary>
    public static Disc? Step(Evaluator f, Evaluator derivative, Disc z, Budget budget)
    {
        Disc slope = derivative.At(z.Centre, budget);
        return slope.MayBeZero ? null : f.At(z.Centre, budget).Over(slope, z.Precision);
    }

    /// <summary>The disc about a point in which its step shows a root.</summary>
    public static Disc Around(Disc z, Disc step, Evaluator f) =>
        z with { Radius = (f.Coefficients.Length - 1) * (step.Above + step.Radius) };

    public override Root Refined(int bits, Budget budget)
    {
        Disc best = disc;
        Disc z = disc;
        while (best.Accuracy < bits)
        {
            Disc? step = Step(f, derivative, z, budget);
            if (step is not null && IsInTerritory(Around(z, step.Value, f)))
            {
                best = Around(z, step.Value, f);
            }

            // A step that is lost in the rounding needs more digits.
            z = step?.RelativeAccuracy >= 2
                ? z with { Re = z.Re - step.Value.Re, Im = z.Im - step.Value.Im }
                : z.At(z.Precision + (int)Math.Min(z.Precision, Math.Max(0, bits - best.Accuracy) + SpareBits));
        }

        return new ComplexRoot(f, derivative, first, best);
    }

    private bool IsInTerritory(Disc other)
    {
        Disc home = first.At(other.Precision);
        BigInteger distance = BigInteger.Abs(other.Re - home.Re) + BigInteger.Abs(other.Im - home.Im);
        return distance + other.Radius <= Territory * home.Radius;
    }
}
