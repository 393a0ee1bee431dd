namespace Kronecker.Factoring;

/// <summary>
/// The images of a polynomial in two variables, while some others run through the powers of a point and the rest stay
/// fixed. Each image costs one product for each term.
/// </summary>
internal sealed class Slices<T>
{
    private readonly Dense<T> _ring;
    private readonly (int X, int Y)[] _cells;
    private readonly T[] _values;
    private readonly T[] _ratios;
    private readonly int _width;
    private readonly int _height;

    /// <param name="ring">The field's polynomials.</param>
    /// <param name="f">The polynomial.</param>
    /// <param name="x">The main variable.</param>
    /// <param name="y">The other; -1 for none.</param>
    /// <param name="still">The values that stay.</param>
    /// <param name="ratios">The values that are raised.</param>
    public Slices(Dense<T> ring, Sparse<T> f, int x, int y, Point<T> still, Point<T> ratios)
    {
        _ring = ring;
        _cells = Array.ConvertAll(f.Monomials, m => (Monomials.ExponentOf(m, x), Monomials.ExponentOf(m, y)));
        _width = Univariate.DenseLength(_cells.Max(cell => cell.X));
        _height = Univariate.DenseLength(_cells.Max(cell => cell.Y));
        _values = [.. f.Coefficients.Zip(f.Monomials, still.Times)];
        _ratios = Array.ConvertAll(f.Monomials, monomial => ratios.Times(ring.Scalars.One, monomial));
    }

    /// <summary>The image at the next power, from the first on.</summary>
    public Plane<T> Next()
    {
        Scalars<T> scalars = _ring.Scalars;
        _ring.Budget.Spend(2L * _values.Length * scalars.Cost);
        T[][] rows = _ring.Table(_height, _width);
        for (int term = 0; term < _values.Length; term++)
        {
            _values[term] = scalars.Multiply(_values[term], _ratios[term]);
            ref T cell = ref rows[_cells[term].Y][_cells[term].X];
            cell = scalars.Add(cell, _values[term]);
        }

        return new Plane<T>(_ring, rows);
    }
}

internal static class Slices
{
    public const int NoVariable = -1;

    /// <summary>The image in two variables, at a point for the others.</summary>
    public static Plane<T> Slice<T>(this Dense<T> ring, Sparse<T> f, int x, int y, Point<T> point) =>
        new Slices<T>(ring, f, x, y, point, new Point<T>(ring)).Next();

    /// <summary>The image in one variable; null if it has a lower degree than the polynomial.</summary>
    public static T[]? Image<T>(this Dense<T> ring, Sparse<T> f, int x, Point<T> point)
    {
        T[] image = ring.Slice(f, x, NoVariable, point).Rows[0];
        return ring.Scalars.IsZero(image[^1]) ? null : image;
    }
}
