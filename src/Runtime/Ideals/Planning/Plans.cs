using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// The one place where methods are chosen: for each kind of question, the strategies to try, in order. A plan is read
/// only as far as the first answer, and its last line always answers.
/// </summary>
internal static class Plans
{
    // The leader's steps for each step of a challenger.
    private const int Even = 1;
    private const int Close = 2;
    private const int Outsider = 4;
    private const int LongShot = 12;
    private const int LastResort = 24;

    // Up to these the engine is the quicker.
    private const int HighDegree = 16;
    private const int ManyVariables = 64;

    /// <summary>The ways to a verdict that first restate the question.</summary>
    private static readonly Challenger[] Rewritings =
        [new(Substitution.OfDefinitions, Outsider), new(WeightedRun.Instance, LongShot)];

    public static IEnumerable<Heat> ForVerdict(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, _) = question;
        bool isSteep = span.IsFarBelow(target);
        if (!isSteep)
        {
            yield return new Heat(KnownBasis.Instance);
        }

        foreach (Heat heat in WithoutEngine(question, budget))
        {
            yield return heat;
        }

        yield return new Heat(Substitution.OfAliases);
        if (isSteep)
        {
            yield return new Heat(KnownBasis.Instance);
        }

        if (span.HasGrowth)
        {
            yield return new Heat(EngineRun.ShortAffine);
            yield return new Heat(ModularRefutation.Instance);
            yield return new Heat(LiftedBasis.Instance, Rewritings);
            yield return new Heat(LiftedTrace.Instance, Rewritings);
        }

        Challenger smallPrimes = new(SmallPrimes.Instance, LongShot);
        yield return new Heat(EngineRun.Affine, [.. Homogenising(span), .. Rewritings, smallPrimes]);
    }

    /// <summary>Cofactors must not depend on who wins a race, so here a challenger can only say "no".</summary>
    public static IEnumerable<Heat> ForCofactors(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, _) = question;
        foreach (Heat heat in WithoutEngine(question, budget))
        {
            yield return heat;
        }

        yield return new Heat(span.IsFarBelow(target) ? VerdictFirst.Instance : KnownBasis.Instance);
        if (span.HasGrowth)
        {
            yield return new Heat(EngineRun.ShortHomogeneous);
            yield return new Heat(ModularRefutation.Instance);
            yield return new Heat(LiftedBasis.Instance, Rewritings);
        }
        else
        {
            yield return new Heat(VerdictFirst.Instance);
        }

        Grading grading = question.AllowsSteps ? Grading.Affine : Pilot.Choose(span, target, budget);
        EngineRun run = grading == Grading.Affine ? EngineRun.Affine : EngineRun.Homogeneous;
        yield return new Heat(run, new Challenger(SmallPrimes.Instance, LastResort));
    }

    public static IEnumerable<Heat> ForBasis(Workspace span, TermOrder order)
    {
        yield return new Heat(KnownBasis.Instance);
        if (span.Degree > HighDegree)
        {
            yield return new Heat(OneVariable.Instance);
        }

        yield return new Heat(Substitution.OfAliases);
        if (span.Variables.Length > ManyVariables)
        {
            yield return new Heat(CoprimeLeads.Instance);
        }

        if (order == span.Grevlex)
        {
            yield return new Heat(LiftedBasis.Instance);
            yield return new Heat(EngineRun.Affine, Homogenising(span));
        }
        else if (order.IsGraded || order.EliminatedComponents > 0)
        {
            yield return new Heat(EngineRun.Homogeneous, new Challenger(EngineRun.Sugar, LongShot));
        }
        else
        {
            yield return new Heat(GrevlexFirst.Instance, DirectRuns(order.HasBlocks ? Even : Close));
            yield return new Heat(Fglm.Instance, DirectRuns(LongShot));
            yield return new Heat(RunFromGrevlex.Instance, span.IsHomogeneous ? [] : DirectRuns(Close));
        }
    }

    /// <summary>The two give other relations, so they do not race.</summary>
    public static IEnumerable<Heat> ForSyzygies() =>
        [new Heat(KoszulRelations.Instance), new Heat(PrunedRelations.Instance)];

    public static IEnumerable<Heat> ForSaturation(Solver span)
    {
        // Over Z_(p) the two would give other generators, and which ones must not hang on a race.
        bool isLocal = span.Ring.Coefficients.Kind == CoefficientKind.Localization;
        yield return isLocal
            ? new Heat(Rabinowitsch.Instance)
            : new Heat(Rabinowitsch.Instance, new Challenger(RisingPowers.Instance, Even));
    }

    public static IEnumerable<Heat> ForRadical() =>
        [new Heat(Rabinowitsch.Instance, new Challenger(RisingPowers.Instance, Even))];

    private static IEnumerable<Heat> WithoutEngine(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, bool needsCofactors) = question;
        yield return new Heat(PointRefutation.Instance);
        if (span.Circuit(budget) is { } circuit)
        {
            yield return new Heat(CircuitSimulation.Brief);
            if (needsCofactors && !question.AllowsSteps && circuit.DeclaresAllBits())
            {
                // Where the ring's order follows the gates, this gives flat cofactors with no proof on the way.
                yield return new Heat(PlainDivision.Instance);
            }

            yield return new Heat(CircuitRewriting.Instance, new Challenger(CircuitSimulation.Long, LongShot));
        }

        if (Math.Max(span.Degree, target.Degree) > HighDegree && OneVariable.Suits(span, target))
        {
            yield return new Heat(ModularRefutation.Instance);
            yield return new Heat(OneVariable.Instance);
            yield return new Heat(ExtendedEuclid.Instance);
        }

        yield return new Heat(PlainDivision.Instance);
        if (span.Variables.Length > ManyVariables)
        {
            yield return new Heat(CoprimeLeads.Instance);
        }
    }

    /// <summary>The ways to lex or an elimination that need no basis in grevlex.</summary>
    private static Challenger[] DirectRuns(int handicap) =>
    [
        new(WeightedRun.Instance, handicap),
        new(EngineRun.Sugar, handicap),
        new(Substitution.OfDefinitions, handicap),
    ];

    private static Challenger[] Homogenising(Workspace span) =>
        span.IsHomogeneous ? [] : [new Challenger(EngineRun.Homogeneous, span.HasGrowth ? LongShot : LastResort)];
}
