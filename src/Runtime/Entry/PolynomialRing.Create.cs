namespace Kronecker;

public sealed partial class PolynomialRing
{
    /// <summary>A ring from its names, as in <c>Create("Z", "x,y,z")</c>.</summary>
    /// <param name="coefficients">The coefficient ring.</param>
    /// <param name="variables">The variables, split by commas, largest first. The list may be empty.</param>
    /// <param name="order">The order of terms.</param>
    /// <param name="gamma">γ, the largest cofactor degree that calls in this ring accept.</param>
    /// <exception cref="ParseException">The coefficient ring is not understood.</exception>
    /// <exception cref="ArgumentException">A variable is repeated or is no identifier.</exception>
    /// <exception cref="LimitExceededException">There are more than 100,000 variables.</exception>
    public static PolynomialRing Create(
        string coefficients, string variables, MonomialOrder order = MonomialOrder.Grevlex, int? gamma = null)
    {
        if (order is not (MonomialOrder.Grevlex or MonomialOrder.Lex))
        {
            throw new ArgumentOutOfRangeException(nameof(order), order, "The order must be Grevlex or Lex.");
        }

        Argument.NotNegative(gamma ?? 0, nameof(gamma));
        CoefficientRing ring = CoefficientRingParser.Parse(Argument.NotNull(coefficients));
        return new PolynomialRing(ring, new Symbols(Symbols.Split(Argument.NotNull(variables))), order, gamma);
    }

    /// <summary>The ideal with these generators. They are kept as given, zeros and repeats too, so cofactors line up.</summary>
    /// <exception cref="ArgumentException">A generator belongs to another ring.</exception>
    public Ideal<Polynomial> Ideal(params Polynomial[] generators) => new(Zero, generators);

    /// <inheritdoc cref="Ideal(Polynomial[])"/>
    public Ideal<Polynomial> Ideal(IEnumerable<Polynomial> generators) => new(Zero, generators);
}
