namespace Kronecker.Benchmarks;

/// <summary>Shows that parsing is linear, that a memory limit holds, and how soon cancellation is noticed.</summary>
internal static class LimitChecks
{
    public static void Run()
    {
        Console.WriteLine("\nlimits:");

        // The peak of a process only grows, so the smaller limit comes first.
        Memory(size: 9, megabytes: 64);
        Memory(size: 12, megabytes: 256);
        var ring = PolynomialRing.Create("Z", "x,y,z");
        foreach (int terms in (int[])[100_000, 1_000_000])
        {
            string text = string.Join(
                " + ", Enumerable.Range(0, terms).Select(i => $"{i + 1}*x^{i * 7 % 100}*y^{i / 100 % 100}*z^{i / 10_000}"));
            Console.WriteLine($"- parsing {terms} terms: {Measurement.Show(Timing.Repeat(() => ring.Parse(text)).Warm)}");
        }

        foreach ((string phase, Action<CancellationToken> work) in Phases())
        {
            // Cancellation is tried at moments spread over the whole run, or over its first seconds.
            using CancellationTokenSource cap = new(TimeSpan.FromSeconds(3));
            double length = Timing.Once(() => Attempt(work, cap.Token));
            double slowest = Enumerable.Range(1, 8).Max(i => Latency(work, TimeSpan.FromSeconds(length * i / 9)));
            Console.WriteLine($"- slowest of 8 cancellations, {phase}: {Measurement.Show(slowest)}");
        }
    }

    private static IEnumerable<(string, Action<CancellationToken>)> Phases()
    {
        Circuit circuit = new(64);
        var wires = PolynomialRing.Create("Z", circuit.Variables, MonomialOrder.Lex);
        (Polynomial[] gates, Polynomial claim) = (Array.ConvertAll(circuit.Equations, wires.Parse), wires.Parse(circuit.Specification));
        yield return ("plain division (64-bit multiplier)", token => wires.Ideal(gates).Membership(claim, null, token));

        yield return ("basis over Z (cyclic-9)", token => Systems.Cyclic("Z", 9).GroebnerBasis(null, token));
        yield return ("basis over GF(p) (cyclic-9)", token => Systems.Cyclic("GF(32003)", 9).GroebnerBasis(null, token));
        yield return ("lifting and checking over Q (cyclic-7)", token => Systems.Cyclic("Q", 7).GroebnerBasis(null, token));

        Ideal<Polynomial> solved = Systems.Cyclic("Z", 7);
        Polynomial member = solved.GroebnerBasis()[^1];
        yield return ("cofactors (cyclic-7)", token => solved.Membership(member, null, token));
        yield return ("normal form (cyclic-7)", token => solved.NormalForm(solved.Ring.Parse("x3^30"), null, token));
        yield return ("syzygies (cyclic-6)", token => Systems.Cyclic("Z", 6).Syzygies(null, token));

        Ideal<Polynomial> smaller = Systems.Cyclic("Q", 6);
        Certificate certificate = smaller.Membership(smaller.Ring.Parse("x5")).Certify();
        yield return ("verifying (cyclic-6)", token => certificate.Verify(null, token));
    }

    private static void Memory(int size, int megabytes)
    {
        try
        {
            Systems.Cyclic("Z", size).GroebnerBasis(new SolverOptions { MaxMemoryBytes = megabytes << 20, Timeout = TimeSpan.FromMinutes(1) });
        }
        catch (LimitExceededException stop)
        {
            using var self = Process.GetCurrentProcess();
            Console.WriteLine(
                $"- cyclic-{size} over Z with {megabytes} MB: stopped by {stop.Limit}; the process peaked at {self.PeakWorkingSet64 >> 20} MB");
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
}
