namespace Kronecker.Benchmarks;

/// <summary>The cost of the small membership questions that most programs ask.</summary>
internal static class SmallQuestions
{
    public static void Run()
    {
        string[] lines = [.. File.ReadLines(Repository.PathOf("tests/Corpus/integers.jsonl")).Where(line => Read(line).Task == "member")];
        Problem[] problems = Array.ConvertAll(lines, Read);
        Console.WriteLine($"\nsmall: medians over {problems.Length} membership problems");
        Report("Membership, on a new ideal", problems, problem => Worker.Prepare(problem, new SolverOptions()));
        Report("Contains, on an ideal asked before", problems, problem =>
        {
            (Ideal<Polynomial> ideal, Polynomial target) = (problem.Ideal("generators"), problem.Polynomial("target"));
            return () => ideal.Contains(target);
        });
        Console.WriteLine($"- the first call of a process: {Worker.Measure(lines[0], threads: 1).Remark}");
    }

    private static Problem Read(string line) => new(Problem.ReadFields(line));

    private static void Report(string title, Problem[] problems, Func<Problem, Func<object>> prepare)
    {
        Func<object>[] questions = [.. problems.Select(prepare)];
        Timing.Repeat(() => Array.ForEach(questions, question => question()));
        double seconds = Median(questions.Select(question => Median(Enumerable.Range(0, 101).Select(_ => Timing.Once(() => question())))));
        Console.WriteLine($"- {title}: {Measurement.Show(seconds)}");
    }

    private static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;
}
