namespace Kronecker;

/// <summary>The order of terms. In both, a variable declared earlier is larger.</summary>
public enum MonomialOrder
{
    /// <summary>
    /// By total degree; on a tie, the smaller exponent of the last variable that differs wins. Usually the fastest.
    /// </summary>
    Grevlex,

    /// <summary>By the exponent of the first variable that differs, as in a dictionary.</summary>
    Lex,
}
