namespace Kronecker;

/// <summary>Sums and products of lists of polynomials.</summary>
/// <remarks>
/// They throw <see cref="ArgumentException"/> if the polynomials are untyped, and differ in ring or are none.
/// </remarks>
public static class Aggregates
{
    /// <summary>The sum, in a time that grows with the number of terms alone.</summary>
    public static T Sum<T>(this IEnumerable<T> polynomials)
        where T : Polynomial<T>
    {
        T[] items = Argument.Copy(polynomials);
        return Sum(Zeros.Among(items, nameof(polynomials)), items);
    }

    /// <summary>The sum of a polynomial for each item.</summary>
    public static T Sum<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> selector)
        where T : Polynomial<T> => Argument.NotNull(items).Select(selector).Sum();

    /// <summary>The sum of polynomials of this ring; 0 if there are none.</summary>
    public static Polynomial Sum(this PolynomialRing ring, IEnumerable<Polynomial> polynomials) =>
        Sum(Argument.NotNull(ring).Zero, Argument.Copy(polynomials));

    /// <summary>The product.</summary>
    public static T Product<T>(this IEnumerable<T> polynomials)
        where T : Polynomial<T>
    {
        T[] items = Argument.Copy(polynomials);
        return Product(Zeros.Among(items, nameof(polynomials)), items, Budget.Unlimited);
    }

    /// <summary>The product of a polynomial for each item.</summary>
    public static T Product<TItem, T>(this IEnumerable<TItem> items, Func<TItem, T> selector)
        where T : Polynomial<T> => Argument.NotNull(items).Select(selector).Product();

    /// <summary>The product of polynomials of this ring; 1 if there are none.</summary>
    public static Polynomial Product(this PolynomialRing ring, IEnumerable<Polynomial> polynomials) =>
        Product(Argument.NotNull(ring).Zero, Argument.Copy(polynomials), Budget.Unlimited);

    internal static T Product<T>(T zero, T[] polynomials, Budget budget)
        where T : Polynomial<T> => zero.With(zero.Ring.Arithmetic.Product(ValuesOf(zero.Ring, polynomials), budget));

    private static T Sum<T>(T zero, T[] polynomials)
        where T : Polynomial<T> => zero.With(zero.Ring.Arithmetic.Sum(ValuesOf(zero.Ring, polynomials)));

    private static PolynomialValue[] ValuesOf<T>(PolynomialRing ring, T[] polynomials)
        where T : Polynomial<T> => Array.ConvertAll(polynomials, f => ring.ValueOf(f, nameof(polynomials)));
}
