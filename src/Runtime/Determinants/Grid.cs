namespace Kronecker.Determinants;

/// <summary>
/// The exponents within a bound for each variable and one on their sum. They serve as the points too: Newton's
/// interpolation, one variable after another, works on any set that is closed under lowering a coordinate.
/// </summary>
internal sealed class Grid
{
    private readonly int[] _bounds;
    private readonly int _total;
    private readonly int[] _strides;

    public Grid(int[] bounds, int total)
    {
        _bounds = bounds;
        _total = total;
        _strides = new int[bounds.Length];
        for (int axis = bounds.Length - 1; axis >= 0; axis--)
        {
            _strides[axis] = BoxSize;
            BoxSize *= bounds[axis] + 1;
        }
    }

    /// <summary>The length of an array with a cell for each point.</summary>
    public int BoxSize { get; } = 1;

    /// <summary>Each point with its cell. The array of coordinates is used again for the next.</summary>
    public IEnumerable<(int Cell, int[] Point)> Points()
    {
        int[] point = new int[_bounds.Length];
        int cell = 0;
        int sum = 0;
        while (true)
        {
            yield return (cell, point);
            int axis = point.Length - 1;
            while (axis >= 0 && (point[axis] == _bounds[axis] || sum == _total))
            {
                sum -= point[axis];
                cell -= point[axis] * _strides[axis];
                point[axis] = 0;
                axis--;
            }

            if (axis < 0)
            {
                yield break;
            }

            point[axis]++;
            sum++;
            cell += _strides[axis];
        }
    }

    /// <summary>Turns the values at the points into the coefficients of those exponents.</summary>
    public void Interpolate(int[] cells, int prime, Budget budget)
    {
        WordField field = new(prime);
        int[] inverses = [0, .. Enumerable.Range(1, _bounds.DefaultIfEmpty().Max()).Select(field.Inverse)];
        AlongEachLine(cells, line => ToDividedDifferences(line, field, inverses), budget);
        AlongEachLine(cells, line => ToPowers(line, field), budget);
    }

    private static void ToDividedDifferences(int[] line, WordField field, int[] inverses)
    {
        for (int order = 1; order < line.Length; order++)
        {
            for (int i = line.Length - 1; i >= order; i--)
            {
                line[i] = field.Reduce(((long)line[i] - line[i - 1] + field.Prime) * inverses[order]);
            }
        }
    }

    private static void ToPowers(int[] line, WordField field)
    {
        for (int node = line.Length - 2; node > 0; node--)
        {
            for (int i = node; i < line.Length - 1; i++)
            {
                line[i] = field.Reduce(line[i] + (long)(field.Prime - node) * line[i + 1]);
            }
        }
    }

    private void AlongEachLine(int[] cells, Action<int[]> transform, Budget budget)
    {
        for (int axis = 0; axis < _bounds.Length; axis++)
        {
            foreach ((int cell, int[] point) in Points().Where(start => start.Point[axis] == 0))
            {
                int[] line = new int[Math.Min(_bounds[axis], _total - point.Sum()) + 1];
                budget.Spend((long)line.Length * line.Length);
                for (int i = 0; i < line.Length; i++)
                {
                    line[i] = cells[cell + i * _strides[axis]];
                }

                transform(line);
                for (int i = 0; i < line.Length; i++)
                {
                    cells[cell + i * _strides[axis]] = line[i];
                }
            }
        }
    }
}
