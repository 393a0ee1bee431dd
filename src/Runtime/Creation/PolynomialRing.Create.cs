using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Kronecker;

public sealed partial class PolynomialRing
{
    /// <summary>A ring from its names, as in <c>Create("Z", "x,y,z")</c>.</summary>
    /// <param name="coefficients">The coefficient ring.</param>
    /// <param name="variables">
    /// The variables, largest first, split by commas or spaces: names such as <c>x</c>, <c>a₂</c>, <c>a'</c> and
    /// <c>A[1,2]</c>, and ranges such as <c>x1..x20</c> and <c>a..e</c>. The list may be empty.
    /// </param>
    /// <param name="order">The order of terms.</param>
    /// <param name="gamma">γ, the largest cofactor degree that calls in this ring accept.</param>
    /// <exception cref="ParseException">The coefficient ring is not understood.</exception>
    /// <exception cref="ArgumentException">A variable is repeated, or a name or a range is malformed.</exception>
    /// <exception cref="LimitExceededException">There are more than 100,000 variables.</exception>
    public static PolynomialRing Create(
        string coefficients, string variables, MonomialOrder order = MonomialOrder.Grevlex, int? gamma = null) =>
        Create(coefficients, variables, order, gamma, options: null);

    /// <summary>A ring from its names, within limits, as in <c>Create("Z", "x,y,z", options: limits)</c>.</summary>
    /// <param name="coefficients">The coefficient ring.</param>
    /// <param name="variables">Names and ranges, largest first, split by commas or spaces. There may be none.</param>
    /// <param name="order">The order of terms; grevlex if left out.</param>
    /// <param name="gamma">γ, the largest cofactor degree that calls in this ring accept; none if left out.</param>
    /// <param name="options">Limits on setting up the ring. Those on steps and memory replace the defaults.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="ParseException">The coefficient ring is not understood, or passes a default limit.</exception>
    /// <exception cref="ArgumentException">A variable is repeated, or a name or a range is malformed.</exception>
    /// <exception cref="LimitExceededException">A limit of the options, or that on variables, is passed.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The options are required, so no other call fits.")]
    public static PolynomialRing Create(
        string coefficients,
        string variables,
        [Optional] MonomialOrder order,
        [Optional] int? gamma,
        SolverOptions? options,
        CancellationToken cancellationToken = default)
    {
        if (order is not (MonomialOrder.Grevlex or MonomialOrder.Lex))
        {
            throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be Grevlex or Lex.");
        }

        Argument.NotNegative(gamma ?? 0, nameof(gamma));
        var allowance = Allowance.For(Argument.NotNull(coefficients).Length, options, cancellationToken);
        CoefficientRing ring = CoefficientRingParser.Parse(coefficients, allowance);
        return new PolynomialRing(ring, new Symbols(Symbols.Split(Argument.NotNull(variables))), order, gamma);
    }

    /// <summary>
    /// The ideal with these generators. They are kept as given, zeros and repeats too, so cofactors line up.
    /// </summary>
    /// <exception cref="ArgumentException">A generator belongs to another ring.</exception>
    public Ideal<Polynomial> Ideal(params Polynomial[] generators) => new(Zero, generators);

    /// <inheritdoc cref="Ideal(Polynomial[])"/>
    public Ideal<Polynomial> Ideal(IEnumerable<Polynomial> generators) => new(Zero, generators);
}
