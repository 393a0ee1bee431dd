using Kronecker.Bounds;
using Kronecker.Limits;
using Kronecker.Polynomials;
using Kronecker.Solving;

namespace Kronecker.Analyzers;

/// <summary>As much as could be proved about a question before its steps ran out.</summary>
internal sealed class Inquiry
{
    private static readonly BoundedCache<Question, Inquiry> Cache = new(capacity: 4096);

    private Inquiry(Question question, CancellationToken cancellation)
    {
        WithinGamma = question.Gamma is null ? true : null;
        try
        {
            SolverOptions limits = new() { MaxSteps = question.MaxSteps };
            Pursue(question, new Budget(limits, cancellation));
        }
        catch (LimitExceededException)
        {
            // What was proved so far stands.
        }

        if (WithinGamma != true && question.Gamma is { } gamma)
        {
            Bound = BestBound.For(question.Ring, question.Generators, question.Target);
            if (WithinGamma is null && Bound <= gamma)
            {
                WithinGamma = true;
            }
        }
    }

    /// <summary>The best a-priori bound, unless solving has shown that γ suffices.</summary>
    public Bound? Bound { get; }

    public bool? IsMember { get; private set; }

    /// <summary>Why a non-member is none.</summary>
    public string? Reason { get; private set; }

    /// <summary>The degree of some cofactors; the least possible if they exceed γ.</summary>
    public int? Degree { get; private set; }

    /// <summary>Whether γ suffices, as it does for a non-member; null if neither is proved.</summary>
    public bool? WithinGamma { get; private set; }

    public static Inquiry Into(Question question, CancellationToken cancellation) =>
        Cache.GetOrAdd(question, () => new Inquiry(question, cancellation));

    private void Pursue(Question question, Budget budget)
    {
        if (question.MaxSteps == 0)
        {
            return;
        }

        Solver solver = question.NewSolver();
        VectorValue target = question.Target;
        IsMember = solver.Contains(target, budget);
        if (IsMember == false)
        {
            WithinGamma = true;
        }

        Decision decision = solver.Decide(target, allowsSteps: false, budget);
        if (decision.Cofactors is null)
        {
            Reason = decision.Reason(question.Ring.Coefficients);
        }
        else if (question.Gamma is not { } gamma || decision.Cofactors.Degree <= gamma)
        {
            Degree = decision.Cofactors.Degree;
            WithinGamma = true;
        }
        else
        {
            Degree = solver.LeastDegree(target, gamma, budget);
            WithinGamma = Degree is not null;
            Degree ??= solver.LeastDegree(target, int.MaxValue, budget);
        }
    }
}
