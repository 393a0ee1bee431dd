using Kronecker.Engine;

namespace Kronecker.Solving;

/// <summary>Syzygies, intersections and quotients, over any ring. Each is one elimination in a larger free module.</summary>
internal static class SpanOperations
{
    public static bool Includes(this Solver span, Solver other, Budget budget) =>
        other.Generators.All(vector => span.Contains(vector, budget));

    /// <summary>The relations among the generators; none of those returned is a combination of the others.</summary>
    public static Solver Syzygies(this Solver span, Budget budget)
    {
        if (budget.IsClassical)
        {
            return new ClassicalSolver(span, budget).Syzygies();
        }

        int count = span.Generators.Count;
        int[] shifts = [.. span.Generators.Select(generator => Math.Max(0, generator.Degree))];
        VectorList units = VectorList.Diagonal(count, TermList.One);
        Solver relations = span.With([]).Preimage(span.Generators, units, shifts, budget);
        return Pruning.Irredundant(relations, shifts, budget);
    }

    public static Solver Intersect(this Solver span, Solver other, Budget budget) =>
        span.Preimage(other.Generators, other.Generators, new int[span.Rank], budget);

    /// <summary>The ideal of the polynomials that multiply the other span into this one.</summary>
    public static Solver Quotient(this Solver span, Solver other, Budget budget) => other.Generators.Aggregate(
        Solver.For(span.Ring, 1, [[TermList.One]]),
        (ideal, vector) => span.Preimage(
            ideal.Generators.Map(a => span.Ring.Arithmetic.Scale(a[0], vector, budget)), ideal.Generators,
            [Math.Max(0, vector.Degree)], budget));

    /// <summary>The vectors that some power of the ideal multiplies into the span.</summary>
    public static Solver Saturate(this Solver span, Solver ideal, Budget budget)
    {
        while (true)
        {
            Solver larger = span.DivideBy(ideal, budget);
            if (span.Includes(larger, budget))
            {
                return larger;
            }

            span = larger;
        }
    }

    /// <summary>The vectors over the integers that lie in the span over Q, and the least δ that takes them all into the span.</summary>
    public static (Solver Contraction, BigInteger Denominator) Contract(this Solver span, Budget budget)
    {
        if (budget.IsClassical)
        {
            return new ClassicalSolver(span, budget).Contract();
        }

        // Squaring the divisor finds torsion of order p^e in log e rounds.
        Solver Divided(Solver vectors, BigInteger n) => vectors.DivideBy(Solver.For(span.Ring, 1, [[TermList.Constant(n)]]), budget);
        BigInteger divisor = span.TorsionBound(budget);
        Solver current = span, larger = Divided(span, divisor);
        while (!current.Includes(larger, budget))
        {
            divisor *= divisor;
            (current, larger) = (larger, Divided(larger, divisor));
        }

        return (larger, larger.Generators.Aggregate(
            BigInteger.One, (delta, vector) => Integers.Lcm(delta, span.Multiplier(vector, budget))));
    }

    /// <summary>Rabinowitsch's trick: a power of f lies in the ideal exactly when 1 - t·f, for a new t, makes it everything.</summary>
    public static bool RadicalContains(this Solver ideal, PolynomialValue f, Budget budget)
    {
        RingArithmetic ring = ideal.Ring.Arithmetic;
        PolynomialValue t = TermList.Variable(ideal.Ring.Variables.Count);
        PolynomialValue inverts = ring.Subtract(TermList.One, ring.Multiply(t, f, budget));
        return ideal.Contains([f], budget) || ideal.With([.. ideal.Generators, [inverts]]).Contains([TermList.One], budget);
    }

    public static Solver Eliminate(this Solver span, int[] variables, Budget budget) =>
        span.With(span.Eliminate(new TermOrder(MonomialOrder.Grevlex, span.Rank) { EliminatedVariables = variables }, budget));

    /// <summary>The vectors that the ideal multiplies into the span.</summary>
    private static Solver DivideBy(this Solver span, Solver ideal, Budget budget) => ideal.Generators.Aggregate(
        span.With(VectorList.Diagonal(span.Rank, TermList.One)),
        (found, g) => span.Preimage(
            found.Generators.Map(vector => span.Ring.Arithmetic.Scale(g[0], vector, budget)),
            found.Generators,
            [.. Enumerable.Repeat(Math.Max(0, g.Degree), span.Rank)],
            budget));

    /// <summary>
    /// The combinations of the sources whose like combination of the images lies in the span. A shift is the degree by
    /// which an image exceeds that component of its source.
    /// </summary>
    private static Solver Preimage(this Solver span, VectorList images, VectorList sources, int[] shifts, Budget budget)
    {
        VectorValue padding = VectorValue.Zero(shifts.Length);
        TermOrder order = new(MonomialOrder.Grevlex, span.Rank + shifts.Length)
        {
            EliminatedComponents = span.Rank,
            Shifts = [.. new int[span.Rank], .. shifts],
        };
        VectorList graph =
        [
            .. span.Generators.Map(vector => [.. vector, .. padding]),
            .. images.Zip(sources, VectorValue (image, source) => [.. image, .. source]),
        ];
        VectorList found = Solver.For(span.Ring, order.Rank, graph).Eliminate(order, budget);
        return Solver.For(span.Ring, shifts.Length, found.Map(vector => vector[span.Rank..]));
    }
}
