namespace Kronecker.Solutions;

/// <summary>The complex numbers within a radius of a centre. All three are in units of 2^-Precision.</summary>
internal readonly record struct Disc(BigInteger Re, BigInteger Im, BigInteger Radius, int Precision)
{
    /// <summary>At least the centre's distance from 0.</summary>
    public BigInteger Above => BigInteger.Abs(Re) + BigInteger.Abs(Im);

    /// <summary>At most that distance.</summary>
    public BigInteger Below => BigInteger.Max(BigInteger.Abs(Re), BigInteger.Abs(Im));

    public bool MayBeZero => Below <= Radius;

    /// <summary>The bits after the point that the radius leaves alone.</summary>
    public long Accuracy => Precision - Radius.BitLength();

    /// <summary>The leading bits of the centre that the radius leaves alone.</summary>
    public long RelativeAccuracy => Below.BitLength() - Radius.BitLength();

    public Disc Centre => this with { Radius = 0 };

    /// <summary>A disc that holds this one, in other units.</summary>
    public Disc At(int precision)
    {
        int shift = precision - Precision;
        return new Disc(Re << shift, Im << shift, (Radius << shift) + (shift < 0 ? 3 : 0), precision);
    }

    /// <summary>A disc that holds every quotient. The divisor must not hold zero.</summary>
    public Disc Over(Disc divisor, int precision)
    {
        int shift = precision + divisor.Precision - Precision;
        BigInteger norm = divisor.Re * divisor.Re + divisor.Im * divisor.Im;
        Disc centre = Im.IsZero && divisor.Im.IsZero
            ? new Disc((Re << shift) / divisor.Re, 0, 0, precision)
            : new Disc(
                ((Re * divisor.Re + Im * divisor.Im) << shift) / norm,
                ((Im * divisor.Re - Re * divisor.Im) << shift) / norm,
                Radius: 0,
                precision);

        // Each part of the centre has been rounded by up to two units.
        BigInteger spread = (Radius << shift) + 1 + (centre.Above + 4) * divisor.Radius;
        return centre with { Radius = spread / (divisor.Below - divisor.Radius) + 5 };
    }
}
