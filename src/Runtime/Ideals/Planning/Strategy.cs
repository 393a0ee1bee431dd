using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// One way to answer. It overrides the questions that it knows, and returns null where it does not apply. It may be
/// stopped at any step and asked again, so what it wants to resume it keeps in the <see cref="Workspace"/>.
/// </summary>
internal abstract class Strategy
{
    /// <summary>What <see cref="SolverProgress.Strategy"/> calls it.</summary>
    public abstract string Name { get; }

    public virtual Decision? Decide(MembershipQuestion question, Budget budget) => null;

    public virtual VectorList? FindBasis(BasisQuestion question, Budget budget) => null;

    public virtual VectorList? FindSyzygies(SyzygyQuestion question, Budget budget) => null;

    public virtual VectorList? Saturate(SaturationQuestion question, Budget budget) => null;

    public virtual Decision? DecideRadical(RadicalQuestion question, Budget budget) => null;
}
