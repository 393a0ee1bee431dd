namespace Kronecker.Circuits;

/// <summary>A polynomial over Z that is known to be a member: a premise of the proof, divided by a unit.</summary>
internal sealed record Fact(TermList Value, int Premise, BigInteger Unit)
{
    /// <summary>The fact that 0 is a member, which needs no premise.</summary>
    public static Fact Zero { get; } = new(TermList.Zero, Premise: -1, Unit: 1);
}
