namespace Kronecker;

/// <summary>The languages that a membership proof exports to.</summary>
public enum ProofFormat
{
    /// <summary>An <c>align*</c> environment, which needs amsmath.</summary>
    Latex,

    /// <summary>A script that prints "proved" or "failed".</summary>
    Singular,

    /// <summary>A script that prints "proved" or "failed".</summary>
    Macaulay2,

    /// <summary>The negation of the identity, to which a solver answers "unsat".</summary>
    SmtLib,

    /// <summary>A Lean 4 example, proved by Mathlib's <c>linear_combination</c>.</summary>
    Lean,

    /// <summary>A Coq theorem, each step of it proved by <c>ring</c>. It needs only the standard library.</summary>
    Coq,

    /// <summary>
    /// The first of the three files of the calculus LPAC, which Pacheck 2 checks: the generators. LPAC is for ideals
    /// over Z or Z/n in which every variable is a bit.
    /// </summary>
    LpacInput,

    /// <summary>The second file of LPAC: the steps.</summary>
    LpacProof,

    /// <summary>The third file of LPAC: the target.</summary>
    LpacTarget,
}
