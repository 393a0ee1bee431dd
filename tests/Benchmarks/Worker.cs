namespace Kronecker.Benchmarks;

/// <summary>Kronecker on one case, in a process of its own like the peers, so that its peak memory is its own.</summary>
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
        (double cold, double warm) = Timing.Repeat(() => result = solve());
        Console.WriteLine($"{Measurement.Marker}{warm} {Describe(result)}; cold {Measurement.Show(cold)}");
        Console.ReadLine();
    }

    /// <summary>Parses once. Each run makes its ideal anew, so nothing is cached between runs.</summary>
    public static Func<object> Prepare(Problem problem, SolverOptions options)
    {
        IReadOnlyList<Polynomial> generators = problem.Ideal("generators").Generators;
        Ideal<Polynomial> Fresh() => problem.Ring.Ideal(generators);
        return problem.Task switch
        {
            "basis" => () => Fresh().GroebnerBasis(options),
            "member" when problem.Polynomial("target") is var target => () => Fresh().Membership(target, options),
            "syzygies" => () => Fresh().Syzygies(options).Generators,
            "intersect" when problem.Ideal("others") is var other => () => Fresh().Intersect(other, options).Generators,
            "factor" => () => generators[0].Factor(options).Factors.Select(power => power.Factor).ToList(),
            "prime" => () => Fresh().Primality(options).IsPrime ? "prime" : "not prime",
            string task => throw new NotSupportedException($"The benchmark has no task '{task}'."),
        };
    }

    private static string Describe(object result) => result switch
    {
        Membership<Polynomial> { IsMember: true } member => $"cofactors of {Size(member.Cofactors)}",
        Membership<Polynomial> => "not a member",
        IReadOnlyList<Polynomial> list => $"{list.Count} polynomials of {Size(list)}",
        IReadOnlyList<PolynomialVector<Polynomial>> list =>
            $"{list.Count} relations of {Size([.. list.SelectMany(vector => vector.Components)])}",
        _ => $"{result}",
    };

    private static string Size(IReadOnlyList<Polynomial> list) =>
        $"degree {list.Max(f => f.Degree)}, {list.SelectMany(f => f.Terms).Max(term => BigInteger.Abs(term.Coefficient.Numerator).GetBitLength())} bits";
}
