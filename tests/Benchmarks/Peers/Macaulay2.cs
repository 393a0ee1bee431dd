namespace Kronecker.Benchmarks;

internal sealed class Macaulay2 : IPeer
{
    private static readonly string[] Arguments =
        ["--silent", "--no-prompts", "--no-readline", "--no-tty", "--stop", "-q"];

    public string Name => "Macaulay2";

    public string? Script(Problem problem)
    {
        PeerTask? task = TaskOf(problem);
        if (task is null || !problem.Ring.Coefficients.IsIntegral)
        {
            return null;
        }

        string order = problem.Ring.Order == MonomialOrder.Lex ? "Lex" : "GRevLex";
        string timedRun = $"t = (elapsedTiming ({task.Work}))#0";
        return $"""
            R = ZZ[{Neutral.Variables(problem.Ring)}, MonomialOrder => {order}];
            L = {List(problem, "generators")};
            {task.Setup}
            best = infinity; total = 0;
            while total < {Timing.PeerSeconds} do ({timedRun}; best = min(best, t); total = total + t);
            stdio << "{Measurement.Marker}" << toString best << endl << flush;
            """;
    }

    public Measurement Measure(Problem problem, TimeSpan limit) =>
        Measurement.Take("M2", Arguments, Script(problem)!, limit);

    private static PeerTask? TaskOf(Problem problem) => problem.Task switch
    {
        "basis" => new("", "gens gb ideal L"),
        "member" => new($"f = {Neutral.Target(problem)} + 0_R;", "matrix {{f}} // matrix {L}"),
        "syzygies" => new("", "syz matrix {L}"),
        "intersect" => new($"K = {List(problem, "others")};", "intersect(ideal L, ideal K)"),
        _ => null,
    };

    // Adding the ring's zero makes a polynomial of a constant.
    private static string List(Problem problem, string name) =>
        $"apply({{{Neutral.Text(problem, name)}}}, g -> g + 0_R)";
}
