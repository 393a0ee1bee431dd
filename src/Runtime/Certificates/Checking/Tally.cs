namespace Kronecker.Certificates;

/// <summary>The coefficients of a vector that is being divided, by place.</summary>
internal abstract class Tally
{
    public static Tally For(Basis basis)
    {
        bool fitsWord = !basis.Modulus.IsZero && basis.Modulus <= int.MaxValue;
        return fitsWord ? new WordTally(basis) : new BigTally(basis);
    }

    /// <summary>The coefficients of the vector without its denominator, one component after another.</summary>
    public static BigInteger[] Numerators(VectorValue vector) =>
        [.. vector.Cleared().SelectMany(value => value.Numerator.Coefficients.ToArray())];

    public abstract void Reserve(int places);

    public abstract void Clear(int place);

    public abstract void Start(int[] places, BigInteger[] coefficients);

    public abstract bool IsZeroAt(int place);

    public abstract Rational ValueAt(int place);

    /// <summary>Whether the element's leading coefficient divides the one at this place.</summary>
    public abstract bool CanCancel(int place, int element);

    /// <summary>Subtracts the multiple of the element, laid on these places, that cancels the term at one.</summary>
    public abstract void Cancel(int place, int element, int[] places, Budget budget);
}
