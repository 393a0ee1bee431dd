using Row = Kronecker.Determinants.Subresultants.Row;

namespace Kronecker.Determinants;

/// <summary>
/// The resultant as a determinant of the larger degree alone: shifts of g, and then the combinations of f and g that
/// cancel their k leading terms.
/// </summary>
internal static class Bezout
{
    /// <summary>For an f whose degree is at least that of g, which is positive.</summary>
    public static IEnumerable<PolynomialValue?> Resultant(Row f, Row g, MeteredRing ring)
    {
        int size = f.Degree;
        int gap = size - g.Degree;
        var rows = new PolynomialValue[size][];
        for (int i = 0; i < size; i++)
        {
            rows[i] = new PolynomialValue[size];
            int top = size - (i - gap);
            for (int j = 0; j < size; j++)
            {
                if (i < gap)
                {
                    rows[i][j] = g[j - i];
                    continue;
                }

                PolynomialValue multipleOfG = ring.Multiply(f[top], g[j - gap]);
                PolynomialValue multipleOfF = ring.Multiply(g[top - gap], f[j]);
                PolynomialValue step = ring.Subtract(multipleOfG, multipleOfF);
                rows[i][j] = i > gap && j > 0 ? ring.Add(rows[i - 1][j - 1], step) : step;
            }

            yield return null;
        }

        foreach (PolynomialValue? piece in MinorExpansion.Of(rows, ring))
        {
            yield return piece;
        }
    }
}
