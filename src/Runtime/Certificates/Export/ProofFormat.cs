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
}
