namespace Kronecker.Benchmarks;

/// <summary>
/// Kronecker on one case, in a process of its own like the peers, so that its peak memory is its own.
/// </summary>
internal static class Worker
{
    public const string Flag = "--worker";

    public static Measurement Measure(string problem, int threads) =>
        Measurement.Take(Environment.ProcessPath!, [Flag, $"{threads}"], problem, TimeSpan.FromMinutes(5));

    public static void Run(int threads)
    {
        Problem problem = new(Problem.ReadFields(Console.ReadLine()!));
        Func<object> solve = Prepare(problem, new SolverOptions { MaxThreads = threads });
        object result = "";
        void Solve() => result = solve();

        // Later runs add the garbage of earlier ones, which a program that solves once would not have.
        double cold = Timing.Once(Solve);
        using var self = Process.GetCurrentProcess();
        Measurement first = new(Outcome.Finished, cold, self.PeakWorkingSet64);
        double warm = Timing.BestAfter(cold, Solve);
        Console.WriteLine($"{Measurement.Marker}{warm} {Describe(result)}; first call {first}");

        // The process has to live until its peak memory has been read.
        Console.ReadLine();
    }

    /// <summary>Parses once. Each run makes its ideal anew, so nothing is cached between runs.</summary>
    public static Func<object> Prepare(Problem problem, SolverOptions options)
    {
        IReadOnlyList<Polynomial> generators = problem.Ideal("generators").Generators;
        Ideal<Polynomial> Fresh() => problem.Ring.Ideal(generators);
        switch (problem.Task)
        {
            case "basis":
                return () => Fresh().GroebnerBasis(options);
            case "member":
                Polynomial target = problem.Polynomial("target");
                return () => Fresh().Membership(target, options);
            case "prove":
                Polynomial claim = problem.Polynomial("target");
                return () => Fresh().Prove(claim, options);
            case "syzygies":
                return () => Fresh().Syzygies(options).Generators;
            case "intersect":
                Ideal<Polynomial> other = problem.Ideal("others");
                return () => Fresh().Intersect(other, options).Generators;
            case "factor":
                return () => generators[0].Factor(options).Factors.Select(power => power.Factor).ToList();
            case "prime":
                return () => Fresh().Primality(options).IsPrime ? "prime" : "not prime";
            case "solve":
                return () => $"{Fresh().RealSolutions(options).Count} real solutions";
            default:
                throw new NotSupportedException($"The benchmark has no task '{problem.Task}'.");
        }
    }

    private static string Describe(object result) => result switch
    {
        Membership<Polynomial> { IsMember: true } member => $"cofactors of {Size(member.Cofactors)}",
        Membership<Polynomial> => "not a member",
        Certificate proof => proof.IsMember ? "proved" : "refuted",
        IReadOnlyList<Polynomial> list => $"{list.Count} polynomials of {Size(list)}",
        IReadOnlyList<PolynomialVector<Polynomial>> list =>
            $"{list.Count} relations of {Size([.. list.SelectMany(vector => vector.Components)])}",
        _ => $"{result}",
    };

    private static string Size(IReadOnlyList<Polynomial> list)
    {
        long bits = list
            .SelectMany(f => f.Terms)
            .Max(term => BigInteger.Abs(term.Coefficient.Numerator).GetBitLength());
        return $"degree {list.Max(f => f.Degree)}, {bits} bits";
    }
}
