using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>
/// Proves a guessed shape, whose polynomial is square-free and has the dimension of the quotient as its degree. Each
/// root then only has to give a solution, at which the form is that root.
/// </summary>
internal sealed class ShapeCheck(Shape shape, Budget budget)
{
    /// <summary>Putting the fractions in takes the cube of a generator's degree.</summary>
    private const int MaxSubstitutedDegree = 12;

    /// <summary>The variable after the last stands for the root.</summary>
    private int Root => shape.RootVariable ?? shape.Form.Length;

    public static bool Holds(Shape shape, Solver ideal, Budget budget)
    {
        ShapeCheck check = new(shape, budget);
        TermList[] generators = [.. ideal.Generators.Select(f => f[0].Numerator).Where(f => !f.IsZero)];
        TermList form = ideal.Ring.Arithmetic
            .Sum([.. shape.Form.Select(PolynomialValue (weight, i) => TermList.Variable(i).Scale(weight))])
            .Numerator;
        if (generators.Max(check.DegreeInFractions) > MaxSubstitutedDegree)
        {
            return check.HoldsInQuotient(ideal, form);
        }

        TermList definition = ideal.Ring.Order.Subtract(form, TermList.Variable(check.Root));
        return check.Vanish(definition.IsZero ? generators : [.. generators, definition]);
    }

    private static long BitsOfNorm(IEnumerable<BigInteger> f) =>
        f.Aggregate(BigInteger.Zero, (sum, c) => sum + BigInteger.Abs(c)).BitLength();

    private long DegreeInFractions(TermList f) =>
        Enumerable.Range(0, f.Count).Max(i => f.Monomial(i).Degree() - f.Monomial(i).ExponentOf(Root));

    /// <summary>The other way round: every solution is one of the shape's, and there are as many of them.</summary>
    private bool HoldsInQuotient(Solver ideal, TermList form)
    {
        RingArithmetic ring = ideal.Ring.Arithmetic;
        PolynomialValue At(BigInteger[] f) => ideal.ValueAt(Univariate.ToTerms(f, variable: 0), 0, form, budget);
        PolynomialValue denominator = At(shape.Denominator);
        bool IsFraction(BigInteger[] numerator, int variable)
        {
            PolynomialValue cleared = ring.Multiply(TermList.Variable(variable), denominator, budget);
            return ideal.NormalForm([cleared], budget)[0] == At(numerator);
        }

        return At(shape.Polynomial).IsZero && shape.Numerators.Select(IsFraction).All(holds => holds);
    }

    /// <summary>
    /// Whether the shape's polynomial f divides the numerator N of each, with the fractions put in. The quotient q is
    /// found modulo primes. Once their product is beyond twice the coefficients of N - q·f, that is zero.
    /// </summary>
    private bool Vanish(TermList[] polynomials)
    {
        long fractionBits = shape.Numerators.Append(shape.Denominator).Max(BitsOfNorm);
        long ownBits = BitsOfNorm(shape.Polynomial);
        List<Claim> open = [.. polynomials.Select(f =>
            new Claim(f, BitsOfNorm(f.Coefficients.ToArray()) + DegreeInFractions(f) * fractionBits))];
        bool IsProved(Claim claim)
        {
            long productBits = ownBits + claim.Quotient!.Values.Append(0).Max(c => c.BitLength());
            return claim.Quotient.Modulus.BitLength() > 3 + Math.Max(claim.Bits, productBits);
        }

        for (int index = 0; open.Count > 0; index++)
        {
            // These primes are not those that the shape was fitted to, so a wrong one fails early.
            int prime = Primes.Word(index + (int)(fractionBits / 12) + 8);
            Image image = new(shape, Root, new Dense<int>(new WordScalars(prime), budget));
            if (image.Polynomial.Length < shape.Polynomial.Length)
            {
                continue;
            }

            foreach (Claim claim in open)
            {
                if (image.Quotient(claim.Polynomial, (int)DegreeInFractions(claim.Polynomial)) is not { } quotient)
                {
                    return false;
                }

                claim.Quotient ??= new ChineseRemainders(quotient.Length, budget);
                claim.Quotient.Add(quotient, prime);
            }

            open.RemoveAll(IsProved);
        }

        return true;
    }

    private sealed record Claim(TermList Polynomial, long Bits)
    {
        public ChineseRemainders? Quotient { get; set; }
    }

    /// <summary>The shape modulo a prime.</summary>
    private sealed class Image(Shape shape, int root, Dense<int> ring)
    {
        private readonly int[] _denominator = ring.From(shape.Denominator);
        private readonly int[][] _numerators = Array.ConvertAll(shape.Numerators, ring.From);
        private readonly MonomialSet _monomials = new();
        private readonly List<int[]> _products = [];

        public int[] Polynomial { get; } = ring.From(shape.Polynomial);

        /// <summary>
        /// The numerator over the polynomial, always at the same length; null if there is a remainder.
        /// </summary>
        public int[]? Quotient(TermList f, int degree)
        {
            int length = degree * (Polynomial.Length - 2) + f.DegreeIn(root) + 1;
            int[][] parts = ring.Table(degree + 1, length);
            for (int term = 0; term < f.Count; term++)
            {
                Power[] fractions = Array.FindAll(f.Monomial(term).ToArray(), power => power.Variable != root);
                Span<int> part = parts[Monomials.Degree(fractions)].AsSpan(f.Monomial(term).ExponentOf(root));
                ring.AddRow(part, ring.Scalars.From(f.Coefficient(term)), ProductOf(fractions));
            }

            int[] numerator = [];
            foreach (int[] part in parts)
            {
                numerator = ring.Add(ring.Multiply(numerator, _denominator), part);
            }

            (int[] quotient, int[] remainder) = ring.DivRem(numerator, Polynomial);
            int missing = Math.Max(0, length - Polynomial.Length + 1) - quotient.Length;
            return remainder.Length == 0 ? [.. quotient, .. new int[missing]] : null;
        }

        private int[] ProductOf(Power[] monomial)
        {
            if (monomial.Length == 0)
            {
                return ring.One;
            }

            Power[] buffer = [];
            Power first = monomial[0] with { Exponent = 1 };
            int[] rest = ProductOf(Monomials.Divide(monomial, [first], ref buffer).ToArray());
            int index = _monomials.Intern(monomial);
            if (index == _products.Count)
            {
                _products.Add(ring.Multiply(rest, _numerators[first.Variable]));
            }

            return _products[index];
        }
    }
}
