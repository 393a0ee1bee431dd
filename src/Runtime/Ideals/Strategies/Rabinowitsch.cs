using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Rabinowitsch's trick, for saturations and radicals: the generator 1 - t·f, for a new variable t, inverts f. It
/// always applies.
/// </summary>
internal sealed class Rabinowitsch : Strategy
{
    public static Rabinowitsch Instance { get; } = new();

    public override string Name => "Rabinowitsch's trick";

    public override VectorList? Saturate(SaturationQuestion question, Budget budget)
    {
        Solver inverted = Invert(question.Span, question.Polynomial, budget);
        return inverted.Eliminate([NewVariable(question.Span)], budget).Generators;
    }

    public override Decision? DecideRadical(RadicalQuestion question, Budget budget) =>
        Decision.Of(Invert(question.Ideal, question.Target, budget).Contains([TermList.One], budget));

    private static int NewVariable(Solver span) => span.Ring.Variables.Count;

    private static Solver Invert(Solver span, PolynomialValue f, Budget budget)
    {
        RingArithmetic ring = span.Ring.Arithmetic;
        PolynomialValue product = ring.Multiply(TermList.Variable(NewVariable(span)), f, budget);
        VectorList inverting = VectorList.Diagonal(span.Rank, ring.Subtract(TermList.One, product), budget);
        return span.With([.. span.Generators, .. inverting]);
    }
}
