namespace Kronecker.Engine;

/// <summary>
/// An order on the terms of vectors. It compares, in turn: whether the component is an eliminated one, the degree in
/// the eliminated variables, the monomial order, and the component, the first being largest. An ideal has rank 1.
/// </summary>
internal sealed record TermOrder(MonomialOrder Order, int Rank = 1)
{
    /// <summary>Terms in this many first components are larger than all others.</summary>
    public int EliminatedComponents { get; init; }

    public int[] EliminatedVariables { get; init; } = [];

    /// <summary>
    /// Whether the whole basis is wanted, and not just the part that has nothing eliminated. The eliminated
    /// variables then form a block of their own in grevlex, which costs more than going by their degree alone.
    /// </summary>
    public bool KeepsEliminated { get; init; }

    /// <summary>The degree that each component's basis vector counts for; 0 where there is no entry.</summary>
    public int[] Shifts { get; init; } = [];

    /// <summary>Whether a term of higher degree is always the larger.</summary>
    public bool IsGraded => Order == MonomialOrder.Grevlex && !HasBlocks;

    public bool HasBlocks => EliminatedComponents > 0 || EliminatedVariables.Length > 0;

    public int Shift(int component) => component < Shifts.Length ? Shifts[component] : 0;

    public bool Eliminates(Monomial monomial, int component)
    {
        bool found = component < EliminatedComponents;
        foreach (int variable in EliminatedVariables)
        {
            found |= monomial.ExponentOf(variable) > 0;
        }

        return found && !KeepsEliminated;
    }
}
