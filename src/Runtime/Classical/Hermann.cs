namespace Kronecker.Classical;

/// <summary>
/// Hermann's method (Section 3), over GF(p), or over Q on polynomials over Z; and its variant for restricted power
/// series over Z_p (Proposition 4.3), which differs only in what it takes for a unit.
/// </summary>
internal sealed class Hermann(CoefficientRing coefficients, MonomialOrder order, Budget budget)
{
    /// <summary>Enough for primes of a dozen digits. A denominator that hides larger ones is refused.</summary>
    public const long FactoringEffort = 1 << 21;

    private readonly RingArithmetic _ring = new(coefficients, order);

    // The numbers that the method has divided by. At other primes its results hold over Z too.
    private readonly List<BigInteger> _divisors = [];

    /// <summary>
    /// Generators of the solutions of Ay = 0: over the field, or over Z_p⟨X⟩ if <paramref name="prime"/> is not 0.
    /// </summary>
    public List<VectorValue> Kernel(LinearSystem system, BigInteger prime)
    {
        Stack<(List<VectorValue> Special, Descent Descent)> steps = new();
        List<VectorValue> solutions;
        while (true)
        {
            if (system.Variables.Length == 0)
            {
                solutions = ConstantSystem.Relations(system, coefficients.Characteristic, budget).ConvertAll(Constants);
                break;
            }

            CramerForm form = Cramer(system, prime);
            solutions = [.. form.SpecialSolutions.Select(Primitive)];
            if (Descend(system, form, prime) is not { } descent)
            {
                break;
            }

            steps.Push((solutions, descent));
            system = descent.Smaller;
        }

        foreach ((List<VectorValue> special, Descent descent) in steps)
        {
            solutions = [.. special, .. solutions.Select(descent.Lift)];
        }

        return solutions;
    }

    /// <summary>A solution of Ay = δ·b with δ not zero, which over GF(p) is a unit; null if there is none.</summary>
    public (VectorValue Solution, BigInteger Delta)? Solve(LinearSystem system)
    {
        Stack<Descent> steps = new();
        VectorValue Lift(VectorValue solution) => steps.Aggregate(solution, (smaller, step) => step.Lift(smaller));
        while (system.Variables.Length > 0)
        {
            CramerForm form = Cramer(system, prime: 0);
            if (!form.IsConsistent)
            {
                return null;
            }

            if (Descend(system, form, prime: 0) is not { } descent)
            {
                return (Lift(form.Column(system.Unknowns)), form.Minor.Numerator.Lead);
            }

            steps.Push(descent);
            system = descent.Smaller;
        }

        List<BigInteger[]> relations = ConstantSystem.Relations(system, coefficients.Characteristic, budget);
        if (relations.Count == 0 || relations[0][0].IsZero)
        {
            return null;
        }

        // In echelon form only the first relation can involve b.
        BigInteger delta = relations[0][0];
        VectorValue constants = Constants([.. relations[0].Skip(1)]);
        return (Lift(constants), delta);
    }

    /// <summary>
    /// Primes that include all at which the quotient by the columns' span has torsion. Away from the divisors, what
    /// solves Ay = b over Q does so over Z for every b, as b's high powers can be divided off by δ.
    /// </summary>
    public IEnumerable<BigInteger> TorsionPrimes(LinearSystem system)
    {
        CramerForm form = Cramer(system, prime: 0);
        while (system.Variables.Length > 0 && Descend(system, form, prime: 0, anyTarget: true) is { } descent)
        {
            system = descent.Smaller;
            form = Cramer(system, prime: 0);
        }

        _divisors.Add(BigInteger.Abs(form.Minor.Numerator.Lead));
        return DivisorPrimes();
    }

    public IEnumerable<BigInteger> DivisorPrimes() => _divisors
        .SelectMany(divisor => Factors.PrimesOf(divisor, budget, FactoringEffort))
        .Select(power => power.Prime)
        .Distinct();

    private CramerForm Cramer(LinearSystem system, BigInteger prime)
    {
        int degree = system.Rows.Select(row => row.Degree).Append(0).Max();
        LinearSystem.CheckSize(system.Rows.Count, system.Unknowns, degree, system.Variables.Length);
        return new CramerForm(_ring, system, prime, budget);
    }

    /// <summary>The step to one variable fewer; null if δ is a unit, so that (S) is solved as it stands.</summary>
    private Descent? Descend(LinearSystem system, CramerForm form, BigInteger prime, bool anyTarget = false)
    {
        PolynomialValue minor = prime.IsZero ? form.Minor : Primitive([form.Minor])[0];
        Twist twist = Twist.ToRegular(_ring, system.Variables, minor, prime, budget);
        PolynomialValue regular = twist.Apply(minor, budget);
        PolynomialValue lead = _ring.Split(regular, twist.Last, budget)[^1];
        _divisors.Add(BigInteger.Abs(lead.Numerator.Lead));
        return Twist.RegularDegree(regular.Numerator, twist.Last, prime) == 0
            ? null
            : new Descent(_ring, system, form, twist, anyTarget, budget);
    }

    private VectorValue Primitive(VectorValue vector)
    {
        if (!coefficients.Characteristic.IsZero)
        {
            return vector;
        }

        BigInteger content = vector.Aggregate(BigInteger.Zero, (common, entry) => entry.Numerator.Content(common));
        return _ring.Normalize(vector.Cleared(), content);
    }

    private VectorValue Constants(BigInteger[] values) =>
        new(Array.ConvertAll(values, value => _ring.Normalize(TermList.Constant(value), 1)));
}
