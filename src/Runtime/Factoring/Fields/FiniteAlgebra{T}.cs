namespace Kronecker.Factoring;

/// <summary>The work of a <see cref="FiniteAlgebra"/>, on one kind of element.</summary>
internal sealed class FiniteAlgebra<T>(MonomialOrder order, Embedding<T> embedding, RandomBits random) : FiniteAlgebra
{
    private Dense<T> Ring => embedding.Large;

    private Scalars<T> Scalars => Ring.Scalars;

    public override int? GcdDegree(TermList f, TermList g, Layout layout) =>
        GcdAt(embedding.Up(f), embedding.Up(g), layout.Main, Point<T>.Random(Ring, layout.Others, random))?.Length - 1;

    public override PolynomialValue? Gcd(TermList f, TermList g, Layout layout, int? degree)
    {
        Sparse<T>[] inputs = [embedding.Up(f), embedding.Up(g)];
        var point = Point<T>.Random(Ring, layout.Others, random);
        T[]? image = GcdAt(inputs[0], inputs[1], layout.Main, point);
        if (image is null || (degree is not null && image.Length - 1 != degree))
        {
            return null;
        }

        Plane<T>[]? Solve(Plane<T>[] planes, T[][] known, T value) =>
            PlaneGcd.Of(Ring, planes[0], planes[1], image.Length, random) is { } gcd ? [gcd] : null;
        return Down(new Zippel<T>(Ring, inputs, layout.Main, Solve, random).Recover([image], layout.Others, point))?[0];
    }

    public override PolynomialValue[]? Factor(TermList f, Layout layout)
    {
        Sparse<T> whole = embedding.Up(f);
        var point = Point<T>.Random(Ring, layout.Others, random);
        if (Ring.Image(whole, layout.Main, point) is not { } image || !Ring.IsSquareFree(image))
        {
            return null;
        }

        T[][] pieces = [.. Ring.Factor(Ring.Monic(image))];
        if (layout.Others.Length == 0)
        {
            return Down(Array.ConvertAll(pieces, piece => Sparse<T>.Of(piece, layout.Main, Scalars)));
        }

        if (Group(whole, layout, point, pieces) is not { } groups)
        {
            return null;
        }

        Sparse<T>[]? factors = groups.Count == 1 ? [whole] : Lift(whole, layout, point, Products(pieces, groups));
        return Down(factors is null ? null : JoinConjugates(factors));
    }

    public override List<int[]>? Group(TermList f, Layout layout, BigInteger[] point, TermList[] pieces) =>
        Group(embedding.Up(f), layout, PointOf(layout, point), Array.ConvertAll(pieces, embedding.UpDense));

    public override PolynomialValue[]? Lift(TermList f, Layout layout, BigInteger[] point, TermList[] images) =>
        Down(Lift(embedding.Up(f), layout, PointOf(layout, point), Array.ConvertAll(images, embedding.UpDense)));

    private Point<T> PointOf(Layout layout, BigInteger[] values)
    {
        Point<T> point = new(Ring);
        for (int i = 0; i < values.Length; i++)
        {
            point[layout.Others[i]] = Scalars.From(values[i]);
        }

        return point;
    }

    private T[]? GcdAt(Sparse<T> f, Sparse<T> g, int main, Point<T> point) =>
        Ring.Image(f, main, point) is { } left && Ring.Image(g, main, point) is { } right
            ? Ring.Gcd(left, right)
            : null;

    /// <summary>
    /// A factor stays one on each line through the point, so pieces that any line joins belong together. At a general
    /// point the lines along the axes join all that do.
    /// </summary>
    private List<int[]>? Group(Sparse<T> f, Layout layout, Point<T> point, T[][] pieces)
    {
        List<int[]> groups = Groups.Singletons(pieces.Length);
        PlaneFactors<T>? planes = null;
        foreach (int variable in layout.Others.TakeWhile(_ => groups.Count > 1))
        {
            planes ??= new PlaneFactors<T>(Ring, pieces.Sum(piece => piece.Length - 1), random);
            Plane<T> slice = Ring.Slice(f, layout.Main, variable, point.Only(layout.Others.Where(v => v != variable)));
            if (planes.Group(slice, Products(pieces, groups), point[variable]) is not { } joined)
            {
                return null;
            }

            groups = groups.Joined(joined);
        }

        return groups;
    }

    private T[][] Products(T[][] pieces, List<int[]> groups) => groups.Products(pieces, Ring.Multiply);

    private Sparse<T>[]? Lift(Sparse<T> f, Layout layout, Point<T> point, T[][] images)
    {
        PlaneFactors<T> planes = new(Ring, images.Sum(image => image.Length - 1), random);
        Zippel<T> zippel = new(Ring, [f], layout.Main, (inputs, known, y) => planes.Lift(inputs[0], known, y), random);
        return zippel.Recover(images, layout.Others, point);
    }

    /// <summary>The factors over the smaller field are the products of the orbits under its Frobenius map.</summary>
    private Sparse<T>[] JoinConjugates(Sparse<T>[] factors)
    {
        BigInteger size = embedding.Size;
        if (size == Scalars.Field.Size)
        {
            return factors;
        }

        Sparse<T> Conjugate(Sparse<T> f) => f with
        {
            Coefficients = Array.ConvertAll(f.Coefficients, c => Powers.Raise(c, size, Scalars.One, Scalars.Multiply)),
        };

        List<Sparse<T>> left = [.. factors.Select(factor => factor.Monic(order, Scalars))];
        List<Sparse<T>> joined = [];
        while (left.Count > 0)
        {
            Sparse<T> product = left[0];
            Sparse<T> next = Conjugate(product);
            left.RemoveAt(0);
            while (left.RemoveAll(factor => factor.IsSameAs(next, Scalars)) > 0)
            {
                product = product.Times(next, Ring);
                next = Conjugate(next);
            }

            joined.Add(product);
        }

        return [.. joined];
    }

    private PolynomialValue[]? Down(Sparse<T>[]? polynomials)
    {
        if (polynomials is null)
        {
            return null;
        }

        IEnumerable<PolynomialValue?> images = polynomials.Select(f => embedding.Down(f.Monic(order, Scalars)));
        PolynomialValue[] values = [.. images.OfType<PolynomialValue>()];
        return values.Length == polynomials.Length ? values : null;
    }
}
