namespace Kronecker.Factoring;

/// <summary>Factors of polynomials in two variables of one degree in x, from their factors at a value of y.</summary>
internal sealed class PlaneFactors<T>(Dense<T> ring, int degree, RandomBits random)
{
    private const int FirstExtraTerms = 2;

    /// <summary>Equations are gathered until so many values of x in a row have added none.</summary>
    private const int IdleValues = 2;

    private readonly Nodes<T> _nodes = new(ring, degree, random);

    private Scalars<T> Scalars => ring.Scalars;

    /// <summary>
    /// The primitive factors that have these images at the value, up to units; null if there are none.
    /// </summary>
    public Plane<T>[]? Lift(Plane<T> f, T[][] images, T value)
    {
        var lift = PlaneLift<T>.Of(ring, _nodes, f.Shifted(value), Array.ConvertAll(images, ring.Monic), f.Rows.Length);
        return lift?.Factors() is { } factors ? Array.ConvertAll(factors, g => g.Shifted(Scalars.Negate(value))) : null;
    }

    /// <summary>
    /// Multiplies together the monic pieces that every factor of f has all or none of, until each product is a factor's
    /// image. The groups name the pieces in each product. Null if the value is unlucky.
    /// </summary>
    public List<int[]>? Group(Plane<T> f, T[][] pieces, T value)
    {
        Plane<T> shifted = f.Shifted(value);
        List<int[]> groups = Groups.Singletons(pieces.Length);
        int extra = FirstExtraTerms;
        while (groups.Count > 1)
        {
            T[][] products = groups.Products(pieces, ring.Multiply);
            var lift = PlaneLift<T>.Of(ring, _nodes, shifted, products, f.Rows.Length + extra);
            if (lift is null || extra > 4L * f.Width * f.Rows.Length)
            {
                return null;
            }

            if (lift.Factors() is not null)
            {
                break;
            }

            List<int[]> joined = groups.Joined(Inseparable(shifted, lift.Series));
            extra *= joined.Count < groups.Count ? 1 : 4;
            groups = joined;
        }

        return groups;
    }

    /// <summary>
    /// For a true factor g, f·g′/g has no higher degree in y than f, and it is a sum over g's series. That gives linear
    /// equations (Belabas, van Hoeij, Klüners and Steel, 2009). These are the series on which all solutions agree.
    /// </summary>
    private List<int[]> Inseparable(Plane<T> f, Plane<T>[] series)
    {
        Echelon<T> equations = new(Scalars, ring.Budget);
        for (int idle = 0; idle < IdleValues && equations.Rank < series.Length - 1; idle++)
        {
            int rank = equations.Rank;
            AddEquations(equations, f, series, Scalars.Random(random));
            idle = equations.Rank > rank ? -1 : idle;
        }

        T[][] units = ring.Table(series.Length, series.Length);
        List<List<int>> classes = [];
        for (int i = 0; i < units.Length; i++)
        {
            units[i][i] = Scalars.One;
            T[] unit = equations.Reduce(units[i]);
            List<int>? same = classes.Find(known => ring.Subtract(units[known[0]], unit).Length == 0);
            if (same is null)
            {
                same = [];
                classes.Add(same);
            }

            same.Add(i);
        }

        return classes.ConvertAll(members => members.ToArray());
    }

    private void AddEquations(Echelon<T> equations, Plane<T> f, Plane<T>[] series, T x)
    {
        T[] powers = Scalars.PowersOf(x, f.Width);
        T[] slopes = [Scalars.Zero, .. powers.Select((power, i) => Scalars.Multiply(power, Scalars.From(i + 1)))];
        T[] whole = f.AtX(powers);
        if (Scalars.IsZero(whole[0]))
        {
            return;
        }

        int precision = series[0].Rows.Length;
        T[] Share(Plane<T> g)
        {
            T[] numerator = Scalars.Convolve(whole, g.AtX(slopes), precision, ring.Budget);
            return ring.SeriesQuotient(numerator, g.AtX(powers), precision);
        }

        T[][] shares = Array.ConvertAll(series, Share);
        for (int k = f.Rows.Length; k < precision; k++)
        {
            equations.Add(Array.ConvertAll(shares, share => share[k]));
        }
    }
}
