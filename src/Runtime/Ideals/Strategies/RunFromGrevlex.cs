using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// For lex and for eliminating variables: finds the basis in grevlex, and runs F4 on its homogenisation, which has no
/// torsion at h. Over a field the Hilbert series is then known, and drives the run. It always applies.
/// </summary>
internal sealed class RunFromGrevlex : Strategy
{
    public static RunFromGrevlex Instance { get; } = new();

    public override string Name => "run from the grevlex basis";

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        (Workspace span, TermOrder order) = question;
        if (order.IsGraded || order.EliminatedComponents > 0)
        {
            return null;
        }

        VectorList grevlex = Planner.Basis(span, span.Grevlex, budget);

        // A homogeneous run finds no element that it does not keep, so there nothing is saved by lifting late.
        bool liftsLate = span.IsOverQ && !grevlex.All(element => element.IsHomogeneous);
        VectorList? lifted = liftsLate ? Lift(span, order, grevlex, budget) : null;
        return span.Canonical(lifted ?? Run(span, order, grevlex, budget).Reduced(span.Order, budget));
    }

    /// <summary>
    /// Over Q, runs modulo a prime and lifts only the result; null if the prime is unlucky. Members with the right
    /// leading monomials are the basis: a member that they left over would, made primitive, be one modulo the prime
    /// too.
    /// </summary>
    private VectorList? Lift(Workspace span, TermOrder order, VectorList grevlex, Budget budget)
    {
        if (grevlex.Any(element => span.Image.Kernel.Modulus.Divides(element.Denominator)))
        {
            return null;
        }

        Completion run = Run(span.Image, order, grevlex, budget);
        VectorList? guess = TraceReplay.GuessBasis(run, grevlex, span.Order, budget);
        bool isRight = guess is not null
            && Completion.Of(span.Grevlex, span.Kernel, grevlex, budget).ContainsAll(guess, budget);
        return isRight ? guess : null;
    }

    private Completion Run(Workspace span, TermOrder order, VectorList grevlex, Budget budget) =>
        span.Keep(order, this, () => Start(span, order, grevlex, budget));

    private static Completion Start(Workspace span, TermOrder order, VectorList grevlex, Budget budget)
    {
        Completion run = new(order, span.Kernel, grevlex, Grading.Homogeneous, budget);
        if (span.Kernel.IsField && HilbertDrive.OfGrevlexBasis(run.Table, grevlex, budget) is { } drive)
        {
            run.Expect(drive);
        }

        return run;
    }
}
