using Kronecker.Factoring;

namespace Kronecker.Solutions;

/// <summary>
/// The rational roots of a primitive square-free polynomial, lifted by Newton's method from those modulo a prime.
/// </summary>
internal static class RationalRoots
{
    public static List<Rational> Of(BigInteger[] f, Budget budget)
    {
        for (int index = 0; ; index++)
        {
            int prime = Primes.Word(index);
            Dense<int> field = new(new WordScalars(prime), budget);
            int[] image = field.From(f);
            if (image.Length == f.Length && field.IsSquareFree(image))
            {
                IEnumerable<Rational> guesses =
                    field.Roots(field.Monic(image)).Select(root => Lift(f, root, prime, budget));
                return [.. guesses.Where(guess => IsRoot(f, guess, budget))];
            }
        }
    }

    public static bool IsRoot(BigInteger[] f, Rational value, Budget budget)
    {
        bool mayBe = value.Denominator.Divides(f[^1]) && (value.Numerator.IsZero || value.Numerator.Divides(f[0]));
        return mayBe && IntegerPolynomials.Divide(f, [-value.Numerator, value.Denominator], budget) is not null;
    }

    /// <summary>A root times the lead is an integer, and at most twice the largest coefficient.</summary>
    private static Rational Lift(BigInteger[] f, BigInteger root, BigInteger modulus, Budget budget)
    {
        long bits = 3 + f.Max(c => c.BitLength());
        while (modulus.BitLength() <= bits)
        {
            modulus *= modulus;
            Dense<BigInteger> ring = new(new BigScalars(modulus), budget);
            BigInteger[] image = ring.From(f);
            BigInteger slope = ring.Evaluate(ring.Derivative(image), root);
            root = (root - ring.Evaluate(image, root) * ring.Scalars.Inverse(slope)).Mod(modulus);
        }

        return new Rational((root * f[^1]).SymmetricMod(modulus), f[^1]);
    }
}
