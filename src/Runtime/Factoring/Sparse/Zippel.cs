namespace Kronecker.Factoring;

/// <summary>
/// Finds polynomials in two variables from the images of the inputs, and from their own images at a value of y. Each is
/// primitive, and right up to a constant. Null means that the point was unlucky.
/// </summary>
internal delegate Plane<T>[]? PlaneSolver<T>(Plane<T>[] inputs, T[][] known, T value);

/// <summary>
/// Zippel's sparse interpolation, of a gcd or of factors that are primitive in the main variable. It brings back one
/// variable at a time, and assumes that the monomials in the earlier ones stay those that were seen. Each image in two
/// variables is scaled to agree with the stage before, so no leading coefficient has to be known (Chen and Monagan,
/// 2023). The result is only likely.
/// </summary>
internal sealed class Zippel<T>(Dense<T> ring, Sparse<T>[] inputs, int main, PlaneSolver<T> solve, RandomBits random)
{
    private const int TriesPerStage = 4;

    private Scalars<T> Scalars => ring.Scalars;

    /// <summary>The polynomials that have these images at the point; null if the point was unlucky.</summary>
    public Sparse<T>[]? Recover(T[][] images, int[] variables, Point<T> point)
    {
        Sparse<T>[]? known = Array.ConvertAll(images, image => Sparse<T>.Of(image, main, Scalars));
        for (int stage = 0; known is not null && stage < variables.Length; stage++)
        {
            Point<T> later = point.Only(variables.Skip(stage + 1));
            int[] earlier = [.. variables.Take(stage)];
            Sparse<T>[]? wider = null;
            for (int attempt = 0; wider is null && attempt < (stage == 0 ? 1 : TriesPerStage); attempt++)
            {
                wider = Widen(known, earlier, variables[stage], point[variables[stage]], later);
            }

            known = wider;
        }

        return known;
    }

    private Sparse<T>[]? Widen(Sparse<T>[] known, int[] earlier, int variable, T value, Point<T> later)
    {
        var ratios = Point<T>.Random(ring, earlier, random);
        Support<T>[][] supports = Array.ConvertAll(known, f => Support<T>.ByPower(ring, f, main, ratios, earlier));
        if (!supports.All(ofOne => ofOne.All(support => support.HasDistinctNodes)))
        {
            return null;
        }

        // One image more than is needed tests the assumption.
        int count = earlier.Length == 0 ? 1 : 1 + supports.Max(ofOne => ofOne.Max(support => support.Count));
        Slices<T>[] given = Array.ConvertAll(inputs, f => new Slices<T>(ring, f, main, variable, later, ratios));
        Slices<T>[] anchors =
            Array.ConvertAll(known, f => new Slices<T>(ring, f, main, Slices.NoVariable, later, ratios));
        for (int i = 0; i < count; i++)
        {
            T[][] images = Array.ConvertAll(anchors, anchor => anchor.Next().Rows[0]);
            if (Array.Exists(images, image => Scalars.IsZero(image[^1]))
                || solve(Array.ConvertAll(given, slices => slices.Next()), images, value) is not { } planes
                || !Arrays.Indices(planes.Length).All(j => TryRecord(planes[j], images[j][^1], value, supports[j])))
            {
                return null;
            }
        }

        Sparse<T>?[] solved = Array.ConvertAll(supports, ofOne => Solve(ofOne, variable));
        return Array.Exists(solved, f => f is null) ? null : (Sparse<T>[])solved!;
    }

    private bool TryRecord(Plane<T> plane, T lead, T value, Support<T>[] supports)
    {
        T own = ring.Evaluate(plane.Lead, value);
        if (Scalars.IsZero(own))
        {
            return false;
        }

        T scale = Scalars.Multiply(lead, Scalars.Inverse(own));
        for (int i = 0; i < supports.Length; i++)
        {
            supports[i].Record(plane, i, scale);
        }

        return true;
    }

    private Sparse<T>? Solve(Support<T>[] supports, int variable)
    {
        List<(Power[] Monomial, T Coefficient)> terms = [];
        if (!Array.TrueForAll(supports, support => support.TrySolve(variable, terms)))
        {
            return null;
        }

        Footprint.Check(terms.Count * (64.0 + Scalars.Bytes));
        return new Sparse<T>([.. terms.Select(term => term.Monomial)], [.. terms.Select(term => term.Coefficient)]);
    }
}
