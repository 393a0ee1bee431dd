using Kronecker.Numbers;

namespace Kronecker.Benchmarks;

internal sealed class Singular : IPeer
{
    public string Name => "Singular";

    public string? Script(Problem problem)
    {
        // liftstd crashes over Z, so cofactors come from lift.
        (string Setup, string Work)? task = problem.Task switch
        {
            "basis" => ("option(redSB);", "def G = std(I);"),
            "member" => ($"poly f = {Neutral.Target(problem)}; matrix U;", "def G = lift(I, f, U);"),
            "syzygies" => ("", "def G = syz(I);"),
            "intersect" => ($"ideal J = {Neutral.Text(problem, "others")};", "def G = intersect(I, J);"),
            "factor" => ("", "def G = factorize(I[1]);"),
            "prime" => ("LIB \"primdecint.lib\";", "def G = primdecZ(I);"),
            _ => null,
        };
        return task is not var (setup, work) ? null : $$"""
            ring r = {{(problem.Task == "factor" ? problem.Ring.Coefficients.Characteristic.ToInvariant() : Coefficients(problem.Ring.Coefficients))}}, ({{Neutral.Variables(problem.Ring)}}), {{(problem.Ring.Order == MonomialOrder.Lex ? "lp" : "dp")}};
            ideal I = {{Neutral.Text(problem, "generators")}};
            {{setup}}
            system("--ticks-per-sec", 1000000);
            int best = 2000000000; int total = 0; int t;
            while (total < {{Timing.PeerSeconds}}000000) { t = rtimer; {{work}} t = rtimer - t; kill G; total = total + t + 100; if (t < best) { best = t; } }
            print("{{Measurement.Marker}}" + string(best) + "e-6");
            """;
    }

    public Measurement Measure(Problem problem, TimeSpan limit) =>
        Measurement.Take("Singular", ["-q", "--no-rc", "-t"], Script(problem)!, limit);

    private static string Coefficients(CoefficientRing ring) => ring.Characteristic switch
    {
        { IsZero: true } => ring.IsField ? "0" : "integer",
        var p when ring.IsField && p <= int.MaxValue => $"{p}",
        { IsPowerOfTwo: true } n => $"(integer, 2, {BigInteger.Log2(n)})",
        var n => $"(integer, {n})",
    };
}
