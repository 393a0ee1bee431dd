using Kronecker.Limits;

namespace Kronecker.Analyzers.Proofs;

/// <summary>What all the paths of one walk through a function share.</summary>
internal sealed record Walk(Routine Routine, Budget Budget)
{
    public Unknowns Unknowns { get; } = new();

    /// <summary>A path that knows nothing.</summary>
    public Path NewPath() => new(Budget);
}
