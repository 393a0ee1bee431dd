namespace Kronecker;

/// <summary>The two solvers, which share nothing but polynomial arithmetic.</summary>
public enum SolverMethod
{
    /// <summary>Gröbner bases. This is the practical method, and the default.</summary>
    Groebner,

    /// <summary>
    /// The construction in Aschenbrenner's paper, for membership, systems, syzygies and contraction over Z, Q and GF(p).
    /// It is doubly exponential, and refuses all but small input. It does not prune syzygies, or look for cofactors within
    /// γ. What needs a Gröbner basis throws <see cref="NotSupportedException"/>.
    /// </summary>
    Classical,
}
