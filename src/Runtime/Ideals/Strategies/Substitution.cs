using Kronecker.Engine;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Applies to an ideal in which generators define variables. It puts their values in the other generators and the
/// target, and asks about what is left.
/// </summary>
internal sealed class Substitution(string name, bool takesAny) : Strategy
{
    /// <summary>
    /// Takes the linear generators in at most two variables, such as x - 3 or x - y, which lengthen nothing.
    /// </summary>
    public static Substitution OfAliases { get; } = new("substitution of aliases", takesAny: false);

    /// <summary>Takes every definition. That can end the matter at once, or raise degrees beyond all bounds.</summary>
    public static Substitution OfDefinitions { get; } = new("substitution of definitions", takesAny: true);

    public override string Name => name;

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        Workspace span = question.Span;
        if (Find(span, span.Grevlex, budget) is not { } definitions)
        {
            return null;
        }

        return Decision.Of(Planner.Contains(definitions.Rest, [definitions.Apply(question.Target[0], budget)], budget));
    }

    public override VectorList? FindBasis(BasisQuestion question, Budget budget)
    {
        (Workspace span, TermOrder order) = question;
        bool keepsNoDefinition = order.EliminatedVariables.Length > 0;
        if (order.KeepsEliminated || (takesAny && !keepsNoDefinition))
        {
            return null;
        }

        if (Find(span, order, budget) is not { } definitions)
        {
            return null;
        }

        VectorList rest = Planner.Basis(definitions.Rest, order, budget);
        if (rest.IsWholeRing)
        {
            return rest;
        }

        // A value is linear, so only an element that leads with a variable or a number can reduce it.
        Workspace? reducing = rest.Any(element => LeadOf(element, order).Degree() <= 1) ? span.With(rest) : null;
        List<VectorValue> basis = [.. rest];
        foreach (int variable in definitions.Variables.Except(order.EliminatedVariables).ToArray())
        {
            PolynomialValue tail = span.Arithmetic.Negate(definitions.Apply(TermList.Variable(variable), budget));
            if (reducing is not null)
            {
                tail = Reduce(tail, reducing, order.Order, budget);
            }

            basis.Add([span.Arithmetic.Add(TermList.Variable(variable), tail)]);
        }

        Comparer<Power[]> ascending = Comparer<Power[]>.Create((a, b) => order.Order.Compare(a, b));
        return [.. basis.OrderBy(element => LeadOf(element, order).ToArray(), ascending)];
    }

    private static Monomial LeadOf(VectorValue element, TermOrder order) =>
        order.Order.LeadingMonomial(element[0].Numerator);

    private static PolynomialValue Reduce(PolynomialValue value, Workspace basis, MonomialOrder by, Budget budget)
    {
        TermOrder order = new(by);
        if (basis.Reducer(order) is null)
        {
            basis.AddReducer(Completion.Of(order, basis.Kernel, basis.Generators, budget));
        }

        return Planner.NormalForm(basis, order, [value], budget)[0];
    }

    private static bool IsAlias(TermList generator) => generator.Degree == 1 && generator.Powers.Length <= 2;

    private Definitions? Find(Workspace span, TermOrder order, Budget budget)
    {
        bool mayApply = span.IsIdeal && order is { EliminatedComponents: 0, Shifts: [] }
            && (takesAny || span.Generators.Any(generator => IsAlias(generator[0].Numerator)));
        if (!mayApply)
        {
            return null;
        }

        HashSet<int> eliminated = [.. order.EliminatedVariables];
        Definitions definitions = span.Keep(order, this, () =>
            new Definitions(span, (generator, candidates) => Choose(generator, candidates, eliminated), budget));

        // The engine's first matrix does as much for generators that are all linear.
        bool helps = takesAny && eliminated.Count == 0 ? definitions.IsCurved : !definitions.IsEmpty;
        return helps ? definitions : null;
    }

    private int? Choose(TermList generator, List<int> candidates, HashSet<int> eliminated)
    {
        if (takesAny)
        {
            int first = candidates.FindIndex(variable => eliminated.Count == 0 || eliminated.Contains(variable));
            return first < 0 ? null : candidates[first];
        }

        if (!IsAlias(generator))
        {
            return null;
        }

        // The variable that leads in the order, so that the generator joins the basis of the rest as it is.
        int larger = generator.Powers[0].Variable;
        int smaller = generator.Powers[^1].Variable;
        int leading = eliminated.Contains(smaller) && !eliminated.Contains(larger) ? smaller : larger;
        return candidates.Contains(leading) ? leading : null;
    }
}
