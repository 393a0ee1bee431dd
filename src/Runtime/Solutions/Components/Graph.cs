using Kronecker.Planning;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>
/// An ideal over a field as the graph of a map: some generators define variables, and the rest are the base. Both have
/// the same quotient, and so the same components, but the base often has a far smaller basis.
/// </summary>
internal sealed class Graph
{
    private readonly Definitions _definitions;
    private readonly Budget _budget;

    public Graph(Solver ideal, Budget budget)
    {
        Workspace span = new(ideal.Ring.Coefficients, ideal.Ring.Order, rank: 1, ideal.Generators);
        _definitions = new Definitions(span, (_, candidates) => candidates[0], budget);
        _budget = budget;

        // A basis substitutes linear definitions by itself.
        Base = _definitions.IsCurved ? ideal.With(_definitions.Rest.Generators) : ideal;
    }

    public Solver Base { get; }

    /// <summary>
    /// The part of the graph over a part of the base: that part's basis, and the definitions reduced by it.
    /// </summary>
    public Solver Over(Solver part)
    {
        VectorList basis = part.Basis(_budget);
        if (!_definitions.IsCurved || basis.IsWholeRing)
        {
            Solver known = part.With(basis);
            known.Adopt(basis);
            return known;
        }

        VectorValue Definition(int variable)
        {
            PolynomialValue value = _definitions.Apply(TermList.Variable(variable), _budget);
            return [part.Ring.Arithmetic.Subtract(TermList.Variable(variable), part.NormalForm([value], _budget)[0])];
        }

        return part.With([.. basis, .. _definitions.Variables.OrderByDescending(v => v).Select(Definition)]);
    }
}
