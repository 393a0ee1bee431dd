namespace Kronecker.Classical;

/// <summary>The paper's construction over Z: solve over Q, then at each prime of the denominator, and combine.</summary>
internal sealed class LocalGlobal(PolynomialRing ring, Budget budget)
{
    private readonly RingArithmetic _ring = ring.Arithmetic;

    /// <summary>What has been done, a line for each step.</summary>
    public List<string> Account { get; } = [];

    /// <summary>Remark 4.5: generators over Q, and over Z_p⟨X⟩ at each prime where those may fall short.</summary>
    public Fraction[][] Syzygies(Fraction[][] columns, int equations)
    {
        LinearSystem system = LinearSystem.Of(columns, equations, null);
        Hermann overQ = Method(ring.Coefficients);
        List<Fraction[]> solutions = overQ.Kernel(system, prime: 0);
        foreach (BigInteger prime in overQ.DivisorPrimes())
        {
            solutions.AddRange(Method(ring.Coefficients).Kernel(system, prime));
        }

        return [.. solutions];
    }

    /// <summary>A solution of Ay = b; or none, and where it fails: 0 for Q, or a prime at which it does locally.</summary>
    public (Fraction[]? Solution, BigInteger FailsAt) Solve(Fraction[][] columns, Fraction[] target)
    {
        if (Method(ring.Coefficients).Solve(LinearSystem.Of(columns, target.Length, target)) is not var (rational, delta))
        {
            Account.Add("Over Q there is no solution.");
            return (null, 0);
        }

        BigInteger common = rational.Aggregate(BigInteger.Abs(delta), (content, entry) => entry.Numerator.Content(content)) * delta.Sign;
        (rational, delta) = (_ring.Normalize(rational.Numerators(), common), delta / common);
        (BigInteger Prime, int Exponent)[] primes = [.. Factors.PrimesOf(delta, budget, Hermann.FactoringEffort)];
        Account.Add($"Over Q: δ·b = A·{Show(rational)} with δ = {delta.ToInvariant()}.");
        Account.Add(primes.Length == 0
            ? "δ has no primes."
            : $"The primes of δ: {string.Join(", ", primes.Select(power => power.Prime.ToInvariant()))}.");

        (Fraction[] solution, BigInteger multiple) = (rational, delta);
        foreach ((BigInteger prime, int exponent) in primes)
        {
            if (SolveAt(prime, exponent, columns, target, rational, delta) is not var (local, unit))
            {
                Account.Add($"At {prime.ToInvariant()}: the last entries of the solutions of (A, -b)z = 0 have no Bézout identity, so there is no solution.");
                return (null, prime);
            }

            (BigInteger gcd, BigInteger u, BigInteger v) = Euclid.Extended(multiple, unit);
            Account.Add($"At {prime.ToInvariant()}: {unit.ToInvariant()}·b = A·{Show(local)}, by an identity modulo {prime.ToInvariant()} to the power {((BigInteger)exponent).ToInvariant()}.");
            Account.Add($"Combining: ({u.ToInvariant()})·{multiple.ToInvariant()} + ({v.ToInvariant()})·{unit.ToInvariant()} = {gcd.ToInvariant()}.");
            (solution, multiple) =
                (_ring.Combine([TermList.Constant(u), TermList.Constant(v)], [solution, local], columns.Length, budget), gcd);
        }

        return (solution, 0);
    }

    /// <summary>The least power of a prime, at which the system fails locally, modulo which it fails too.</summary>
    public BigInteger FailingPower(Fraction[][] columns, Fraction[] target, BigInteger prime) => Factors.LeastPower(
        prime, power =>
            new LocalGlobal(ring, budget)
                .Solve([.. columns, .. Vectors.Diagonal(target.Length, TermList.Constant(power))], target).Solution is null);

    private Hermann Method(CoefficientRing coefficients) => new(coefficients, ring.Order, budget);

    private string Show(Fraction[] vector) => Printer.Shorten(Printer.Print(vector, ring.Symbols));

    /// <summary>
    /// A solution for a multiple of b that is prime to p. A solution of (A, -b)z = 0 whose last entry R is 1 modulo p gives
    /// 1 = R·Σ(1 - R)^i + (1 - R)^e, and p^e divides the last term, which the solution over Q then supplies (Lemma 6.4).
    /// </summary>
    private (Fraction[] Solution, BigInteger Unit)? SolveAt(
        BigInteger prime, int exponent, Fraction[][] columns, Fraction[] target, Fraction[] rational, BigInteger delta)
    {
        LinearSystem augmented = LinearSystem.Of([.. columns, Array.ConvertAll(target, _ring.Negate)], target.Length, null);
        if (BezoutModulo(prime, Method(ring.Coefficients).Kernel(augmented, prime)) is not { } relation)
        {
            return null;
        }

        Fraction error = _ring.Subtract(TermList.One, relation[^1]), series = TermList.Zero, power = TermList.One;
        Expansion.CheckPower(error.Numerator, exponent, modulus: 0);
        for (int i = 0; i < exponent; i++)
        {
            (series, power) = (_ring.Add(series, power), _ring.Multiply(power, error, budget));
        }

        BigInteger primePower = BigInteger.Pow(prime, exponent), unit = delta / primePower;
        Fraction[] weights = [series.Numerator.Scale(unit), power.Numerator.Shrink(primePower)];
        return (_ring.Combine(weights, [relation, rational], columns.Length, budget), unit);
    }

    /// <summary>
    /// A combination of the vectors whose last entry is 1 modulo p, by Hermann's method over GF(p); null if there is none.
    /// </summary>
    private Fraction[]? BezoutModulo(BigInteger prime, List<Fraction[]> vectors)
    {
        CoefficientRing field = CoefficientRing.PrimeField(prime);
        RingArithmetic residues = new(field, ring.Order);
        (Fraction[] Vector, Fraction Last)[] entries = [.. vectors
            .Select(vector => (Vector: vector, Last: residues.Normalize(vector[^1].Numerator, 1)))
            .Where(entry => !entry.Last.IsZero)
            .GroupBy(entry => residues.Normalize(entry.Last.Numerator, entry.Last.Numerator.Lead), (_, alike) => alike.First())];

        // The entries of low degree often suffice, and make a far smaller system.
        foreach (int degree in entries.Select(entry => entry.Last.Degree).Distinct().OrderBy(degree => degree))
        {
            (Fraction[] Vector, Fraction Last)[] low = Array.FindAll(entries, entry => entry.Last.Degree <= degree);
            if (Method(field)
                .Solve(LinearSystem.Of(Array.ConvertAll(low, entry => (Fraction[])[entry.Last]), 1, [TermList.One])) is var (cofactors,
                    unit))
            {
                return _ring.Combine(
                    residues.Normalize(cofactors.Numerators(), unit),
                    Array.ConvertAll(low, entry => entry.Vector),
                    vectors[0].Length,
                    budget);
            }
        }

        return null;
    }
}
