using System.Runtime.CompilerServices;

namespace Kronecker.Factoring;

/// <summary>
/// The reduction of Lenstra, Lenstra and Lovász. The rows are exact, and only change by steps that keep their lattice.
/// Doubles choose those steps: they hold each row in an orthonormal frame, which a swap turns by a Givens rotation.
/// </summary>
internal sealed class LatticeReduction(List<long[]> rows, Budget budget)
{
    private const double Lovasz = 0.9;
    private const double LargestKeptRatio = 0.51;
    private const double Epsilon = 1.0 / (1L << 52);

    // Lower triangular.
    private readonly double[][] _frame = Triangle(rows, budget);

    /// <summary>
    /// How many of the first rows span all vectors of at most this squared length, which is proved. A vector that
    /// needs a later row is at least as long as that row's part outside the earlier ones.
    /// </summary>
    public static int RowsForVectorsWithin(List<long[]> rows, double squaredLength, Budget budget)
    {
        // Cholesky's factor is exact for a matrix near the one given (Demmel, 1989). Shrinking the diagonal by more
        // than all rounding errors together makes the pivots lower bounds.
        double shrink = 1 - 4.0 * rows.Count * (rows.Count + rows[0].Length + 4) * Epsilon;
        double[][] vectors = ToDoubles(rows);
        double[][] factor = new double[rows.Count][];
        int needed = 0;
        for (int i = 0; i < rows.Count; i++)
        {
            budget.Spend((long)i * vectors[i].Length);
            factor[i] = new double[i + 1];
            for (int j = 0; j < i; j++)
            {
                double product = Dot(vectors[i], vectors[j], vectors[i].Length);
                factor[i][j] = (product - Dot(factor[i], factor[j], j)) / factor[j][j];
            }

            double pivot = shrink * Dot(vectors[i], vectors[i], vectors[i].Length) - Dot(factor[i], factor[i], i);
            if (!(pivot > 0))
            {
                return rows.Count;
            }

            factor[i][i] = Math.Sqrt(pivot);
            needed = shrink * pivot > squaredLength ? needed : i + 1;
        }

        return needed;
    }

    /// <exception cref="OverflowException">The doubles have lost their way, and the rows are spoiled.</exception>
    [MethodImpl(Jit.Optimize)]
    public void Run()
    {
        int k = 1;
        while (k < rows.Count)
        {
            budget.Spend(rows.Count);
            Shorten(k, k - 1);
            double[] row = _frame[k];
            double before = _frame[k - 1][k - 1];
            if (row[k - 1] * row[k - 1] + row[k] * row[k] < Lovasz * before * before)
            {
                Swap(k);
                k = Math.Max(1, k - 1);
                continue;
            }

            for (int j = k - 2; j >= 0; j--)
            {
                Shorten(k, j);
            }

            k++;
        }
    }

    private static double[][] ToDoubles(List<long[]> rows) =>
        [.. rows.Select(row => Array.ConvertAll(row, entry => (double)entry))];

    [MethodImpl(Jit.Optimize)]
    private static double Dot(double[] a, double[] b, int length)
    {
        double even = 0;
        double odd = 0;
        for (int i = 1; i < length; i += 2)
        {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }

        return even + odd + (length % 2 == 1 ? a[length - 1] * b[length - 1] : 0);
    }

    /// <summary>The modified Gram-Schmidt process.</summary>
    [MethodImpl(Jit.Optimize)]
    private static double[][] Triangle(List<long[]> rows, Budget budget)
    {
        double[][] units = ToDoubles(rows);
        double[][] frame = new double[rows.Count][];
        for (int i = 0; i < units.Length; i++)
        {
            double[] unit = units[i];
            budget.Spend((long)i * unit.Length);
            frame[i] = new double[units.Length];
            for (int j = 0; j < i; j++)
            {
                frame[i][j] = Dot(unit, units[j], unit.Length);
                TakeMultiple(unit, frame[i][j], units[j], unit.Length);
            }

            double length = Math.Sqrt(Dot(unit, unit, unit.Length));
            frame[i][i] = length;
            units[i] = Array.ConvertAll(unit, entry => entry / length);
        }

        return frame;
    }

    [MethodImpl(Jit.Optimize)]
    private static void TakeMultiple(double[] row, double factor, double[] other, int length)
    {
        for (int i = 0; i < length; i++)
        {
            row[i] -= factor * other[i];
        }
    }

    [MethodImpl(Jit.Optimize)]
    private void Shorten(int k, int j)
    {
        if (Math.Abs(_frame[k][j]) <= LargestKeptRatio * Math.Abs(_frame[j][j]))
        {
            return;
        }

        double ratio = Math.Round(_frame[k][j] / _frame[j][j]);
        long factor = checked((long)ratio);
        long[] row = rows[k];
        long[] other = rows[j];
        budget.Spend(row.Length);
        for (int i = 0; i < row.Length; i++)
        {
            row[i] = checked(row[i] - factor * other[i]);
        }

        TakeMultiple(_frame[k], ratio, _frame[j], j + 1);
    }

    [MethodImpl(Jit.Optimize)]
    private void Swap(int k)
    {
        (rows[k - 1], rows[k]) = (rows[k], rows[k - 1]);
        (_frame[k - 1], _frame[k]) = (_frame[k], _frame[k - 1]);
        double[] top = _frame[k - 1];
        double length = Math.Sqrt(top[k - 1] * top[k - 1] + top[k] * top[k]);
        double cosine = top[k - 1] / length;
        double sine = top[k] / length;
        for (int i = k - 1; i < _frame.Length; i++)
        {
            double[] row = _frame[i];
            (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
        }

        top[k] = 0;
    }
}
