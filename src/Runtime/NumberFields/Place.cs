using Kronecker.NumberFields;

namespace Kronecker;

/// <summary>
/// A place v of a number field: a real or complex embedding, or a prime ideal. Immutable and thread-safe. Logarithms
/// are natural, and each that is returned errs by less than 10⁻¹² times (1 + the bits in its input).
/// </summary>
public abstract partial class Place
{
    private protected Place(NumberField field) => Field = field;

    /// <summary>The field.</summary>
    public NumberField Field { get; }

    /// <summary>d_v, the degree of the completion over that of Q.</summary>
    public abstract int LocalDegree { get; }

    /// <summary>log ‖a‖_v, normalised so that the sum over all places is 0; negative infinity for a = 0.</summary>
    public double LogNorm(AlgebraicNumber number) =>
        Field.Own(number).IsZero ? double.NegativeInfinity : LogOfNonZero(number);

    /// <summary>The local height h_v: the largest of 0 and log ‖a‖_v over the numbers.</summary>
    public double Height(IEnumerable<AlgebraicNumber> numbers) =>
        Argument.Copy(numbers).Select(LogNorm).Append(0).Max();

    private protected abstract double LogOfNonZero(AlgebraicNumber number);
}

/// <summary>An embedding into the reals, or a conjugate pair of embeddings into the complex numbers.</summary>
internal sealed partial class InfinitePlace(NumberField field, ComplexRoots roots, int index) : Place(field)
{
    public override int LocalDegree => index < roots.RealCount ? 1 : 2;

    public override string ToString() =>
        FormattableString.Invariant($"{(LocalDegree == 1 ? "real" : "complex")} place {index}");

    private protected override double LogOfNonZero(AlgebraicNumber number)
    {
        double logOfNumerator = roots.LogAbsolute(index, Univariate.ToDense(number.Value.Numerator));
        return LocalDegree * (logOfNumerator - BigInteger.Log(number.Value.Denominator));
    }
}
