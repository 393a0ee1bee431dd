namespace Kronecker.Engine;

/// <summary>
/// Repeats a computation modulo a prime with other coefficients, and with only the rows that one last matrix came from
/// (Traverso's Gröbner trace, 1988). No pairs are formed, and no row vanishes.
/// </summary>
internal sealed class TraceReplay
{
    /// <summary>So many primes in a row that take another path show that the first one was the odd one.</summary>
    private const int MaxDissent = 3;

    private readonly MonomialTable _table;
    private readonly List<(Element Element, VectorValue Value)> _inputs;
    private readonly List<(Matrix Matrix, Element[] Found)> _steps = [];
    private readonly Matrix _last;

    private TraceReplay(Completion run, VectorList generators, Matrix last, Budget budget)
    {
        _table = run.Table;
        _inputs = [.. run.Generators.Select(generator => (generator, generators[generator.Index]))];
        _last = last;
        HashSet<Coefficients> needed = [.. last.AllRows().Select(row => row.Coefficients)];
        for (int step = run.Steps.Count - 1; step >= 0; step--)
        {
            Element[] found = run.Steps[step].Found;
            if (Array.Exists(found, element => needed.Contains(element.Coefficients)))
            {
                Matrix matrix = run.Rebuild(step, tagged: false, budget);
                needed.UnionWith(matrix.AllRows().Select(row => row.Coefficients));
                _steps.Add((matrix, found));
            }
        }

        _steps.Reverse();
    }

    /// <summary>
    /// Whether a target that vanishes modulo the run's prime vanishes on the same path over Q. The generators and the
    /// target are given over Z. True is a proof, and false says nothing.
    /// </summary>
    public static bool ProvesOverQ(Completion run, VectorList generators, VectorValue target, Budget budget)
    {
        if (run.Import(target, budget) is not { } element)
        {
            return false;
        }

        if (Reduction.ToZero(element, run, run.Rule(DegreeCap.None), tagged: false, budget) is not { } reduction)
        {
            return false;
        }

        TraceReplay replay = new(run, generators, reduction.Matrix, budget);
        replay._inputs.Add((element, target));
        return replay.Run(new RationalKernel(), keep: 0, budget) is [{ IsZero: true }];
    }

    /// <summary>
    /// A guess at the reduced basis over Q, not in lowest terms, from many primes; null if the run's prime was unlucky.
    /// Only the numbers of the result are lifted, and nothing is proved.
    /// </summary>
    public static VectorList? GuessBasis(Completion run, VectorList generators, MonomialOrder order, Budget budget)
    {
        TraceReplay replay = new(run, generators, run.ReducingMatrix(budget), budget);
        RowLift lift = new(budget);
        int dissent = 0;
        for (int index = 0; dissent < MaxDissent; index++)
        {
            int prime = Primes.Word(index);
            if (replay.Run(new PrimeKernel(prime), keep: 1, budget) is not { } rows)
            {
                dissent++;
                continue;
            }

            dissent = 0;
            lift.Add(prime, rows);
            if (lift.Guess() is { } guess)
            {
                return run.Table.ExportBasis(replay._last, guess, order, budget);
            }
        }

        return null;
    }

    /// <summary>The rows of the last matrix, reduced; null if an element has other monomials than it had.</summary>
    private Row[]? Run(IKernel kernel, int keep, Budget budget)
    {
        Dictionary<Coefficients, Coefficients> images = [];
        bool Record(Element original, Element? image)
        {
            if (image is null || !image.Monomials.AsSpan().SequenceEqual(original.Monomials))
            {
                return false;
            }

            images[original.Coefficients] = image.Coefficients;
            return true;
        }

        foreach ((Element element, VectorValue value) in _inputs)
        {
            // A variable may have vanished with its coefficient modulo the first prime.
            _table.Admit(value.Variables());
            if (!Record(element, _table.Import(kernel, value, budget)))
            {
                return null;
            }
        }

        foreach ((Matrix matrix, Element[] found) in _steps)
        {
            List<Row> pivots = kernel.Echelonize(matrix.WithCoefficients(row => images[row]), budget).Pivots;
            for (int i = 0; i < found.Length; i++)
            {
                if (i >= pivots.Count || !Record(found[i], matrix.ToElement(_table, pivots[i])))
                {
                    return null;
                }
            }
        }

        return kernel.Reduce(_last.WithCoefficients(row => images[row]), keep, budget);
    }
}
