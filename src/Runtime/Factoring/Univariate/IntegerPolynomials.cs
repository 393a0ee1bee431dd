namespace Kronecker.Factoring;

/// <summary>Dense polynomials over Z.</summary>
internal static class IntegerPolynomials
{
    /// <summary>The polynomial over its content, with a positive lead.</summary>
    public static BigInteger[] Primitive(BigInteger[] f, Budget budget)
    {
        BigInteger content = 0;
        for (int i = 0; i < f.Length && !content.IsOne; i++)
        {
            budget.Spend(1 + f[i].BitLength() / 16);
            content = Integers.Gcd(content, f[i]);
        }

        BigInteger divisor = content * f[^1].Sign;
        return budget.Convert(f, c => c / divisor);
    }

    /// <summary>f/g, or null if g does not divide f.</summary>
    public static BigInteger[]? Divide(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        BigInteger[] rest = budget.Convert(f, c => c);
        BigInteger[] quotient = budget.NewArray<BigInteger>(Math.Max(0, f.Length - g.Length + 1));
        long bits = 0;
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            BigInteger top = rest[i + g.Length - 1];
            if (!g[^1].Divides(top))
            {
                break;
            }

            quotient[i] = top / g[^1];
            budget.Spend(quotient[i].IsZero ? 1 : g.Length * (4 + quotient[i].BitLength() / 32));
            bits += quotient[i].BitLength();
            Footprint.Check(bits / 8);
            Lattice.AddMultiple(rest.AsSpan(i), -quotient[i], g);
        }

        return Array.TrueForAll(rest, c => c.IsZero) ? quotient : null;
    }

    /// <summary>
    /// The primitive gcd of two non-zero polynomials, from its images modulo many primes, proved by dividing.
    /// </summary>
    public static BigInteger[] Gcd(BigInteger[] f, BigInteger[] g, Budget budget)
    {
        BigInteger lead = Integers.Gcd(f[^1], g[^1]);
        BigInteger modulus = 1;
        BigInteger[]? known = null;
        for (int index = 0; ; index++)
        {
            int prime = Primes.Word(index);
            Dense<int> ring = new(new WordScalars(prime), budget);
            int[] monic = ring.Gcd(ring.From(f), ring.From(g));
            int[] image = ring.Scale(monic, ring.Scalars.From(lead));

            // A prime that divides the lead says nothing, and an unlucky one gives too high a degree.
            if (image.Length == 0 || image.Length > known?.Length)
            {
                continue;
            }

            if (known is null || image.Length < known.Length)
            {
                known = budget.NewArray<BigInteger>(image.Length);
                modulus = 1;
            }

            BigInteger[] next = Combine(known, modulus, image, prime, budget);
            if (image.Length == 1 || next.SequenceEqual(known))
            {
                BigInteger[] gcd = Primitive(next, budget);
                if (Divide(f, gcd, budget) is not null && Divide(g, gcd, budget) is not null)
                {
                    return gcd;
                }
            }

            known = next;
            modulus *= prime;
        }
    }

    /// <summary>The smallest coefficients that agree with both images, by the Chinese remainder theorem.</summary>
    private static BigInteger[] Combine(BigInteger[] known, BigInteger modulus, int[] image, int prime, Budget budget)
    {
        BigInteger inverse = Euclid.Extended(modulus, prime).U;
        BigInteger product = modulus * prime;
        BigInteger[] combined = budget.NewArray<BigInteger>(known.Length);
        for (int i = 0; i < known.Length; i++)
        {
            budget.Spend(4 + product.BitLength() / 64);
            BigInteger step = (image[i] - known[i]) * inverse % prime;
            combined[i] = (known[i] + step * modulus).SymmetricMod(product);
        }

        return combined;
    }
}
