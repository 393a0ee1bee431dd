using Kronecker.Solutions;

namespace Kronecker;

/// <summary>
/// A complex solution, in a box that is proved to hold it and no other. Each value errs by at most 2⁻⁵² of its size,
/// and a real or imaginary part that is zero is given as 0.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class ComplexSolution<T> : SystemSolution<T, Complex>
    where T : Polynomial<T>
{
    private readonly Enclosure _enclosure;
    private readonly Complex[] _values;

    internal ComplexSolution(PolynomialRing ring, Enclosure enclosure)
        : base(ring)
    {
        _enclosure = enclosure;
        _values = Array.ConvertAll(Arrays.Indices(Count), enclosure.Value);
    }

    /// <summary>Whether every coordinate is real. This is proved, either way.</summary>
    public bool IsReal => _enclosure.Root.IsReal;

    /// <summary>The two sides of the box along one variable.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public (Interval Real, Interval Imaginary) Box(T variable)
    {
        int index = Ring.IndexOf(variable);
        return (_enclosure.RealPart(index), _enclosure.ImaginaryPart(index));
    }

    /// <summary>The same solution in a box inside this one, none of whose sides is longer than the width.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public ComplexSolution<T> Refine(
        Rational width, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Ring, _enclosure.Narrowed(width, new Budget(options, cancellationToken)));

    private protected override Complex ValueAt(int index) => _values[index];

    private protected override string TextAt(int index)
    {
        Complex value = _values[index];
        string real = RealSolution<T>.Show(value.Real);
        if (value.Imaginary == 0)
        {
            return real;
        }

        string size = Math.Abs(value.Imaginary) == 1 ? "i" : RealSolution<T>.Show(Math.Abs(value.Imaginary)) + "i";
        if (value.Real == 0)
        {
            return value.Imaginary < 0 ? $"-{size}" : size;
        }

        return value.Imaginary < 0 ? $"{real} - {size}" : $"{real} + {size}";
    }
}
