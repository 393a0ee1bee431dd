namespace Kronecker.Factoring;

/// <summary>
/// Rebuilds monic polynomials over Q or a number field from their images in finite fields, by Chinese remainders and
/// rational reconstruction. They are only guesses.
/// </summary>
internal sealed class ModularLift(RingArithmetic ring, Reductions reductions, Budget budget)
{
    private const int BitsPerPrime = 30;

    /// <summary>
    /// Ever better guesses, from so many primes as the inputs' divisors should need. A later attempt takes other
    /// primes, and more. They end early if the first prime fails, as the fault is then likely the caller's.
    /// </summary>
    public IEnumerable<PolynomialValue[]> Guesses(
        PolynomialValue multiple, int attempt, Func<ResidueField, PolynomialValue[]?> solve)
    {
        long bits = multiple.Numerator.Bits() + multiple.Denominator.BitLength() + multiple.Degree;
        long primes = (4 + 2 * bits * (ring.Minimal?.Length ?? 1) / BitsPerPrime) << Math.Min(attempt, 24);
        Remainders[]? known = null;
        for (int index = 0, nextGuess = 0; index < primes; index++)
        {
            Reduction reduction = reductions[attempt + index];
            if (Combined(reduction, solve) is not { } images)
            {
                if (known is null)
                {
                    yield break;
                }

                continue;
            }

            known ??= Array.ConvertAll(images, image => new Remainders(image, budget));
            for (int i = 0; i < images.Length; i++)
            {
                if (!known[i].TryAdd(images[i], reduction.Prime))
                {
                    // The earlier primes have lost a term.
                    known[i] = new Remainders(images[i], budget);
                    known[i].TryAdd(images[i], reduction.Prime);
                }
            }

            if (index >= nextGuess)
            {
                nextGuess = index + 1 + index / 4;
                IEnumerable<PolynomialValue?> guesses = known.Select(f => f.Guess(ring));
                PolynomialValue[] guess = [.. guesses.TakeWhile(f => f is not null).OfType<PolynomialValue>()];
                if (guess.Length == known.Length)
                {
                    yield return guess;
                }
            }
        }
    }

    private TermList[]? Combined(Reduction reduction, Func<ResidueField, PolynomialValue[]?> solve)
    {
        PolynomialValue[]? sums = null;
        foreach (ResidueField field in reduction.Fields)
        {
            if (solve(field) is not { } images)
            {
                return null;
            }

            images = Array.ConvertAll(images, image => reduction.Ring.Multiply(field.Selector, image, budget));
            sums = sums is null ? images : [.. sums.Zip(images, reduction.Ring.Add)];
        }

        return Array.ConvertAll(sums!, sum => sum.Numerator);
    }

    /// <summary>The coefficients of one polynomial, after a 1 that shows their common denominator.</summary>
    private sealed class Remainders
    {
        private readonly MonomialSet _monomials = new();
        private readonly TermList _support;
        private readonly ChineseRemainders _coefficients;
        private readonly Budget _budget;

        public Remainders(TermList support, Budget budget)
        {
            _support = support;
            _budget = budget;
            _coefficients = new ChineseRemainders(1 + support.Count, budget);
            for (int term = 0; term < support.Count; term++)
            {
                _monomials.Intern(support.Monomial(term));
            }
        }

        /// <summary>Returns false if the image has a new monomial.</summary>
        public bool TryAdd(TermList image, int prime)
        {
            int[] residues = [1, .. new int[_support.Count]];
            for (int term = 0; term < image.Count; term++)
            {
                int index = _monomials.Intern(image.Monomial(term));
                if (index >= _support.Count)
                {
                    return false;
                }

                residues[1 + index] = (int)image.Coefficient(term).Mod(prime);
            }

            _coefficients.Add(residues, prime);
            return true;
        }

        public PolynomialValue? Guess(RingArithmetic ring)
        {
            BigInteger[] integers = [.. _coefficients.Values];
            if (!RationalReconstruction.TryClear(integers, _coefficients.Modulus, _budget))
            {
                return null;
            }

            int next = 1;
            return ring.Normalize(_support.Map(_ => integers[next++]), integers[0]);
        }
    }
}
