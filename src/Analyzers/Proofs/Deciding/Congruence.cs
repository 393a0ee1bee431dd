using System.Numerics;
using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers.Proofs;

/// <summary>What is left of a target.</summary>
/// <param name="Rest">Zero if the target vanishes; null if the steps ran out.</param>
/// <param name="Steps">The steps that it took.</param>
internal sealed record Leftover(TermList? Rest, long Steps);

/// <summary>
/// Asks whether a target vanishes in a ring wherever some polynomials do. It compares by value, so an edit elsewhere
/// finds its answer in the cache.
/// </summary>
internal sealed record Congruence(CoefficientRing Ring, VectorList Zeros, TermList Target, long MaxSteps)
{
    private static readonly BoundedCache<Congruence, Leftover> Cache = new(capacity: 4096);

    public static Leftover Ask(
        CoefficientRing ring, IEnumerable<TermList> zeros, TermList target, long steps, CancellationToken cancellation)
    {
        RingArithmetic arithmetic = new(ring, Sums.Order);
        TermList Reduced(TermList f) => ring.IsField ? f : arithmetic.Normalize(f, BigInteger.One).Numerator;

        // Most carries have vanished by now, and the ring has only the unknowns that are left.
        TermList[] all = [Reduced(target), .. zeros.Select(Reduced).Where(f => !f.IsZero).Distinct()];
        if (all[0].IsZero)
        {
            return new Leftover(TermList.Zero, Steps: 0);
        }

        int[] used = [.. all.SelectMany(f => f.Powers.ToArray()).Select(p => p.Variable).Distinct().OrderBy(v => v)];
        all = Array.ConvertAll(all, f => Renamed(f, variable => Array.BinarySearch(used, variable)));
        Congruence question = new(ring, [.. all.Skip(1).Select(VectorValue (f) => [f])], all[0], steps);
        Leftover answer = Cache.GetOrAdd(question, () => question.Solve(used.Length, cancellation));
        return answer.Rest is null ? answer : answer with { Rest = Renamed(answer.Rest, variable => used[variable]) };
    }

    /// <summary>The map must keep the order of the variables.</summary>
    private static TermList Renamed(TermList f, Func<int, int> map)
    {
        TermList.Builder renamed = new(f.Count, f.Powers.Length);
        for (int i = 0; i < f.Count; i++)
        {
            Power[] monomial = f.Monomial(i).ToArray();
            renamed.Add(f.Coefficient(i), Array.ConvertAll(monomial, p => p with { Variable = map(p.Variable) }));
        }

        return renamed.Build();
    }

    private Leftover Solve(int variables, CancellationToken cancellation)
    {
        if (MaxSteps == 0)
        {
            return new Leftover(Rest: null, Steps: 0);
        }

        Budget budget = new(new SolverOptions { MaxSteps = MaxSteps }, cancellation);
        try
        {
            TermList rest = Zeros.Count == 0 ? Target : Remainder(variables, budget);
            bool vanishes = !Ring.Characteristic.IsZero && Sums.VanishesModulo(rest, Ring.Characteristic, budget);
            return new Leftover(vanishes ? TermList.Zero : rest, budget.Spent);
        }
        catch (LimitExceededException)
        {
            return new Leftover(Rest: null, MaxSteps);
        }
    }

    private TermList Remainder(int variables, Budget budget)
    {
        // Modulo 2, every integer is its own square.
        static VectorValue Idempotent(int v) =>
            [Sums.Add(TermList.Single(1, [new Power(v, 2)]), TermList.Variable(v))];

        int count = Ring.Characteristic == 2 ? variables : 0;
        IEnumerable<VectorValue> laws = Enumerable.Range(0, count).Select(Idempotent);
        PolynomialRing ring = new(Ring, Wording.Placeholders(variables), Sums.Order);
        Solver solver = Solver.For(ring, rank: 1, [.. Zeros, .. laws]);
        if (solver.Contains([Target], budget))
        {
            return TermList.Zero;
        }

        return Target.IsConstant ? Target : solver.NormalForm([Target], budget)[0].Numerator;
    }
}
