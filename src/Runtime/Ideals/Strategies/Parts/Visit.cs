namespace Kronecker.Planning;

/// <summary>A monomial that FGLM comes to: a variable times the monomial at one step of the staircase.</summary>
internal sealed record Visit(Power[] Monomial, int Parent, int Variable)
{
    /// <summary>The monomial 1, where every walk starts, and which has no parent.</summary>
    public static Visit Start { get; } = new([], Parent: 0, Variable: 0);
}
