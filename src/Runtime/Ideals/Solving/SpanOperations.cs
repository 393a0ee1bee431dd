using Kronecker.Engine;
using Kronecker.Planning;

namespace Kronecker.Solving;

/// <summary>
/// Syzygies, intersections and quotients, over any ring. Each is one elimination in a larger free module.
/// </summary>
internal static class SpanOperations
{
    /// <summary>The relations among the generators; none of those returned is a combination of the others.</summary>
    public static Solver Syzygies(this Solver span, Budget budget)
    {
        if (budget.IsClassical)
        {
            return new ClassicalSolver(span, budget).Syzygies();
        }

        return Solver.For(span.Ring, span.Generators.Count, Planner.Syzygies(span, budget));
    }

    /// <summary>
    /// A basis of the relations among the generators. The shifts are the degrees of the module's basis vectors.
    /// </summary>
    public static Solver Relations(this Solver span, int[] shifts, Budget budget)
    {
        VectorList units = VectorList.Diagonal(span.Generators.Count, TermList.One, budget);
        return span.With([]).Preimage(span.Generators, units, [.. shifts, .. span.Degrees(shifts)], budget);
    }

    /// <summary>The degree of each generator, where each component adds its shift; 0 for a zero.</summary>
    public static int[] Degrees(this Solver span, int[] shifts)
    {
        int Shifted(PolynomialValue entry, int component) =>
            entry.IsZero ? 0 : LimitExceededException.CheckDegree((long)entry.Degree + shifts[component]);
        int DegreeOf(VectorValue generator) => generator.Select(Shifted).DefaultIfEmpty(0).Max();
        return [.. span.Generators.Select(DegreeOf)];
    }

    /// <summary>The span of the generators' numerators over Z, Q or GF(p), none of which may have a root.</summary>
    public static Solver Over(this Solver span, CoefficientRing coefficients)
    {
        PolynomialRing ring = new(coefficients, span.Ring.Symbols, span.Ring.Order);
        VectorList images = span.Generators.Map(vector => ring.Arithmetic.Normalize(vector.Cleared(), 1));
        return Solver.For(ring, span.Rank, images);
    }

    public static Solver Intersect(this Solver span, Solver other, Budget budget) =>
        span.Preimage(other.Generators, other.Generators, new int[2 * span.Rank], budget);

    /// <summary>The ideal of the polynomials that multiply the other span into this one.</summary>
    public static Solver Quotient(this Solver span, Solver other, Budget budget)
    {
        Solver ideal = Solver.For(span.Ring, 1, [[TermList.One]]);
        foreach (VectorValue vector in other.Generators)
        {
            VectorList multiples = ideal.Generators.Map(f => span.Ring.Arithmetic.Scale(f[0], vector, budget));
            int[] shifts = [.. new int[span.Rank], Math.Max(0, vector.Degree)];
            ideal = span.Preimage(multiples, ideal.Generators, shifts, budget);
        }

        return ideal;
    }

    /// <summary>The vectors that some power of the ideal multiplies into the span.</summary>
    public static Solver Saturate(this Solver span, Solver ideal, Budget budget)
    {
        Solver? common = null;
        foreach (VectorValue generator in ideal.Generators)
        {
            Solver saturated = span.With(Planner.Saturate(span, generator[0], budget));
            common = common?.Intersect(saturated, budget) ?? saturated;
        }

        return common ?? span.With(VectorList.Diagonal(span.Rank, TermList.One, budget));
    }

    /// <summary>
    /// The vectors over the integers that lie in the span over Q, and the least δ that takes them all into the span.
    /// </summary>
    public static (Solver Contraction, BigInteger Denominator) Contract(this Solver span, Budget budget)
    {
        if (budget.IsClassical)
        {
            return new ClassicalSolver(span, budget).Contract();
        }

        // Squaring the divisor finds torsion of order p^e in log e rounds.
        Solver Divided(Solver vectors, BigInteger n) => vectors.DivideBy(TermList.Constant(n), budget);
        BigInteger divisor = span.TorsionBound(budget);
        Solver current = span;
        Solver larger = Divided(span, divisor);
        while (!current.Includes(larger, budget))
        {
            divisor *= divisor;
            current = larger;
            larger = Divided(current, divisor);
        }

        IEnumerable<BigInteger> multipliers = larger.Generators.Select(vector => span.Multiplier(vector, budget));
        return (larger, multipliers.Aggregate(BigInteger.One, Integers.Lcm));
    }

    public static Solver Eliminate(this Solver span, int[] variables, Budget budget)
    {
        TermOrder order = new(MonomialOrder.Grevlex, span.Rank) { EliminatedVariables = variables };
        return span.With(span.Eliminate(order, budget));
    }

    /// <summary>The vectors that the polynomial multiplies into the span.</summary>
    public static Solver DivideBy(this Solver span, PolynomialValue divisor, Budget budget)
    {
        int[] shifts = [.. new int[span.Rank], .. Enumerable.Repeat(Math.Max(0, divisor.Degree), span.Rank)];
        VectorList units = VectorList.Diagonal(span.Rank, TermList.One, budget);
        return span.Preimage(VectorList.Diagonal(span.Rank, divisor, budget), units, shifts, budget);
    }

    /// <summary>
    /// The combinations of the sources whose like combination of the images lies in the span. The shifts are the
    /// degrees of the basis vectors, first of the images and then of the sources, and should make each pair
    /// homogeneous.
    /// </summary>
    private static Solver Preimage(this Solver span, VectorList images, VectorList sources, int[] shifts, Budget budget)
    {
        VectorValue padding = VectorValue.Zero(shifts.Length - span.Rank);
        TermOrder order = new(MonomialOrder.Grevlex, shifts.Length)
        {
            EliminatedComponents = span.Rank,
            Shifts = shifts,
        };

        VectorValue Join(VectorValue image, VectorValue source)
        {
            budget.Spend(order.Rank);
            return [.. image, .. source];
        }

        VectorList graph = [.. span.Generators.Select(vector => Join(vector, padding)), .. images.Zip(sources, Join)];
        VectorList found = Solver.For(span.Ring, order.Rank, graph).Eliminate(order, budget);
        return Solver.For(span.Ring, padding.Count, found.Map(vector => vector[span.Rank..]));
    }
}
