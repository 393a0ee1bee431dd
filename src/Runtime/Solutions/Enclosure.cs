namespace Kronecker.Solutions;

/// <summary>A disc for each coordinate of one solution, from a root of its shape. Immutable.</summary>
/// <param name="Locator">The shape.</param>
/// <param name="Root">The root.</param>
/// <param name="Bits">How far that has been refined.</param>
/// <param name="Coordinates">The discs. One that is proved to be zero has no radius.</param>
internal sealed record Enclosure(Locator Locator, Root Root, int Bits, Disc[] Coordinates)
{
    /// <summary>The enclosure that was shown to meet no other solution's, if this refines it.</summary>
    private Enclosure? Outer { get; init; }

    /// <summary>The bits after the point that are known of every coordinate.</summary>
    private long Accuracy =>
        Coordinates.Where(disc => !disc.Radius.IsZero).Select(disc => disc.Accuracy).Append(long.MaxValue).Min();

    public Interval RealPart(int variable) =>
        Around(Coordinates[variable].Re, variable).Within(Outer?.RealPart(variable));

    public Interval ImaginaryPart(int variable) => Root.IsReal
        ? new Interval(0, 0)
        : Around(Coordinates[variable].Im, variable).Within(Outer?.ImaginaryPart(variable));

    /// <summary>The coordinate in doubles. A part that may be zero is given as zero.</summary>
    public Complex Value(int variable)
    {
        Disc disc = (Outer ?? this).Coordinates[variable];
        double Part(BigInteger part) =>
            BigInteger.Abs(part) <= disc.Radius ? 0 : (double)new Rational(part, BigInteger.One << disc.Precision);
        return new Complex(Part(disc.Re), Part(disc.Im));
    }

    /// <summary>Whether the boxes lie apart along some axis.</summary>
    public bool IsApartFrom(Enclosure other) => Coordinates.Zip(other.Coordinates, Gap).Any(gap => !gap.MayBeZero);

    public Enclosure Narrowed(Rational width, Budget budget)
    {
        if (width.Sign <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(width), width, "The width must be positive.");
        }

        long wanted = width.Denominator.BitLength() - width.Numerator.BitLength() + 2;
        Enclosure narrow = this;
        while (narrow.Accuracy < wanted)
        {
            narrow = Locator.Refine(narrow, wanted - narrow.Accuracy, budget);
        }

        return narrow with { Outer = Outer ?? this };
    }

    private static Disc Gap(Disc a, Disc b)
    {
        int precision = Math.Max(a.Precision, b.Precision);
        (a, b) = (a.At(precision), b.At(precision));
        return new Disc(a.Re - b.Re, a.Im - b.Im, a.Radius + b.Radius, precision);
    }

    private Interval Around(BigInteger centre, int variable)
    {
        Disc disc = Coordinates[variable];
        BigInteger unit = BigInteger.One << disc.Precision;
        return new Interval(new Rational(centre - disc.Radius, unit), new Rational(centre + disc.Radius, unit));
    }
}
