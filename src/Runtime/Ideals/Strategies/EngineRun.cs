using Kronecker.Certificates;
using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>Runs F4 on the generators in one grading, as far as the question needs. It always applies.</summary>
internal sealed class EngineRun(string name, Grading grading, bool isShort = false) : Strategy
{
    private const long ShortEffort = 50_000;

    // Beyond these even the first matrix may be large.
    private const int ShortDegree = 32;
    private const int ShortTerms = 400;

    public static EngineRun Affine { get; } = new("affine run", Grading.Affine);

    public static EngineRun Sugar { get; } = new("sugar run", Grading.Sugar);

    public static EngineRun Homogeneous { get; } = new("homogenised run", Grading.Homogeneous);

    /// <summary>
    /// The start of a run, for small input in characteristic 0, where solving costs less than a look modulo a prime.
    /// </summary>
    public static EngineRun ShortAffine { get; } = new(Affine.Name, Grading.Affine, isShort: true);

    /// <inheritdoc cref="ShortAffine"/>
    public static EngineRun ShortHomogeneous { get; } = new(Homogeneous.Name, Grading.Homogeneous, isShort: true);

    public override string Name => name;

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, bool needsCofactors) = question;
        if (isShort && !(IsSmall(span) && target.Degree <= ShortDegree))
        {
            return null;
        }

        Completion run = span.Run(span.Grevlex, grading, budget);
        MembershipSearch search = needsCofactors
            ? MembershipSearch.FromStart(run, target, tagged: true, budget)
            : MembershipSearch.FromLatest(run, target, budget);
        if (!search.Run(isShort ? ShortEffort : long.MaxValue, budget))
        {
            return null;
        }

        Completion basis = search.IsMember ? run : Prove(span, run, budget);
        if (basis != run && basis.Contains(target, budget))
        {
            // An unlucky prime hid an element. The cofactors need a run that has hidden none.
            Completion strict = new(span.Grevlex, span.Kernel, span.Generators, grading, budget);
            search = MembershipSearch.FromStart(strict, target, needsCofactors, budget);
            search.Run(long.MaxValue, budget);
        }

        if (!search.IsMember || !needsCofactors)
        {
            return Decision.Of(search.IsMember);
        }

        return question.AllowsSteps
            ? Decision.MemberBy(search.Recipes(span.Order, budget).ConvertAll(ToLemma).ToArray())
            : Decision.MemberWith(search.Cofactors(span.Order, budget));
    }

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        Completion run = span.Run(question.Order, grading, budget);
        run.Complete(budget);
        return span.Canonical(Prove(span, run, budget).Reduced(span.Order, budget));
    }

    private static ProofStep ToLemma(Recipe recipe) =>
        new Lemma(recipe.Value, Array.ConvertAll(recipe.Parts, part => new Summand(part.Source, part.Cofactor)));

    private static bool IsSmall(Workspace span)
    {
        int terms = 0;
        foreach (VectorValue generator in span.Generators)
        {
            foreach (PolynomialValue entry in generator)
            {
                terms += Math.Min(entry.Numerator.Count, ShortTerms);
                if (entry.Degree > ShortDegree || terms >= ShortTerms)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// A finished run if it is proved, and otherwise the check of its result, which adds anything that is missing.
    /// </summary>
    private Completion Prove(Workspace span, Completion run, Budget budget)
    {
        Completion basis = run;
        if (!run.IsProved && !Flatness.ProvesBasis(span, run, budget))
        {
            TermOrder order = run.Table.Order;
            basis = span.Keep(order, this, () =>
                Completion.From(order, span.Kernel, run.Reduced(span.Order, budget), span.Generators, budget));
            basis.Complete(budget);
        }

        span.AddReducer(basis);
        return basis;
    }
}
