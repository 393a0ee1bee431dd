namespace Kronecker;

/// <summary>The two solvers, which share nothing but polynomial arithmetic.</summary>
public enum SolverMethod
{
    /// <summary>Gröbner bases. This is the practical method, and the default.</summary>
    Groebner,

    /// <summary>
    /// The construction in Aschenbrenner's paper, for membership, systems, syzygies and contraction over Z, Q and
    /// GF(p). It is doubly exponential, and refuses all but small input. It does not prune syzygies. Where its
    /// cofactors exceed γ, a Gröbner basis looks for lower ones. All else that needs such a basis throws
    /// <see cref="NotSupportedException"/>.
    /// </summary>
    Classical,
}
