namespace Kronecker.Engine;

/// <summary>
/// Over a field, predicts from a Hilbert series the most new elements that a degree of a homogeneous ideal can give
/// (Traverso, 1996). Once a matrix has given that many, its other rows are sure to vanish.
/// </summary>
internal sealed class HilbertDrive
{
    /// <summary>Series are dense, so they are not kept for higher degrees.</summary>
    private const int MaxDegree = 1 << 12;

    private readonly MonomialTable _table;
    private readonly int[] _variables;
    private readonly long[] _expected;
    private readonly HilbertNumerator _reached = new();
    private int _counted;
    private bool _hasFailed;

    private HilbertDrive(MonomialTable table, long[] expected)
    {
        _table = table;
        _variables = table.Layout.Variables;
        _expected = expected;
    }

    /// <summary>Whether the elements counted so far have the whole series, and so are a basis.</summary>
    public bool IsReached { get; private set; }

    /// <summary>
    /// A drive that needs no knowledge: no ideal is larger, in any degree, than a complete intersection of generators
    /// of the same degrees. Null if there can be no such intersection.
    /// </summary>
    public static HilbertDrive? OfCompleteIntersection(MonomialTable table, List<long> degrees)
    {
        if (!Suits(table) || degrees.Count > table.Layout.Variables.Length + 1 || degrees.Sum() > MaxDegree)
        {
            return null;
        }

        long[] expected = [1];
        foreach (long degree in degrees)
        {
            expected = HilbertNumerator.TimesOneMinusPower(expected, (int)degree);
        }

        return new HilbertDrive(table, expected);
    }

    /// <summary>A drive for the homogenisation of an ideal, from the leading monomials of its grevlex basis.</summary>
    public static HilbertDrive? OfGrevlexBasis(MonomialTable table, VectorList basis, Budget budget)
    {
        if (!Suits(table) || basis.Any(element => element.Degree > MaxDegree))
        {
            return null;
        }

        HilbertNumerator expected = new();
        foreach (VectorValue element in basis)
        {
            Monomial lead = MonomialOrder.Grevlex.LeadingMonomial(element[0].Numerator);
            expected.Add(Exponents(lead, ecart: 0, table.Layout.Variables), budget);
        }

        return new HilbertDrive(table, expected.Coefficients);
    }

    /// <summary>
    /// The most elements that the degree can add to those of lower degrees; null if that is not known.
    /// </summary>
    public int? Room(List<Element> found, long degree, Budget budget)
    {
        if (_hasFailed || degree > MaxDegree)
        {
            return null;
        }

        while (_counted < found.Count)
        {
            Element element = found[_counted];
            _reached.Add(Exponents(_table.Powers(element.Lead), element.Ecart, _variables), budget);
            _counted++;
        }

        // Where the numerators first differ, they differ as the Hilbert functions do.
        int length = Math.Max(_expected.Length, _reached.Coefficients.Length);
        int first = 0;
        while (first < length && Surplus(first) == 0)
        {
            first++;
        }

        IsReached = first == length;
        if (IsReached || first > degree)
        {
            return 0;
        }

        // A lower degree fell short, so this is no complete intersection.
        _hasFailed = first < degree;
        return _hasFailed || Surplus(first) is < 0 or > int.MaxValue ? null : (int)Surplus(first);
    }

    private static bool Suits(MonomialTable table) =>
        table.Order is { Rank: 1, Shifts: [] } && table.Layout.Variables.Length < HilbertNumerator.MaxVariables;

    /// <summary>The exponent of each variable, and last that of h.</summary>
    private static int[] Exponents(Monomial monomial, int ecart, int[] variables)
    {
        int[] exponents = new int[variables.Length + 1];
        foreach (Power power in monomial)
        {
            exponents[Array.BinarySearch(variables, power.Variable)] = power.Exponent;
        }

        exponents[^1] = ecart;
        return exponents;
    }

    private long Surplus(int degree) =>
        _reached.Coefficients.ElementAtOrDefault(degree) - _expected.ElementAtOrDefault(degree);
}
