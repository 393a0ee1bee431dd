using Kronecker.Numbers;

namespace Kronecker.Benchmarks;

internal sealed class Singular : IPeer
{
    public string Name => "Singular";

    public string? Script(Problem problem)
    {
        if (TaskOf(problem) is not { } task)
        {
            return null;
        }

        PolynomialRing ring = problem.Ring;
        string coefficients = problem.Task == "factor"
            ? ring.Coefficients.Characteristic.ToInvariant()
            : Coefficients(ring.Coefficients);
        string order = ring.Order == MonomialOrder.Lex ? "lp" : "dp";

        // Times are in microseconds.
        string timedRun = $"t = rtimer; {task.Work} t = rtimer - t; kill G;";
        const string Tally = "total = total + t + 100; if (t < best) { best = t; }";
        return $$"""
            ring r = {{coefficients}}, ({{Neutral.Variables(ring)}}), {{order}};
            ideal I = {{Neutral.Text(problem, "generators")}};
            {{task.Setup}}
            system("--ticks-per-sec", 1000000);
            int best = 2000000000; int total = 0; int t;
            while (total < {{Timing.PeerSeconds}}000000) { {{timedRun}} {{Tally}} }
            print("{{Measurement.Marker}}" + string(best) + "e-6");
            """;
    }

    public Measurement Measure(Problem problem, TimeSpan limit) =>
        Measurement.Take("Singular", ["-q", "--no-rc", "-t"], Script(problem)!, limit);

    // liftstd crashes over Z, so cofactors come from lift.
    private static PeerTask? TaskOf(Problem problem) => problem.Task switch
    {
        "basis" => new("option(redSB);", "def G = std(I);"),
        "member" => new($"poly f = {Neutral.Target(problem)}; matrix U;", "def G = lift(I, f, U);"),
        "syzygies" => new("", "def G = syz(I);"),
        "intersect" => new($"ideal J = {Neutral.Text(problem, "others")};", "def G = intersect(I, J);"),
        "factor" => new("", "def G = factorize(I[1]);"),
        "prime" => new("LIB \"primdecint.lib\";", "def G = primdecZ(I);"),
        _ => null,
    };

    private static string Coefficients(CoefficientRing ring)
    {
        BigInteger modulus = ring.Characteristic;
        if (modulus.IsZero)
        {
            return ring.IsField ? "0" : "integer";
        }

        if (ring.IsField && modulus <= int.MaxValue)
        {
            return $"{modulus}";
        }

        return modulus.IsPowerOfTwo ? $"(integer, 2, {BigInteger.Log2(modulus)})" : $"(integer, {modulus})";
    }
}
