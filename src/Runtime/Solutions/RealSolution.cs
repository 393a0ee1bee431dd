using System.Globalization;
using Kronecker.Solutions;

namespace Kronecker;

/// <summary>
/// A real solution, in a box that is proved to hold it and no other real one. Each double is one of the two nearest to
/// the true value, and is 0 for a true zero.
/// </summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class RealSolution<T> : SystemSolution<T, double>
    where T : Polynomial<T>
{
    private readonly Enclosure _enclosure;
    private readonly double[] _values;

    internal RealSolution(PolynomialRing ring, Enclosure enclosure)
        : base(ring)
    {
        _enclosure = enclosure;
        _values = Array.ConvertAll(Arrays.Indices(Count), variable => enclosure.Value(variable).Real);
    }

    /// <summary>The side of the box along one variable.</summary>
    /// <exception cref="ArgumentException">The argument is not one of the ring's variables.</exception>
    public Interval Box(T variable) => _enclosure.RealPart(Ring.IndexOf(variable));

    /// <summary>The same solution in a box inside this one, none of whose sides is longer than the width.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The width is not positive.</exception>
    public RealSolution<T> Refine(
        Rational width, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Ring, _enclosure.Narrowed(width, new Budget(options, cancellationToken)));

    internal static string Show(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    private protected override double ValueAt(int index) => _values[index];

    private protected override string TextAt(int index) => Show(_values[index]);
}
