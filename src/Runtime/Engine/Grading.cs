namespace Kronecker.Engine;

/// <summary>How a computation treats degrees, which decides the order of its work.</summary>
internal enum Grading
{
    /// <summary>
    /// No homogenising, and the pairs of lowest degree first. An element of low degree helps at once.
    /// </summary>
    Affine,

    /// <summary>
    /// No homogenising, but pairs come in the order that homogenising would give (Giovini et al., 1991).
    /// </summary>
    Sugar,

    /// <summary>Each generator is homogenised to its own degree. This keeps coefficients and cofactors small.</summary>
    Homogeneous,

    /// <summary>
    /// All generators are homogenised to one degree, so the degree of a combination measures its cofactors.
    /// </summary>
    Common,
}
