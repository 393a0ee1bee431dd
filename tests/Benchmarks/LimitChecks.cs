namespace Kronecker.Benchmarks;

/// <summary>Shows that parsing is linear, that a memory limit holds, and how soon cancellation is noticed.</summary>
internal static class LimitChecks
{
    private const int Cancellations = 8;

    public static void Run()
    {
        Console.WriteLine("\nlimits:");

        // The peak of a process only grows, so the smaller limit comes first.
        Memory(size: 9, megabytes: 64);
        Memory(size: 12, megabytes: 256);
        var ring = PolynomialRing.Create("Z", "x,y,z");
        Parsing(ring, terms: 100_000);
        Parsing(ring, terms: 1_000_000);

        foreach (Phase phase in Phases())
        {
            Cancellation(phase);
        }
    }

    private static void Parsing(PolynomialRing ring, int terms)
    {
        static string Term(int i) => $"{i + 1}*x^{i * 7 % 100}*y^{i / 100 % 100}*z^{i / 10_000}";
        string text = string.Join(" + ", Enumerable.Range(0, terms).Select(Term));
        double seconds = Timing.Repeat(() => ring.Parse(text)).Warm;
        Console.WriteLine($"- parsing {terms} terms: {Measurement.Show(seconds)}");
    }

    /// <summary>Cancels at moments spread over the whole run, or over its first seconds.</summary>
    private static void Cancellation(Phase phase)
    {
        using CancellationTokenSource cap = new(TimeSpan.FromSeconds(3));
        double length = Timing.Once(() => Attempt(phase.Work, cap.Token));
        double slowest = 0;
        for (int i = 1; i <= Cancellations; i++)
        {
            TimeSpan delay = TimeSpan.FromSeconds(length * i / (Cancellations + 1));
            slowest = Math.Max(slowest, Latency(phase.Work, delay));
        }

        Console.WriteLine($"- slowest of {Cancellations} cancellations, {phase.Name}: {Measurement.Show(slowest)}");
    }

    private static IEnumerable<Phase> Phases()
    {
        Circuit circuit = new(64);
        var wires = PolynomialRing.Create("Z", circuit.Variables);
        Polynomial[] gates = Array.ConvertAll(circuit.Equations, wires.Parse);
        Polynomial claim = wires.Parse(circuit.Specification);
        yield return new Phase("proving a 64-bit multiplier", token => wires.Ideal(gates).Prove(claim, null, token));

        yield return Basis("basis over Z (cyclic-9)", "Z", size: 9);
        yield return Basis("basis over GF(p) (cyclic-9)", "GF(32003)", size: 9);
        yield return Basis("lifting and checking over Q (cyclic-7)", "Q", size: 7);

        Ideal<Polynomial> solved = Systems.Cyclic("Z", 7);
        Polynomial member = solved.GroebnerBasis()[^1];
        yield return new Phase("cofactors (cyclic-7)", token => solved.Membership(member, null, token));
        yield return new Phase(
            "normal form (cyclic-7)", token => solved.NormalForm(solved.Ring.Parse("x3^30"), null, token));
        yield return new Phase("syzygies (cyclic-6)", token => Systems.Cyclic("Z", 6).Syzygies(null, token));

        Ideal<Polynomial> smaller = Systems.Cyclic("Q", 6);
        Certificate certificate = smaller.Membership(smaller.Ring.Parse("x5")).Certify();
        yield return new Phase("verifying (cyclic-6)", token => certificate.Verify(null, token));
    }

    private static Phase Basis(string name, string coefficients, int size) =>
        new(name, token => Systems.Cyclic(coefficients, size).GroebnerBasis(null, token));

    private static void Memory(int size, int megabytes)
    {
        SolverOptions options = new() { MaxMemoryBytes = megabytes << 20, Timeout = TimeSpan.FromMinutes(1) };
        try
        {
            Systems.Cyclic("Z", size).GroebnerBasis(options);
        }
        catch (LimitExceededException stop)
        {
            using var self = Process.GetCurrentProcess();
            Console.WriteLine(
                $"- cyclic-{size} over Z with {megabytes} MB: stopped by {stop.Limit}; "
                + $"the process peaked at {self.PeakWorkingSet64 >> 20} MB");
        }
    }

    private static void Attempt(Action<CancellationToken> work, CancellationToken token)
    {
        try
        {
            work(token);
        }
        catch (OperationCanceledException)
        {
            // That is what is being timed.
        }
    }

    private static double Latency(Action<CancellationToken> work, TimeSpan delay)
    {
        // Collecting what earlier runs left behind is no part of this one.
        GC.Collect();
        using CancellationTokenSource source = new();
        var clock = Stopwatch.StartNew();
        source.CancelAfter(delay);
        Attempt(work, source.Token);
        return Math.Max(0, (clock.Elapsed - delay).TotalSeconds);
    }

    /// <summary>Work that spends its time in one part of the solver.</summary>
    private sealed record Phase(string Name, Action<CancellationToken> Work);
}
