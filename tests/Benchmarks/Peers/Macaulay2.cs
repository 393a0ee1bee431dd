namespace Kronecker.Benchmarks;

internal sealed class Macaulay2 : IPeer
{
    public string Name => "Macaulay2";

    public string? Script(Problem problem)
    {
        (string Setup, string Work)? task = problem.Task switch
        {
            "basis" => ("", "gens gb ideal L"),
            "member" => ($"f = {Neutral.Target(problem)} + 0_R;", "matrix {{f}} // matrix {L}"),
            "syzygies" => ("", "syz matrix {L}"),
            "intersect" => ($"K = apply({{{Neutral.Text(problem, "others")}}}, g -> g + 0_R);", "intersect(ideal L, ideal K)"),
            _ => null,
        };
        return task is not var (setup, work) || !problem.Ring.Coefficients.IsIntegral ? null : $$"""
            R = ZZ[{{Neutral.Variables(problem.Ring)}}, MonomialOrder => {{(problem.Ring.Order == MonomialOrder.Lex ? "Lex" : "GRevLex")}}];
            L = apply({{{Neutral.Text(problem, "generators")}}}, g -> g + 0_R);
            {{setup}}
            best = infinity; total = 0;
            while total < {{Timing.PeerSeconds}} do (t = (elapsedTiming ({{work}}))#0; best = min(best, t); total = total + t);
            stdio << "{{Measurement.Marker}}" << toString best << endl << flush;
            """;
    }

    public Measurement Measure(Problem problem, TimeSpan limit) =>
        Measurement.Take("M2", ["--silent", "--no-prompts", "--no-readline", "--no-tty", "--stop", "-q"], Script(problem)!, limit);
}
