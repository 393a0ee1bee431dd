using Kronecker.Determinants;
using Kronecker.Solving;

namespace Kronecker;

public sealed partial class LinearMap<TSource, TTarget, T>
{
    /// <summary>The number of rows, which is the rank of the vectors that it gives.</summary>
    public int RowCount => _image.Rank;

    /// <summary>The number of columns, which is the rank of the vectors that it takes.</summary>
    public int ColumnCount => Matrix.Count;

    internal T ScalarZero => _source.ScalarZero;

    /// <summary>The columns.</summary>
    internal VectorList Matrix => _image.Solver.Generators;

    private RingArithmetic Arithmetic => _image.Ring.Arithmetic;

    /// <summary>An entry of the matrix, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row or column.</exception>
    public T this[int row, int column]
    {
        get
        {
            if ((uint)row >= RowCount || (uint)column >= ColumnCount)
            {
                string parameter = (uint)row >= RowCount ? nameof(row) : nameof(column);
                string message = $"The matrix is {Shape}, and has no [{row}, {column}].";
                throw new ArgumentOutOfRangeException(parameter, message);
            }

            return ScalarZero.With(Matrix[column][row]);
        }
    }

    internal string Shape => $"{RowCount} by {ColumnCount}";

    /// <summary>The sum.</summary>
    /// <exception cref="ArgumentException">The maps are untyped, and differ in shape or ring.</exception>
    public static LinearMap<TSource, TTarget, T> operator +(
        LinearMap<TSource, TTarget, T> left, LinearMap<TSource, TTarget, T> right) =>
        Argument.NotNull(left).With(left.Matrix.Zip(left.MatrixOf(right), left.Arithmetic.Add));

    /// <summary>The difference.</summary>
    /// <exception cref="ArgumentException">The maps are untyped, and differ in shape or ring.</exception>
    public static LinearMap<TSource, TTarget, T> operator -(
        LinearMap<TSource, TTarget, T> left, LinearMap<TSource, TTarget, T> right) =>
        Argument.NotNull(left).With(left.Matrix.Zip(left.MatrixOf(right), left.Arithmetic.Subtract));

    /// <summary>The negative.</summary>
    public static LinearMap<TSource, TTarget, T> operator -(LinearMap<TSource, TTarget, T> value) =>
        Argument.NotNull(value).With(value.Matrix.Select(column => column.Map(value.Arithmetic.Negate)));

    /// <summary>The scalar multiple.</summary>
    public static LinearMap<TSource, TTarget, T> operator *(T factor, LinearMap<TSource, TTarget, T> map) =>
        Argument.NotNull(map).Times(map._image.Ring.ValueOf(factor), Budget.Unlimited);

    /// <summary>The scalar multiple.</summary>
    public static LinearMap<TSource, TTarget, T> operator *(LinearMap<TSource, TTarget, T> map, T factor) =>
        factor * map;

    /// <summary>The map whose rows are these columns.</summary>
    public LinearMap<TTarget, TSource, T> Transpose()
    {
        VectorValue RowAt(int row) => [.. Matrix.Select(column => column[row])];

        VectorList rows = [.. Enumerable.Range(0, RowCount).Select(RowAt)];
        return new(_image.Example, new Submodule<TSource, T>(_source, Solver.For(_image.Ring, ColumnCount, rows)));
    }

    /// <summary>
    /// The determinants of all square submatrices of a size, zeros too, in the dictionary order of their rows and then
    /// of their columns.
    /// </summary>
    public IReadOnlyList<T> Minors(
        int size, SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        Minors(Argument.NotNegative(size), new Budget(options, cancellationToken));

    internal IReadOnlyList<T> Minors(int size, Budget budget)
    {
        const int BytesPerMinor = 128;
        List<T> minors = [];
        long bytes = 0;
        if (size > ColumnCount)
        {
            // There may be many choices of rows, and none would spend a step.
            return [];
        }

        foreach (int[] rows in Combinations.Of(RowCount, size))
        {
            VectorValue PartOf(int column) => [.. rows.Select(row => Matrix[column][row])];

            foreach (int[] columns in Combinations.Of(ColumnCount, size))
            {
                VectorList square = [.. columns.Select(PartOf)];
                PolynomialValue minor = Determinant.Of(Arithmetic, square, budget);
                bytes += BytesPerMinor + Footprint.Of(minor);
                Footprint.Check(bytes);
                minors.Add(ScalarZero.With(minor));
            }
        }

        return minors.AsReadOnly();
    }

    internal LinearMap<TSource, TTarget, T> Times(PolynomialValue factor, Budget budget) =>
        With(Matrix.Select(column => Arithmetic.Scale(factor, column, budget)));

    private LinearMap<TSource, TTarget, T> With(IEnumerable<VectorValue> columns) =>
        new(_source, _image.With(_image.Solver.With(columns)));

    private VectorList MatrixOf(LinearMap<TSource, TTarget, T> right)
    {
        if (Argument.NotNull(right).Shape != Shape || !right._image.Ring.Equals(_image.Ring))
        {
            string message = $"The matrix is {right.Shape} over {right._image.Ring}, not {Shape} over {_image.Ring}.";
            throw new ArgumentException(message, nameof(right));
        }

        return right.Matrix;
    }
}
