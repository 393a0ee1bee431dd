namespace Kronecker.Factoring;

/// <summary>Dense polynomials over Z.</summary>
internal static class IntegerPolynomials
{
    /// <summary>The polynomial over its content, with a positive lead.</summary>
    public static BigInteger[] Primitive(BigInteger[] f) =>
        f.Aggregate(BigInteger.Zero, Integers.Gcd) * f[^1].Sign is var content ? Array.ConvertAll(f, c => c / content) : f;

    /// <summary>f/g, or null if g does not divide f.</summary>
    public static BigInteger[]? Divide(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        BigInteger[] rest = [.. f], quotient = new BigInteger[Math.Max(0, f.Length - g.Length + 1)];
        for (int i = quotient.Length - 1; i >= 0 && g[^1].Divides(rest[i + g.Length - 1]); i--)
        {
            quotient[i] = rest[i + g.Length - 1] / g[^1];
            budget.Spend(g.Length * (4 + quotient[i].BitLength() / 32));
            Lattice.AddMultiple(rest.AsSpan(i), -quotient[i], g);
        }

        return Array.TrueForAll(rest, c => c.IsZero) ? quotient : null;
    }

    /// <summary>The primitive gcd of two non-zero polynomials, from its images modulo many primes, proved by dividing.</summary>
    public static BigInteger[] Gcd(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        BigInteger lead = Integers.Gcd(f[^1], g[^1]), modulus = 1;
        BigInteger[]? known = null;
        for (int index = 0; ; index++)
        {
            int prime = Primes.Word(index);
            Dense<int> ring = new(new WordScalars(prime), budget);
            int[] image = ring.Scale(ring.Gcd(ring.From(f), ring.From(g)), ring.Scalars.From(lead));

            // A prime that divides the lead says nothing, and an unlucky one gives too high a degree.
            if (image.Length == 0 || image.Length > known?.Length)
            {
                continue;
            }

            if (known is null || image.Length < known.Length)
            {
                (known, modulus) = (new BigInteger[image.Length], 1);
            }

            BigInteger inverse = Euclid.Extended(modulus, prime).U, product = modulus * prime;
            BigInteger[] next =
                [.. known.Zip(image, (old, residue) => (old + (residue - old) * inverse % prime * modulus).SymmetricMod(product))];
            if ((image.Length == 1 || next.SequenceEqual(known)) && Primitive(next) is var gcd && Divide(f, gcd, budget) is not null
                && Divide(g, gcd, budget) is not null)
            {
                return gcd;
            }

            (known, modulus) = (next, product);
        }
    }
}
