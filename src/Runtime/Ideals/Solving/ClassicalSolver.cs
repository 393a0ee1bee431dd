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
        CoefficientRing coefficients = span.Ring.Coefficients;
        if (!coefficients.IsFactorable || coefficients.Order is not null)
        {
            throw new NotSupportedException(
                $"The classical method works over Z, Q and GF(p), not over {coefficients}.");
        }

        _span = span;
        _budget = budget;
        _columns = span.Generators.Map(generator => generator.Cleared());
        CoefficientRing over = coefficients.Characteristic.IsZero ? CoefficientRing.Z : coefficients;
        _base = new PolynomialRing(over, span.Ring.Symbols, span.Ring.Order);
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

    public Solver Syzygies()
    {
        IEnumerable<VectorValue> relations = SyzygiesOf(_columns).Select(relation => Restore(relation, 1));
        return Solver.For(_span.Ring, _columns.Count, [.. relations.Distinct()]);
    }

    /// <summary>
    /// Corollary 3.5. Only the primes that Hermann's method divides by can matter; their powers are found by trial.
    /// </summary>
    public (Solver Contraction, BigInteger Denominator) Contract()
    {
        BigInteger delta = Hermann.TorsionPrimes(LinearSystem.Of(_columns, _span.Rank, null))
            .Aggregate(BigInteger.One, BigInteger.Multiply);
        VectorList contraction = DivideBy(delta * delta);
        while (!Clears(delta, contraction))
        {
            delta *= delta;
            contraction = DivideBy(delta * delta);
        }

        foreach ((BigInteger prime, int exponent) in Factors.PrimesOf(delta, _budget))
        {
            BigInteger others = delta / BigInteger.Pow(prime, exponent);
            delta = Clears(others, contraction)
                ? others
                : others * Factors.LeastPower(prime, power => Clears(others * power, contraction));
        }

        return (_span.With(contraction), delta);
    }

    /// <summary>Whether the factor multiplies all the vectors into the span.</summary>
    private bool Clears(BigInteger factor, VectorList vectors) =>
        vectors.All(vector => SolvesOverZ(_base.Arithmetic.Scale(TermList.Constant(factor), vector, _budget)));

    private Decision DecideOverField(VectorValue target)
    {
        LinearSystem system = LinearSystem.Of(_columns, _span.Rank, target.Cleared());
        if (Hermann.Solve(system) is not { } solution)
        {
            return Decision.NonMember.FailingIn(_base.Coefficients.Characteristic);
        }

        (VectorValue scaled, BigInteger delta) = solution;
        return Decision.MemberWith(Restore(scaled, delta * target.Denominator));
    }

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
    private VectorList DivideBy(BigInteger number)
    {
        VectorList widened = [.. _columns, .. VectorList.Diagonal(_span.Rank, TermList.Constant(number))];
        IEnumerable<VectorValue> quotients = SyzygiesOf(widened).Select(relation => relation[_columns.Count..]);
        return [.. quotients.Where(vector => !vector.IsZero).Distinct()];
    }

    /// <summary>Turns cofactors of the generators' numerators into those of the generators.</summary>
    private VectorValue Restore(VectorValue cofactors, BigInteger denominator)
    {
        PolynomialValue Restored(PolynomialValue cofactor, VectorValue generator) =>
            _span.Ring.Arithmetic.Normalize(cofactor.Numerator.Scale(generator.Denominator), denominator);
        return [.. cofactors.Zip(_span.Generators, Restored)];
    }
}
