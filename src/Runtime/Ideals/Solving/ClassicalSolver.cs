using Kronecker.Classical;

namespace Kronecker.Solving;

/// <summary>Puts the questions that the paper's construction can answer to it, and none to the engine.</summary>
internal sealed class ClassicalSolver
{
    private readonly Solver _span;
    private readonly Budget _budget;
    private readonly VectorList _columns;

    // Z, for Q too, or GF(p).
    private readonly PolynomialRing _base;

    public ClassicalSolver(Solver span, Budget budget)
    {
        CoefficientRing coefficients = span.Ring.Coefficients.IsFactorable
            ? span.Ring.Coefficients
            : throw new NotSupportedException($"The classical method works over Z, Q and GF(p), not over {span.Ring.Coefficients}.");
        _span = span;
        _budget = budget;
        _columns = span.Generators.Map(generator => generator.Cleared());
        _base = new PolynomialRing(
            coefficients.Characteristic.IsZero ? CoefficientRing.Z : coefficients, span.Ring.Symbols, span.Ring.Order);
    }

    private bool IsOverField => _span.Ring.Coefficients.IsField;

    private Hermann Hermann => new(_base.Coefficients, _base.Order, _budget);

    public bool Contains(VectorValue target) =>
        IsOverField ? Decide(target).Cofactors is not null : SolvesOverZ(target);

    public Decision Decide(VectorValue target)
    {
        LocalGlobal overZ = new(_base, _budget);
        Decision decision = IsOverField ? DecideOverField(target) : DecideOverZ(overZ, target);
        Bound bound = Bounds.BestBound.OfConstruction(_span.Ring, _span.Generators, target);
        string outcome = decision.Cofactors is { } cofactors
            ? FormattableString.Invariant(
                $"The solution has degree {cofactors.Degree}; the bound of {bound.Theorem} is {bound}.")
            : $"There is no solution over {decision.FailsOver}.";
        return decision with { Account = string.Join("\n", [.. overZ.Account, outcome]) };
    }

    public Solver Syzygies() =>
        Solver.For(_span.Ring, _columns.Count,
            [.. SyzygiesOf(_columns).Select(relation => Restore(relation, 1)).Distinct()]);

    /// <summary>
    /// Corollary 3.5. Only the primes that Hermann's method divides by can matter; their powers are found by trial.
    /// </summary>
    public (Solver Contraction, BigInteger Denominator) Contract()
    {
        BigInteger delta = Hermann.TorsionPrimes(LinearSystem.Of(_columns, _span.Rank, null))
            .Aggregate(BigInteger.One, BigInteger.Multiply);
        bool Clears(BigInteger factor, VectorList vectors) =>
            vectors.All(vector => SolvesOverZ(_base.Arithmetic.Scale(TermList.Constant(factor), vector, _budget)));
        VectorList contraction;
        while (!Clears(delta, contraction = DivideBy(delta * delta)))
        {
            delta *= delta;
        }

        foreach ((BigInteger prime, int exponent) in Factors.PrimesOf(delta, _budget))
        {
            BigInteger others = delta / BigInteger.Pow(prime, exponent);
            delta = others * (Clears(others, contraction) ? 1 : Factors.LeastPower(prime, power => Clears(others * power, contraction)));
        }

        return (_span.With(contraction), delta);
    }

    private Decision DecideOverField(VectorValue target) =>
        Hermann.Solve(LinearSystem.Of(_columns, _span.Rank, target.Cleared())) is var (scaled, delta)
            ? Decision.MemberWith(Restore(scaled, delta * target.Denominator))
            : Decision.NonMember.FailingIn(_base.Coefficients.Characteristic);

    private Decision DecideOverZ(LocalGlobal solver, VectorValue target)
    {
        (VectorValue? solution, BigInteger prime) = solver.Solve(_columns, target);
        if (solution is not null)
        {
            return Decision.MemberWith(solution);
        }

        return Decision.NonMember.FailingIn(prime.IsZero ? 0 : solver.FailingPower(_columns, target, prime));
    }

    private bool SolvesOverZ(VectorValue target) =>
        new LocalGlobal(_base, _budget).Solve(_columns, target).Solution is not null;

    private VectorList SyzygiesOf(VectorList columns) => IsOverField
        ? [.. Hermann.Kernel(LinearSystem.Of(columns, _span.Rank, null), prime: 0)]
        : new LocalGlobal(_base, _budget).Syzygies(columns, _span.Rank);

    /// <summary>The vectors that the number multiplies into the span (Proposition 4.7).</summary>
    private VectorList DivideBy(BigInteger number) =>
        [.. SyzygiesOf([.. _columns, .. VectorList.Diagonal(_span.Rank, TermList.Constant(number))])
            .Select(relation => relation[_columns.Count..])
            .Where(vector => !vector.IsZero)
            .Distinct()];

    private VectorValue Restore(VectorValue cofactors, BigInteger denominator) =>
        [.. cofactors.Zip(
            _span.Generators,
            (c, generator) => _span.Ring.Arithmetic.Normalize(c.Numerator.Scale(generator.Denominator), denominator))];
}
