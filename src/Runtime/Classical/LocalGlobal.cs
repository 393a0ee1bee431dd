namespace Kronecker.Classical;

/// <summary>
/// The paper's construction over Z: solve over Q, then at each prime of the denominator, and combine.
/// </summary>
internal sealed class LocalGlobal(PolynomialRing ring, Budget budget)
{
    private readonly RingArithmetic _ring = ring.Arithmetic;

    /// <summary>What has been done, a line for each step.</summary>
    public List<string> Account { get; } = [];

    /// <summary>Remark 4.5: generators over Q, and over Z_p⟨X⟩ at each prime where those may fall short.</summary>
    public VectorList Syzygies(VectorList columns, int equations)
    {
        LinearSystem system = LinearSystem.Of(columns, equations, null);
        Hermann overQ = Method(ring.Coefficients);
        List<VectorValue> solutions = overQ.Kernel(system, prime: 0);
        foreach (BigInteger prime in overQ.DivisorPrimes())
        {
            solutions.AddRange(Method(ring.Coefficients).Kernel(system, prime));
        }

        return [.. solutions];
    }

    /// <summary>
    /// A solution of Ay = b; or none, and where it fails: 0 for Q, or a prime at which it does locally.
    /// </summary>
    public (VectorValue? Solution, BigInteger FailsAt) Solve(VectorList columns, VectorValue target)
    {
        LinearSystem system = LinearSystem.Of(columns, target.Count, target);
        if (Method(ring.Coefficients).Solve(system) is not var (rational, delta))
        {
            Account.Add("Over Q there is no solution.");
            return (null, 0);
        }

        BigInteger content = BigInteger.Abs(delta);
        foreach (PolynomialValue entry in rational)
        {
            content = entry.Numerator.Content(content);
        }

        BigInteger common = content * delta.Sign;
        rational = _ring.Normalize(rational.Cleared(), common);
        delta /= common;
        (BigInteger Prime, int Exponent)[] primes = [.. Factors.PrimesOf(delta, budget, Hermann.FactoringEffort)];
        Account.Add($"Over Q: δ·b = A·{Show(rational)} with δ = {delta.ToInvariant()}.");
        Account.Add(primes.Length == 0
            ? "δ has no primes."
            : $"The primes of δ: {string.Join(", ", primes.Select(power => power.Prime.ToInvariant()))}.");

        VectorValue solution = rational;
        BigInteger multiple = delta;
        foreach ((BigInteger prime, int exponent) in primes)
        {
            string p = prime.ToInvariant();
            if (SolveAt(prime, exponent, columns, target, rational, delta) is not var (local, unit))
            {
                Account.Add(
                    $"At {p}: the last entries of the solutions of (A, -b)z = 0 have no Bézout identity, "
                    + "so there is no solution.");
                return (null, prime);
            }

            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(multiple, unit);
            string e = ((BigInteger)exponent).ToInvariant();
            string identity = $"{unit.ToInvariant()}·b = A·{Show(local)}";
            Account.Add($"At {p}: {identity}, by an identity modulo {p} to the power {e}.");
            Account.Add($"Combining: {ShowProduct(u, multiple)} + {ShowProduct(v, unit)} = {gcd.ToInvariant()}.");
            VectorValue weights = [TermList.Constant(u), TermList.Constant(v)];
            solution = _ring.Combine(weights, [solution, local], columns.Count, budget);
            multiple = gcd;
        }

        return (solution, 0);
    }

    /// <summary>The least power of a prime, at which the system fails locally, modulo which it fails too.</summary>
    public BigInteger FailingPower(VectorList columns, VectorValue target, BigInteger prime)
    {
        bool FailsModulo(BigInteger power)
        {
            VectorList multiples = VectorList.Diagonal(target.Count, TermList.Constant(power));
            return new LocalGlobal(ring, budget).Solve([.. columns, .. multiples], target).Solution is null;
        }

        return Factors.LeastPower(prime, FailsModulo);
    }

    private static string ShowProduct(BigInteger a, BigInteger b) => $"({a.ToInvariant()})·{b.ToInvariant()}";

    private Hermann Method(CoefficientRing coefficients) => new(coefficients, ring.Order, budget);

    private string Show(VectorValue vector) => Printer.Shorten(Printer.Print(vector, ring.Symbols));

    /// <summary>
    /// A solution for a multiple of b that is prime to p. A solution of (A, -b)z = 0 whose last entry R is 1 modulo p
    /// gives 1 = R·Σ(1 - R)^i + (1 - R)^e, and p^e divides the last term, which the solution over Q then supplies
    /// (Lemma 6.4).
    /// </summary>
    private (VectorValue Solution, BigInteger Unit)? SolveAt(
        BigInteger prime, int exponent, VectorList columns, VectorValue target, VectorValue rational, BigInteger delta)
    {
        LinearSystem augmented = LinearSystem.Of([.. columns, target.Map(_ring.Negate)], target.Count, null);
        List<VectorValue> kernel = Method(ring.Coefficients).Kernel(augmented, prime);
        if (BezoutModulo(prime, kernel) is not { } relation)
        {
            return null;
        }

        PolynomialValue error = _ring.Subtract(TermList.One, relation[^1]);
        PolynomialValue series = TermList.Zero;
        PolynomialValue power = TermList.One;
        Expansion.CheckPower(error.Numerator, exponent, modulus: 0);
        for (int i = 0; i < exponent; i++)
        {
            series = _ring.Add(series, power);
            power = _ring.Multiply(power, error, budget);
        }

        BigInteger primePower = BigInteger.Pow(prime, exponent);
        BigInteger unit = delta / primePower;
        VectorValue weights = [series.Numerator.Scale(unit), power.Numerator.Shrink(primePower)];
        return (_ring.Combine(weights, [relation, rational], columns.Count, budget), unit);
    }

    /// <summary>
    /// A combination of the vectors whose last entry is 1 modulo p, by Hermann's method over GF(p); null if there is
    /// none.
    /// </summary>
    private VectorValue? BezoutModulo(BigInteger prime, List<VectorValue> vectors)
    {
        CoefficientRing field = CoefficientRing.PrimeField(prime);
        RingArithmetic residues = new(field, ring.Order);

        // Of the vectors whose last entries differ only by a unit, the first is enough.
        List<(VectorValue Vector, PolynomialValue Last)> entries = [];
        HashSet<PolynomialValue> seen = [];
        foreach (VectorValue vector in vectors)
        {
            PolynomialValue last = residues.Normalize(vector[^1].Numerator, 1);
            if (last.IsZero)
            {
                continue;
            }

            PolynomialValue monic = residues.Normalize(last.Numerator, last.Numerator.Lead);
            if (seen.Add(monic))
            {
                entries.Add((vector, last));
            }
        }

        // The entries of low degree often suffice, and make a far smaller system.
        foreach (int degree in entries.Select(entry => entry.Last.Degree).Distinct().OrderBy(degree => degree))
        {
            List<(VectorValue Vector, PolynomialValue Last)> low =
                entries.FindAll(entry => entry.Last.Degree <= degree);
            VectorList lasts = [.. low.Select(VectorValue (entry) => [entry.Last])];
            if (Method(field).Solve(LinearSystem.Of(lasts, 1, [TermList.One])) is var (cofactors, unit))
            {
                VectorValue weights = residues.Normalize(cofactors.Cleared(), unit);
                VectorList chosen = [.. low.Select(entry => entry.Vector)];
                return _ring.Combine(weights, chosen, vectors[0].Count, budget);
            }
        }

        return null;
    }
}
