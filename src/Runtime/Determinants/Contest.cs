using System.Runtime.ExceptionServices;

namespace Kronecker.Determinants;

/// <summary>One way to a value, which yields null after each piece of work and the value at last.</summary>
/// <param name="Work">The pieces.</param>
/// <param name="Handicap">How many times each of its steps counts when turns are given out.</param>
internal sealed record Method(IEnumerable<PolynomialValue?> Work, int Handicap = 1);

/// <summary>
/// Finds a value by methods whose cost cannot be told beforehand, which take turns by their steps. Interpolation, whose
/// cost is known, takes over once they have spent a share of it.
/// </summary>
internal static class Contest
{
    private const int ShareOfInterpolation = 4;

    public static PolynomialValue Run(List<Method> methods, Interpolation interpolation, Budget budget)
    {
        List<Runner> runners = methods.ConvertAll(method => new Runner(method.Work.GetEnumerator(), method.Handicap));
        ExceptionDispatchInfo? tooLarge = null;
        double end = budget.Spent + interpolation.Steps / ShareOfInterpolation;
        while (runners.Count > 0 && budget.Spent < end)
        {
            Runner next = runners.Aggregate((a, b) => a.Steps <= b.Steps ? a : b);
            long before = budget.Spent;
            try
            {
                next.Work.MoveNext();
                if (next.Work.Current is { } value)
                {
                    return value;
                }
            }
            catch (LimitExceededException stop) when (stop.IsOfSize)
            {
                tooLarge = ExceptionDispatchInfo.Capture(stop);
                runners.Remove(next);
            }

            next.Steps += next.Handicap * (1 + budget.Spent - before);
        }

        if (double.IsInfinity(interpolation.Steps))
        {
            tooLarge!.Throw();
        }

        return interpolation.Run(budget);
    }

    private sealed record Runner(IEnumerator<PolynomialValue?> Work, int Handicap)
    {
        public long Steps { get; set; }
    }
}
