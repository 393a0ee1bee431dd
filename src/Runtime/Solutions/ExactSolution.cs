namespace Kronecker;

/// <summary>
/// A solution whose coordinates lie in the coefficient ring. Modulo p they are in [0, p). Reading one that holds a root
/// as a fraction throws <see cref="NotSupportedException"/>; <see cref="AsPolynomial"/> gives any.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class ExactSolution<T> : SystemSolution<T, Rational>
    where T : Polynomial<T>
{
    private readonly T _zero;
    private readonly PolynomialValue[] _coordinates;

    internal ExactSolution(T zero, PolynomialValue[] coordinates)
        : base(zero.Ring)
    {
        _zero = zero;
        _coordinates = coordinates;
    }

    /// <summary>The value of a variable, as a constant polynomial.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public T AsPolynomial(T variable) => _zero.With(_coordinates[Ring.IndexOf(variable)]);

    private protected override Rational ValueAt(int index)
    {
        (TermList numerator, BigInteger denominator) = _coordinates[index];
        if (!numerator.IsConstant)
        {
            string text = Printer.Shorten(TextAt(index));
            throw new NotSupportedException($"The value {text} is not rational. Use AsPolynomial.");
        }

        BigInteger modulus = Ring.Coefficients.Characteristic;
        return modulus.IsZero ? new Rational(numerator.Lead, denominator) : numerator.Lead.Mod(modulus);
    }

    private protected override string TextAt(int index) => _coordinates[index].Numerator.IsConstant
        ? ValueAt(index).ToString()
        : Printer.Print(_coordinates[index], Ring.Symbols);
}
