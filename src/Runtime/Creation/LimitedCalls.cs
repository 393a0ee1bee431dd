using System.Diagnostics.CodeAnalysis;

namespace Kronecker;

/// <summary>Forms of the members of rings and fields that take limits and a token.</summary>
/// <remarks>
/// A limit of the options throws <see cref="LimitExceededException"/>. For a text, those on steps and on memory replace
/// the default limits, which throw <see cref="ParseException"/>.
/// </remarks>
public static class LimitedCalls
{
    private const string DistinctReceivers = "The overloads extend different types.";

    /// <inheritdoc cref="PolynomialRing.Parse(string)"/>
    [SuppressMessage("ApiDesign", "RS0026", Justification = DistinctReceivers)]
    public static Polynomial Parse(
        this PolynomialRing ring, string text, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        var allowance = Allowance.For(Argument.NotNull(text).Length, options, cancellationToken);
        return Argument.NotNull(ring).Read(text, allowance);
    }

    /// <inheritdoc cref="PolynomialRing.ParseList(string)"/>
    public static IReadOnlyList<Polynomial> ParseList(
        this PolynomialRing ring, string text, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        var allowance = Allowance.For(Argument.NotNull(text).Length, options, cancellationToken);
        return Argument.NotNull(ring).ReadList(text, allowance);
    }

    /// <inheritdoc cref="NumberField.Parse(string)"/>
    [SuppressMessage("ApiDesign", "RS0026", Justification = DistinctReceivers)]
    public static AlgebraicNumber Parse(
        this NumberField field, string text, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        var allowance = Allowance.For(Argument.NotNull(text).Length, options, cancellationToken);
        return Argument.NotNull(field).Read(text, allowance);
    }

    /// <inheritdoc cref="NumberField.PrimesAbove(BigInteger)"/>
    public static IReadOnlyList<PrimeIdeal> PrimesAbove(
        this NumberField field, BigInteger prime, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        Budget budget = new(options, cancellationToken);
        return Argument.NotNull(field).PrimesAboveWithin(prime, budget);
    }
}
