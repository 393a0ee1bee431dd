namespace Kronecker;

public sealed partial class NumberField
{
    /// <summary>
    /// The field of a monic irreducible polynomial over Z, as in <c>Create("Q[a]/(a^2 + 5)")</c>. This computes its
    /// ring of integers.
    /// </summary>
    /// <exception cref="ParseException">
    /// The text names no such field, or the discriminant is too hard to factor.
    /// </exception>
    public static NumberField Create(string name) => Create(name, options: null);

    /// <summary>The field, within limits. Those on steps and on memory replace the defaults.</summary>
    /// <exception cref="ParseException">The text names no such field, or passes a default limit.</exception>
    /// <exception cref="LimitExceededException">A limit of the options is passed.</exception>
    public static NumberField Create(string name, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        var allowance = Allowance.For(Argument.NotNull(name).Length, options, cancellationToken);
        return Named(name, allowance);
    }

    internal static NumberField Named(string name, Allowance allowance) =>
        new(CoefficientRingParser.Parse($"O({name})", allowance));
}
