using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Kronecker;

/// <summary>
/// A polynomial ring chosen at run time. Immutable and thread-safe. Two rings are equal, and their elements mix, when
/// their coefficients, variables and order are the same.
/// </summary>
public sealed partial class PolynomialRing : IEquatable<PolynomialRing>
{
    internal PolynomialRing(CoefficientRing coefficients, Symbols symbols, MonomialOrder order, int? gamma = null)
    {
        Coefficients = coefficients;
        Symbols = symbols.WithRoot(coefficients.Order?.RootName);
        Order = order;
        Gamma = gamma;
        Arithmetic = new RingArithmetic(coefficients, order);
        Zero = new Polynomial(this, TermList.Zero);
        One = new Polynomial(this, TermList.One);
    }

    /// <summary>The ring of coefficients.</summary>
    public CoefficientRing Coefficients { get; }

    /// <summary>The names of the variables, largest first.</summary>
    public IReadOnlyList<string> Variables => Symbols.Variables;

    /// <summary>The order of terms.</summary>
    public MonomialOrder Order { get; }

    /// <summary>γ, the largest cofactor degree that calls in this ring accept; null if there is none.</summary>
    public int? Gamma { get; }

    /// <summary>The polynomial 0.</summary>
    public Polynomial Zero { get; }

    /// <summary>The polynomial 1.</summary>
    public Polynomial One { get; }

    internal Symbols Symbols { get; }

    internal RingArithmetic Arithmetic { get; }

    /// <summary>The variable with this name, or a number ring's root.</summary>
    /// <exception cref="ArgumentException">The ring has no such variable.</exception>
    public Polynomial Variable(string name)
    {
        if (!Symbols.TryFind(Argument.NotNull(name), out int index))
        {
            throw new ArgumentException($"'{name}' is not a variable of {this}.", nameof(name));
        }

        return Normalize(TermList.Variable(index), 1);
    }

    /// <summary>A constant polynomial.</summary>
    /// <exception cref="ArgumentException">The value is not in the coefficient ring.</exception>
    public Polynomial Constant(Rational value)
    {
        if (!Coefficients.Admits(value.Denominator))
        {
            throw new ArgumentException(
                $"{value} is not in {Coefficients.Brief}, where {value.Denominator.Brief()} has no inverse.",
                nameof(value));
        }

        return Normalize(TermList.Constant(value.Numerator), value.Denominator);
    }

    /// <summary>
    /// The image here of a polynomial of any ring. Variables go by name. Coefficients go from Z or Q to any ring that
    /// has their denominators, from Z/n to Z/m where m divides n, and from residues back to Z as the representative
    /// nearest 0.
    /// </summary>
    /// <exception cref="InvalidCastException">The polynomial has no image; the message says why.</exception>
    public Polynomial From<T>(Polynomial<T> value)
        where T : Polynomial<T> => new(this, RingMap.Apply(Argument.NotNull(value).Ring, value.Value, this));

    /// <summary>The product of powers of the variables, given one exponent for each.</summary>
    /// <exception cref="ArgumentException">The number of exponents is wrong, or one is negative.</exception>
    public Polynomial Monomial(params int[] exponents)
    {
        int[] values = Array.ConvertAll(Argument.NotNull(exponents), exponent => Argument.NotNegative(exponent));
        CheckArity(values.Length, nameof(exponents));
        return new Polynomial(this, TermList.Single(1, Monomials.FromExponents(values)));
    }

    /// <summary>
    /// Reads a polynomial such as <c>x^2*y - 3z</c>. An equation <c>lhs = rhs</c> reads as lhs - rhs.
    /// </summary>
    /// <exception cref="ParseException">
    /// The text is not a polynomial of this ring, is ambiguous, or passes a limit.
    /// </exception>
    public Polynomial Parse(string text) => Read(Argument.NotNull(text), Allowance.For(text.Length));

    /// <summary>Reads a polynomial, and returns false where <see cref="Parse"/> would throw.</summary>
    public bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Polynomial? result)
    {
        try
        {
            result = text is null ? null : Parse(text);
        }
        catch (ParseException)
        {
            result = null;
        }

        return result is not null;
    }

    /// <summary>
    /// Reads polynomials split by commas or by lines. The list may stand in brackets, and may end with a semicolon.
    /// </summary>
    /// <exception cref="ParseException">
    /// An item is not a polynomial of this ring, is ambiguous, or passes a limit.
    /// </exception>
    public IReadOnlyList<Polynomial> ParseList(string text) =>
        ReadList(Argument.NotNull(text), Allowance.For(text.Length));

    /// <inheritdoc/>
    public bool Equals(PolynomialRing? other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        return other is not null
            && Order == other.Order
            && Coefficients.Equals(other.Coefficients)
            && Symbols.SameAs(other.Symbols);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PolynomialRing);

    /// <inheritdoc/>
    public override int GetHashCode() => (Coefficients, Order, Variables.Count).GetHashCode();

    /// <summary>The ring as <c>Z[x, y, z]</c>. A long list of variables is cut short, as is a huge number.</summary>
    public override string ToString() => $"{Coefficients.Brief}[{Symbols}]";

    internal Polynomial Read(string text, Allowance allowance) =>
        new(this, new Parser(this, text, allowance).ReadOne());

    internal IReadOnlyList<Polynomial> ReadList(string text, Allowance allowance)
    {
        List<PolynomialValue> values = new Parser(this, text, allowance).ReadList();
        return values.ConvertAll(value => new Polynomial(this, value)).AsReadOnly();
    }

    internal Polynomial Normalize(TermList numerator, BigInteger denominator) =>
        new(this, Arithmetic.Normalize(numerator, denominator));

    /// <summary>The value of an argument that must belong to this ring.</summary>
    internal PolynomialValue ValueOf<T>(
        T polynomial, [CallerArgumentExpression(nameof(polynomial))] string parameter = "")
        where T : Polynomial<T>
    {
        PolynomialRing ring = Argument.NotNull(polynomial, parameter).Ring;
        if (!Equals(ring))
        {
            throw new ArgumentException(
                $"The polynomial is in {ring} ({ring.Order}), not in {this} ({Order}).", parameter);
        }

        return polynomial.Value;
    }

    internal int IndexOf<T>(T variable)
        where T : Polynomial<T>
    {
        (TermList terms, BigInteger denominator) = ValueOf(variable);
        bool isMonomial = terms.Count == 1 && terms.Lead.IsOne && denominator.IsOne;
        if (!isMonomial || terms.Degree != 1 || terms.HasRoot())
        {
            throw new ArgumentException($"{Printer.Brief(variable)} is not a variable of {this}.", nameof(variable));
        }

        return terms.Powers[0].Variable;
    }

    internal void CheckArity(int count, string parameter)
    {
        if (count != Variables.Count)
        {
            throw new ArgumentException(
                $"{this} needs {Variables.Count} values, one for each variable, but got {count}.", parameter);
        }
    }
}
