using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Kronecker.Quotients;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// A polynomial ring modulo an ideal, chosen at run time. Immutable and thread-safe. Two quotients are equal, and their
/// elements mix, when their rings and their ideals are the same.
/// </summary>
public sealed partial class QuotientRing : IEquatable<QuotientRing>
{
    private readonly VectorList _basis;

    internal QuotientRing(Solver relations, Budget budget)
    {
        _basis = relations.Basis(budget);
        Relations = new Ideal<Polynomial>(relations.Ring.Zero, relations);
        Reducer = Reducer.For(relations, _basis);
        Zero = new Residue(this, Reducer.From(TermList.Zero, budget));
        One = new Residue(this, Reducer.From(TermList.One, budget));
    }

    /// <summary>The ideal of what is zero here. Its ring is the one that residues lift to.</summary>
    public Ideal<Polynomial> Relations { get; }

    /// <summary>The residue of 0.</summary>
    public Residue Zero { get; }

    /// <summary>The residue of 1.</summary>
    public Residue One { get; }

    internal Reducer Reducer { get; }

    internal PolynomialRing Cover => Relations.Ring;

    /// <summary>The quotient by an ideal, whose basis this computes.</summary>
    public static QuotientRing Create<T>(
        Ideal<T> relations, SolverOptions? options = null, CancellationToken cancellationToken = default)
        where T : Polynomial<T> => new(Argument.NotNull(relations).Solver, new Budget(options, cancellationToken));

    /// <summary>The residue of the variable with this name, or of the coefficients' root.</summary>
    /// <exception cref="ArgumentException">The ring has no such variable.</exception>
    public Residue Variable(string name) => From(Cover.Variable(name));

    /// <summary>The residue of a number.</summary>
    /// <exception cref="ArgumentException">The value is not in the coefficient ring.</exception>
    public Residue Constant(Rational value) => From(Cover.Constant(value));

    /// <summary>The residue of a polynomial of any ring, which goes as in <see cref="PolynomialRing.From"/>.</summary>
    /// <exception cref="InvalidCastException">The polynomial has no image; the message says why.</exception>
    public Residue From<T>(Polynomial<T> value)
        where T : Polynomial<T> => new(this, Reducer.From(Cover.From(value).Value, budget: null));

    /// <summary>Reads a polynomial, and reduces it. Powers are reduced as they are taken.</summary>
    /// <exception cref="ParseException">
    /// The text is not a polynomial of the ring, is ambiguous, or passes a limit.
    /// </exception>
    public Residue Parse(string text) => Read(Argument.NotNull(text), Allowance.For(text.Length));

    /// <summary>Reads a residue, and returns false where <see cref="Parse"/> would throw.</summary>
    public bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Residue? result)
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

    /// <summary>Reads a list, as <see cref="PolynomialRing.ParseList"/> does.</summary>
    /// <exception cref="ParseException">
    /// An item is not a polynomial of the ring, is ambiguous, or passes a limit.
    /// </exception>
    public IReadOnlyList<Residue> ParseList(string text) =>
        ReadList(Argument.NotNull(text), Allowance.For(text.Length));

    /// <summary>The ideal with these generators. They are kept as given, so cofactors line up.</summary>
    /// <exception cref="ArgumentException">A generator belongs to another ring.</exception>
    public QuotientIdeal<Residue, Polynomial> Ideal(params Residue[] generators) => new(Zero, generators);

    /// <inheritdoc cref="Ideal(Residue[])"/>
    public QuotientIdeal<Residue, Polynomial> Ideal(IEnumerable<Residue> generators) => new(Zero, generators);

    /// <inheritdoc/>
    public bool Equals(QuotientRing? other) =>
        ReferenceEquals(this, other) || (other is not null && Cover.Equals(other.Cover) && _basis.Equals(other._basis));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QuotientRing);

    /// <inheritdoc/>
    public override int GetHashCode() => (Cover, _basis).GetHashCode();

    /// <summary>The ring as <c>GF(7)[x]/(x^2 + 1)</c>.</summary>
    public override string ToString() => $"{Cover}/{Relations}";

    internal Residue Read(string text, Allowance allowance) => Wrap(ParserFor(text, allowance).ReadOne());

    internal IReadOnlyList<Residue> ReadList(string text, Allowance allowance) =>
        [.. ParserFor(text, allowance).ReadList().Select(Wrap)];

    /// <summary>The value of an argument that must belong to this ring.</summary>
    internal ResidueValue ValueOf<TSelf, T>(
        Residue<TSelf, T> residue, [CallerArgumentExpression(nameof(residue))] string parameter = "")
        where TSelf : Residue<TSelf, T>
        where T : Polynomial<T>
    {
        QuotientRing ring = Argument.NotNull(residue, parameter).Ring;
        return Equals(ring)
            ? residue.Value
            : throw new ArgumentException($"The residue is in {ring.Brief()}, not in {Brief()}.", parameter);
    }

    internal string Brief() => $"{Cover}/{Printer.Shorten(Relations.ToString())}";

    /// <summary>Whether there is a slash, a decimal point, or a power of ten as in 5e-1.</summary>
    private static bool MayHoldFraction(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            bool isPowerOfTen = text[i] is 'e' or 'E' && i > 0 && char.IsDigit(text[i - 1]);
            if (isPowerOfTen || text[i] is '/' or '.')
            {
                return true;
            }
        }

        return false;
    }

    private Residue Wrap(PolynomialValue normalForm) => new(this, Reducer.From(normalForm, budget: null));

    private Parser ParserFor(string text, Allowance allowance)
    {
        Budget budget = allowance.Budget;
        PolynomialValue Reduce(PolynomialValue f) => Reducer.Lift(Reducer.From(f, budget));
        PolynomialValue Raise(PolynomialValue f, int exponent) =>
            Reducer.Lift(Reducer.Pow(Reducer.From(f, budget), exponent, budget));

        // Where a fraction may yet cancel, as in (2x)^2/4 over Z, a power must not be reduced before that.
        bool mayCancel = Cover.Coefficients.IsIntegral && MayHoldFraction(text);
        return new Parser(Cover, text, allowance) { Raise = mayCancel ? null : Raise, Finish = Reduce };
    }
}
