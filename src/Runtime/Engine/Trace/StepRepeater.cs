namespace Kronecker.Engine;

/// <summary>A step's tagged matrix, and for each element that the step found, the row that makes it.</summary>
internal sealed record RepeatedStep(Matrix Matrix, List<Row> Recipes);

/// <summary>Does a computation's steps again with tags, from the last down.</summary>
internal sealed class StepRepeater(Completion completion, Budget budget)
{
    /// <summary>Steps differ much in size, so threads need several each to finish together.</summary>
    private const int StepsForEachThread = 4;

    private RepeatedStep?[] _ready = [];

    public RepeatedStep Repeat(int step)
    {
        if (!IsReady(step) && IsWorthSharing(step))
        {
            PrepareFrom(step);
        }

        if (!IsReady(step))
        {
            return Finish(step, completion.Rebuild(step, tagged: true, budget), budget);
        }

        RepeatedStep repeated = _ready[step]!;
        _ready[step] = null;
        return repeated;
    }

    private bool IsReady(int step) => step < _ready.Length && _ready[step] is not null;

    private bool IsWorthSharing(int step) => budget.Threads > 1
        && completion.Kernel is IntegerKernel
        && completion.Steps[step].Effort > Workers.WorthSharing;

    /// <summary>
    /// Over Z only one thread can insert a matrix's rows, so others take the steps below, which are seldom needless.
    /// </summary>
    private void PrepareFrom(int last)
    {
        int[] steps =
        [
            .. Enumerable.Range(0, last + 1)
                .Reverse()
                .Where(step => completion.Steps[step].Found.Length > 0)
                .Take(StepsForEachThread * budget.Threads),
        ];
        Matrix[] matrices = Array.ConvertAll(steps, step => completion.Rebuild(step, tagged: true, budget));
        _ready = new RepeatedStep?[last + 1];
        Workers.While(0, steps.Length, worthSharing: true, budget, (i, own) =>
        {
            _ready[steps[i]] = Finish(steps[i], matrices[i], own);
            return true;
        });
    }

    private RepeatedStep Finish(int step, Matrix matrix, Budget own)
    {
        List<Row> recipes = completion.Kernel.Echelonize(matrix, own).Pivots;
        Invariants.CheckRepeated(completion.Steps[step], matrix, recipes);
        return new RepeatedStep(matrix, recipes);
    }
}
