namespace Kronecker.Tests;

/// <summary>
/// The oracle: Buchberger's algorithm over Z as the books have it, on the public API, with no criteria.
/// </summary>
internal static class Textbook
{
    public static List<Polynomial> ReducedBasis(IEnumerable<Polynomial> generators)
    {
        List<Polynomial> basis = [];
        PriorityQueue<Polynomial, int> pending = new(generators.Select(f => (f, f.Degree)));
        while (pending.TryDequeue(out Polynomial? next, out _))
        {
            if (NormalForm(next, basis) is not { IsZero: false } f)
            {
                continue;
            }

            f *= Lead(f).Sign;
            foreach (Polynomial g in basis.Where(g => Divides(f, g)).ToList())
            {
                basis.Remove(g);
                pending.Enqueue(g, -1);
            }

            pending.EnqueueRange(basis.SelectMany(g => Pairs(f, g)).Select(pair => (pair, pair.Degree)));
            basis.Add(f);
            basis = basis.ConvertAll(g => Head(g) + NormalForm(g - Head(g), basis));
        }

        return basis;
    }

    public static Polynomial NormalForm(Polynomial f, List<Polynomial> basis)
    {
        Polynomial remainder = f.Ring.Zero;
        while (!f.IsZero)
        {
            int[] exponents = Exponents(f);
            bool LeadDivides(Polynomial g) => Exponents(g).Zip(exponents).All(pair => pair.First <= pair.Second);
            if (basis.Where(LeadDivides).MinBy(Lead) is { } divisor)
            {
                BigInteger left = (Lead(f) % Lead(divisor) + Lead(divisor)) % Lead(divisor);
                left -= 2 * left > Lead(divisor) ? Lead(divisor) : 0;
                f -= (Lead(f) - left) / Lead(divisor) * Raise(divisor, exponents);
            }

            if (!f.IsZero && Exponents(f).SequenceEqual(exponents))
            {
                (remainder, f) = (remainder + Head(f), f - Head(f));
            }
        }

        return remainder;
    }

    private static Polynomial[] Pairs(Polynomial f, Polynomial g)
    {
        // Euclid's algorithm on the leads ends with the gcd-polynomial and the S-polynomial.
        int[] lcm = [.. Exponents(f).Zip(Exponents(g), Math.Max)];
        Polynomial first = Raise(f, lcm);
        Polynomial second = Raise(g, lcm);
        BigInteger a = Lead(f);
        BigInteger b = Lead(g);
        while (!b.IsZero)
        {
            (first, second, a, b) = (second, first - a / b * second, b, a % b);
        }

        return [first, second];
    }

    private static bool Divides(Polynomial f, Polynomial g) => Head(g).TryDivide(Head(f), out _);

    private static Polynomial Raise(Polynomial f, int[] exponents) =>
        f * f.Ring.Monomial([.. exponents.Zip(Exponents(f), (a, b) => a - b)]);

    private static Polynomial Head(Polynomial f) => Lead(f) * f.Ring.Monomial(Exponents(f));

    private static BigInteger Lead(Polynomial f) => (BigInteger)f.Terms[0].Coefficient;

    private static int[] Exponents(Polynomial f) => [.. f.Terms[0].Exponents];
}
