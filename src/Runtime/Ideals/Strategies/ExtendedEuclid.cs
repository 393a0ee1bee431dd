using Kronecker.Engine;
using Kronecker.Factoring;
using Kronecker.Solving;

namespace Kronecker.Planning;

/// <summary>
/// Finds cofactors over Q for an ideal in one variable, from a Bézout identity for the gcd of its generators. Each
/// identity is lifted from many primes, so the long numbers of Euclid's remainders never appear.
/// </summary>
internal sealed class ExtendedEuclid : Strategy
{
    public static ExtendedEuclid Instance { get; } = new();

    public override string Name => "extended Euclidean algorithm";

    public override Decision? Decide(MembershipQuestion question, Budget budget)
    {
        (Workspace span, VectorValue target, bool needsCofactors) = question;
        TermList[] generators = span.IsIdeal ? span.Polynomials() : [];
        if (!needsCofactors || !span.IsOverQ || !OneVariable.Suits(span, target) || !OneVariable.AreDense(generators))
        {
            return null;
        }

        RingArithmetic ring = span.Arithmetic;
        GcdDomain domain = new(CoefficientRing.Q, span.Order, budget);

        // The gcd so far is the combination of the generators with these cofactors.
        PolynomialValue gcd = TermList.Zero;
        PolynomialValue[] cofactors = VectorValue.Zero(generators.Length).AsSpan().ToArray();
        for (int i = 0; i < generators.Length; i++)
        {
            PolynomialValue next = domain.Gcd(gcd, generators[i]);
            if (next.Degree == gcd.Degree)
            {
                continue;
            }

            PolynomialValue f = domain.Divide(gcd, next)!.Value;
            PolynomialValue g = domain.Divide(generators[i], next)!.Value;
            (PolynomialValue u, PolynomialValue v) = Bezout(f, g, ring, budget);
            cofactors[i] = v;
            for (int earlier = 0; earlier < i; earlier++)
            {
                cofactors[earlier] = ring.Multiply(u, cofactors[earlier], budget);
            }

            gcd = next;
        }

        return !gcd.IsZero && domain.Divide(target[0], gcd) is { } quotient
            ? Decision.MemberWith(ring.Scale(quotient, new VectorValue(cofactors), budget))
            : null;
    }

    /// <summary>u and v with u·f + v·g = 1, for f and g that have no common factor.</summary>
    private static (PolynomialValue U, PolynomialValue V) Bezout(
        PolynomialValue f, PolynomialValue g, RingArithmetic ring, Budget budget)
    {
        if (g.Degree == 0)
        {
            return (TermList.Zero, ring.Divide(TermList.One, g, budget)!.Value);
        }

        BigInteger[] value = Univariate.ToDense(f.Numerator);
        BigInteger[] modulus = Univariate.ToDense(g.Numerator);
        RowLift lift = new(budget);
        for (int index = 0; ; index++)
        {
            int prime = Primes.Word(index);
            if (InverseModulo(prime, value, modulus, budget) is not { } image)
            {
                continue;
            }

            lift.Add(prime, [image]);
            if (lift.Guess() is not [var row])
            {
                continue;
            }

            // The division is the proof.
            TermList inverse = ToTerms(row, g.Numerator.Powers[0].Variable);
            PolynomialValue u = ring.Normalize(inverse.Scale(f.Denominator), row.Coefficients[0]);
            PolynomialValue rest = ring.Subtract(TermList.One, ring.Multiply(u, f, budget));
            if (ring.Divide(rest, g, budget) is { } v)
            {
                return (u, v);
            }

            lift.Reject();
        }
    }

    /// <summary>
    /// A row of a 1, which becomes the denominator, and the coefficients of the inverse; null if the prime is unlucky.
    /// </summary>
    private static Row? InverseModulo(int prime, BigInteger[] value, BigInteger[] modulus, Budget budget)
    {
        Dense<int> residues = new(new WordScalars(prime), budget);
        int[] f = residues.From(value);
        int[] g = residues.From(modulus);
        if (g.Length < modulus.Length || residues.Gcd(f, g).Length > 1)
        {
            return null;
        }

        int[] values = [1, .. residues.InverseMod(f, g)];
        int[] columns = Array.FindAll(Arrays.Indices(values.Length), column => values[column] != 0);
        return new Row(columns, ResidueRow.Of(Array.FindAll(values, residue => residue != 0), prime));
    }

    private static TermList ToTerms(Row row, int variable)
    {
        var coefficients = new BigInteger[row.Columns[^1]];
        for (int i = 1; i < row.Columns.Length; i++)
        {
            coefficients[row.Columns[i] - 1] = row.Coefficients[i];
        }

        return Univariate.ToTerms(coefficients, variable);
    }
}
