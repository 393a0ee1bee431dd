using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solutions;

/// <summary>
/// The shape of an ideal modulo a prime, by Wiedemann's method. A random linear function of the powers of the form
/// obeys the form's minimal polynomial, and that of their products with a variable gives the variable (Bostan, Salvy
/// and Schost, 2003).
/// </summary>
internal sealed class ModularShape(QuotientSpace space, int prime, bool isOverQ, Budget budget)
{
    private readonly Dense<int> _ring = new(new WordScalars(prime), budget);
    private readonly MatrixImage _image = new(prime, budget);
    private readonly PrimeKernel _kernel = new(prime);

    private Scalars<int> Field => _ring.Scalars;

    /// <summary>
    /// A monic divisor of the form's minimal polynomial, most likely all of it. If that is square-free and has the
    /// space's dimension, each variable's numerator follows it. Null if the prime is unlucky.
    /// </summary>
    public int[][]? Find(int[] variables, int[] form, RandomBits random)
    {
        int[]? CoordinatesOf(int variable) => RowsOf(variable, isWhole: false)?[0].Dense(space.Dimension);
        int[][] units = [.. variables.Select(CoordinatesOf).OfType<int[]>()];
        if (units.Length < variables.Length || TimesForm(variables, form) is not { } matrix)
        {
            return null;
        }

        int size = space.Dimension;
        int[] ofOne = new int[2 * size];
        int[][] ofVariables = _ring.Table(variables.Length, size);
        int[] function = [.. Enumerable.Range(0, size).Select(_ => Field.Random(random))];
        long cost = matrix.Sum(row => row.Coordinate is null ? Field.CostOfDot(size) : 1);
        for (int power = 0; power < ofOne.Length; power++)
        {
            budget.Spend(cost);
            ofOne[power] = function[0];
            for (int i = 0; i < units.Length && power < size; i++)
            {
                ofVariables[i][power] = Field.Dot(units[i], function);
            }

            function = Apply(matrix, function);
        }

        int[] minimal = Recurrence(ofOne);
        if (minimal.Length <= size || !_ring.IsSquareFree(minimal))
        {
            return [minimal];
        }

        DenseModulus<int> residues = new(Field, minimal);
        int[] inverse = _ring.InverseMod(Numerator(ofOne, minimal), minimal);
        int[] scale = residues.Multiply(inverse, _ring.Derivative(minimal), budget);
        return [minimal, .. ofVariables.Select(values => residues.Multiply(Numerator(values, minimal), scale, budget))];
    }

    private int[] Apply(Product[] matrix, int[] function)
    {
        int[] next = new int[function.Length];
        for (int i = 0; i < next.Length; i++)
        {
            Product row = matrix[i];
            next[i] = row.Coordinate is { } standard ? function[standard] : Field.Dot(row.Vector!, function);
        }

        return next;
    }

    /// <summary>The form times each coordinate.</summary>
    private Product[]? TimesForm(int[] variables, int[] form)
    {
        if (form.Sum() == 1)
        {
            return RowsOf(variables[Array.IndexOf(form, 1)], isWhole: true);
        }

        int[][] sums = _ring.Table(space.Dimension, space.Dimension);
        foreach (int i in Arrays.Indices(form.Length).Where(i => form[i] != 0))
        {
            if (RowsOf(variables[i], isWhole: true) is not { } rows)
            {
                return null;
            }

            for (int row = 0; row < rows.Length; row++)
            {
                _ring.AddRow(sums[row], Field.From(form[i]), rows[row].Dense(space.Dimension));
            }
        }

        return Array.ConvertAll(sums, sum => new Product(Coordinate: null, sum));
    }

    /// <summary>A variable times each coordinate, or just times the first.</summary>
    private Product[]? RowsOf(int variable, bool isWhole)
    {
        QuotientSpace.Products products = space.ProductsFor(new Visit([], Parent: isWhole ? 1 : 0, variable), budget);
        if ((isOverQ ? _image.Of(products.Others) : products.Others) is not { } others)
        {
            return null;
        }

        Queue<Row> reduced = new(_kernel.Reduce(others, keep: 0, budget));
        int[] Spread(Row row)
        {
            int[] dense = _ring.Zeros(space.Dimension);
            budget.Spend(8L * row.Columns.Length);
            for (int i = 0; i < row.Columns.Length; i++)
            {
                dense[space.CoordinateOf(others.Monomials[row.Columns[i]])] = Field.From(row.Coefficients[i]);
            }

            return dense;
        }

        return Array.ConvertAll(
            products.Standard, standard => new Product(standard, standard is null ? Spread(reduced.Dequeue()) : null));
    }

    /// <summary>The least monic polynomial that a sequence obeys, by Berlekamp and Massey's algorithm.</summary>
    private int[] Recurrence(int[] sequence)
    {
        int[] reversed = [.. Enumerable.Reverse(sequence)];
        int[] current = [1];
        int[] previous = [1];
        int previousInverse = 1;
        int gap = 1;
        for (int i = 0; i < sequence.Length; i++, gap++)
        {
            budget.Spend(current.Length);
            int error = Field.Dot(current, reversed.AsSpan(sequence.Length - 1 - i));
            if (error == 0)
            {
                continue;
            }

            int order = current.Length - 1;
            bool grows = 2 * order <= i;
            int[] next = [.. current, .. new int[grows ? i + 1 - 2 * order : 0]];
            Field.AddMultiple(next.AsSpan(gap), Field.Negate(Field.Multiply(error, previousInverse)), previous);
            if (grows)
            {
                previous = current;
                previousInverse = Field.Inverse(error);
                gap = 0;
            }

            current = next;
        }

        return [.. Enumerable.Reverse(current)];
    }

    /// <summary>The numerator of the series of a sequence in 1/t, over its recurrence.</summary>
    private int[] Numerator(int[] sequence, int[] minimal)
    {
        budget.Spend(minimal.Length * Field.CostOfDot(minimal.Length));
        int Coefficient(int from) => Field.Dot(minimal.AsSpan(from), sequence);
        return _ring.Trim([.. Enumerable.Range(1, minimal.Length - 1).Select(Coefficient)]);
    }

    /// <summary>An element of the space: one of its coordinates, or any vector.</summary>
    private readonly record struct Product(int? Coordinate, int[]? Vector)
    {
        public int[] Dense(int dimension) =>
            Vector ?? [.. new int[Coordinate!.Value], 1, .. new int[dimension - 1 - Coordinate.Value]];
    }
}
