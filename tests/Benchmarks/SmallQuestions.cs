namespace Kronecker.Benchmarks;

/// <summary>The cost of the small membership questions that most programs ask.</summary>
internal static class SmallQuestions
{
    private const int Samples = 101;

    public static void Run()
    {
        string corpus = Repository.PathOf("tests/Corpus/integers.jsonl");
        string[] lines = [.. File.ReadLines(corpus).Where(line => Read(line).Task == "member")];
        Problem[] problems = Array.ConvertAll(lines, Read);
        Console.WriteLine($"\nsmall: medians over {problems.Length} membership problems");
        Report("Membership, on a new ideal", problems, problem => Worker.Prepare(problem, new SolverOptions()));
        Report("Contains, on an ideal asked before", problems, PrepareContains);
        Console.WriteLine($"- the first call of a process: {Worker.Measure(lines[0], threads: 1).Remark}");
    }

    private static Problem Read(string line) => new(Problem.ReadFields(line));

    private static Func<object> PrepareContains(Problem problem)
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        Polynomial target = problem.Polynomial("target");
        return () => ideal.Contains(target);
    }

    private static void Report(string title, Problem[] problems, Func<Problem, Func<object>> prepare)
    {
        Func<object>[] questions = [.. problems.Select(prepare)];

        // This pass only warms up the code.
        Timing.Repeat(() => Array.ForEach(questions, question => question()));
        double seconds = Median(questions.Select(MedianTime));
        Console.WriteLine($"- {title}: {Measurement.Show(seconds)}");
    }

    private static double MedianTime(Func<object> question)
    {
        double[] times = new double[Samples];
        for (int i = 0; i < times.Length; i++)
        {
            times[i] = Timing.Once(() => question());
        }

        return Median(times);
    }

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }
}
