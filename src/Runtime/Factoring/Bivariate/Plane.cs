namespace Kronecker.Factoring;

/// <summary>
/// A dense polynomial in x and y over a field: for each power of y, a row with the coefficients in x.
/// </summary>
internal sealed class Plane<T>(Dense<T> ring, T[][] rows)
{
    public T[][] Rows => rows;

    /// <summary>The length of every row.</summary>
    public int Width => rows[0].Length;

    /// <summary>The coefficient of the last power of x, a polynomial in y.</summary>
    public T[] Lead => Column(Width - 1);

    /// <summary>The polynomial with these coefficients of the powers of x, over their gcd.</summary>
    public static Plane<T> PrimitiveOf(Dense<T> ring, T[][] columns)
    {
        T[] content = [];
        foreach (T[] column in columns.Where(column => column.Length > 0).OrderBy(column => column.Length))
        {
            content = content.Length == 1 ? content : ring.Gcd(column, content);
        }

        if (content.Length > 1)
        {
            columns = Array.ConvertAll(columns, column => ring.DivRem(column, content).Quotient);
        }

        T[][] rows = ring.Table(columns.Max(column => column.Length), columns.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            for (int k = 0; k < columns[i].Length; k++)
            {
                rows[k][i] = columns[i][k];
            }
        }

        return new Plane<T>(ring, rows);
    }

    /// <summary>The coefficient of a power of x, a polynomial in y.</summary>
    public T[] Column(int exponent) => ring.Trim(Array.ConvertAll(rows, row => row[exponent]));

    public T[][] Columns() => Array.ConvertAll(Arrays.Indices(Width), Column);

    /// <summary>The polynomial in x at a value of y.</summary>
    public T[] AtY(T value)
    {
        T[] sum = ring.Zeros(Width);
        T power = ring.Scalars.One;
        foreach (T[] row in rows)
        {
            ring.AddRow(sum, power, row);
            power = ring.Scalars.Multiply(power, value);
        }

        return ring.Trim(sum);
    }

    /// <summary>The coefficient of each power of y, where the powers of x have these values.</summary>
    public T[] AtX(T[] powers)
    {
        ring.Budget.Spend(rows.Length * ring.Scalars.CostOfDot(Width));
        return Array.ConvertAll(rows, row => ring.Scalars.Dot(row, powers));
    }

    /// <summary>The polynomial with y + offset in place of y, by Horner's rule.</summary>
    public Plane<T> Shifted(T offset)
    {
        T[][] shifted = Array.ConvertAll(rows, row => row.ToArray());
        for (int done = 0; done < shifted.Length - 1; done++)
        {
            for (int k = shifted.Length - 2; k >= done; k--)
            {
                ring.AddRow(shifted[k], offset, shifted[k + 1]);
                ring.Scalars.SettleAll(shifted[k]);
            }
        }

        return new Plane<T>(ring, shifted);
    }
}
