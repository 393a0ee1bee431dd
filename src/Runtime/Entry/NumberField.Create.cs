namespace Kronecker;

public sealed partial class NumberField
{
    /// <summary>
    /// The field of a monic irreducible polynomial over Z, as in <c>Create("Q[a]/(a^2 + 5)")</c>. This computes its ring of
    /// integers.
    /// </summary>
    /// <exception cref="ParseException">The text names no such field, or the discriminant is too hard to factor.</exception>
    public static NumberField Create(string name) => new(CoefficientRingParser.Parse($"O({Argument.NotNull(name)})"));
}
