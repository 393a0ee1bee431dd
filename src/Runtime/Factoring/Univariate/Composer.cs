namespace Kronecker.Factoring;

/// <summary>
/// Puts one residue into many polynomials, by Brent and Kung's method: a table of its first powers turns each block of
/// coefficients into scalar products, and Horner's rule joins the blocks.
/// </summary>
internal sealed class Composer<T>
{
    private readonly Dense<T> _ring;
    private readonly DenseModulus<T> _residues;
    private readonly int _block;
    private readonly T[] _stride;

    // For each power of x, its coefficient in each power of the residue.
    private readonly T[][] _columns;

    /// <param name="ring">The polynomials.</param>
    /// <param name="residues">Their modulus.</param>
    /// <param name="inner">The residue.</param>
    /// <param name="uses">About how often it will be put in.</param>
    public Composer(Dense<T> ring, DenseModulus<T> residues, T[] inner, int uses)
    {
        _ring = ring;
        _residues = residues;
        _block = BlockFor(residues.Degree, uses);
        _columns = ring.Table(residues.Degree, _block);
        _stride = ring.One;
        for (int i = 0; i < _block; i++)
        {
            for (int column = 0; column < _stride.Length; column++)
            {
                _columns[column][i] = _stride[column];
            }

            _stride = residues.Multiply(_stride, inner, ring.Budget);
        }
    }

    /// <summary>About how many products of residues each use costs.</summary>
    public static int ProductsPerUse(int degree, int uses) => 1 + 2 * degree / BlockFor(degree, uses);

    public T[] Into(T[] outer)
    {
        T[] sum = [];
        for (int start = (outer.Length - 1) / _block * _block; start >= 0; start -= _block)
        {
            ReadOnlySpan<T> block = outer.AsSpan(start, Math.Min(_block, outer.Length - start));
            _ring.Budget.Spend(_columns.Length * _ring.Scalars.CostOfDot(block.Length));
            var part = new T[_columns.Length];
            for (int column = 0; column < part.Length; column++)
            {
                part[column] = _ring.Scalars.Dot(block, _columns[column]);
            }

            sum = _ring.Add(part, _residues.Multiply(sum, _stride, _ring.Budget));
        }

        return sum;
    }

    private static int BlockFor(int degree, int uses) => (int)Math.Min(degree, 1 + Math.Sqrt((double)degree * uses));
}
