using System.Diagnostics;

namespace Kronecker.Engine;

/// <summary>What the parts of the engine rely on in each other. Only debug builds assert it.</summary>
internal static class Invariants
{
    /// <summary>An element has a term, its monomials descend strictly, and its lead is not zero.</summary>
    [Conditional("DEBUG")]
    public static void CheckElement(MonomialTable table, int[] monomials, Coefficients coefficients)
    {
        Debug.Assert(monomials.Length > 0, "An element is not zero.");
        Debug.Assert(!coefficients[0].IsZero, "A leading coefficient is not zero.");
        for (int i = 1; i < monomials.Length; i++)
        {
            Debug.Assert(table.Compare(monomials[i - 1], monomials[i]) > 0, "An element's monomials descend.");
        }
    }

    /// <summary>Every row's columns ascend within the matrix, and every pivot leads at its own column.</summary>
    [Conditional("DEBUG")]
    public static void CheckMatrix(Matrix matrix)
    {
        Debug.Assert(matrix.Pivots.Length == matrix.Width, "Every column has a place for its pivot.");
        foreach (Row row in matrix.Rows)
        {
            CheckRow(row, matrix.Width);
        }

        for (int column = 0; column < matrix.Width; column++)
        {
            if (matrix.Pivots[column] is { } pivot)
            {
                CheckRow(pivot, matrix.Width);
                Debug.Assert(pivot.Columns[0] == column, "A pivot leads at its own column.");
            }
        }
    }

    /// <summary>A kernel's new pivots lead at distinct monomials, leftmost first, and come from useful rows.</summary>
    [Conditional("DEBUG")]
    public static void CheckEchelon(Matrix matrix, Echelon echelon)
    {
        Debug.Assert(echelon.Pivots.Count == 0 || echelon.UsefulRows.Count > 0, "A new pivot comes from some row.");
        Debug.Assert(!(echelon.Pivots.Count > matrix.MaxRank), "A matrix has no more than its predicted rank.");
        int previous = -1;
        foreach (Row pivot in echelon.Pivots)
        {
            CheckRow(pivot, matrix.Width);
            Debug.Assert(pivot.Columns[0] > previous, "New pivots come leftmost first.");
            Debug.Assert(pivot.Columns[0] < matrix.Monomials.Length, "A new pivot leads at a monomial, not a tag.");
            previous = pivot.Columns[0];
        }
    }

    /// <summary>A step that is done again, with tags, gives the elements that it gave before.</summary>
    [Conditional("DEBUG")]
    public static void CheckRepeated(Step step, Matrix matrix, List<Row> pivots)
    {
        Debug.Assert(pivots.Count == step.Found.Length, "A repeated step finds as many elements.");
        for (int i = 0; i < pivots.Count; i++)
        {
            int lead = matrix.Monomials[pivots[i].Columns[0]];
            Debug.Assert(lead == step.Found[i].Lead, "A repeated step finds the same leading monomials.");
        }
    }

    private static void CheckRow(Row row, int width)
    {
        int previous = -1;
        foreach (int column in row.Columns)
        {
            Debug.Assert(previous < column && column < width, "A row's columns ascend within the matrix.");
            previous = column;
        }
    }
}
