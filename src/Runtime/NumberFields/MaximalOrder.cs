namespace Kronecker.NumberFields;

/// <summary>The ring of integers, by the Round 2 algorithm of Pohst and Zassenhaus.</summary>
internal static class MaximalOrder
{
    public static NumberOrder Containing(NumberOrder order, Budget budget)
    {
        foreach (BigInteger prime in Factors.PrimesOf(BigInteger.Abs(order.Discriminant()), budget)
            .Where(power => power.Exponent > 1)
            .Select(power => power.Prime))
        {
            while (Enlarge(order, prime, budget) is { } larger)
            {
                order = larger;
            }
        }

        return order;
    }

    /// <summary>The images of the basis under raising to a power, modulo a prime.</summary>
    public static BigInteger[][] Powers(NumberOrder order, BigInteger exponent, BigInteger prime, Budget budget) =>
        Array.ConvertAll(Lattice.Scalar(order.Rank, 1), element =>
    {
        BigInteger[] power = element;
        for (int bit = (int)exponent.BitLength() - 2; bit >= 0; bit--)
        {
            budget.Spend(16L * order.Rank * order.Rank);
            power = order.Multiply(power, power);
            power = Array.ConvertAll((exponent >> bit).IsEven ? power : order.Multiply(power, element), c => c % prime);
        }

        return power;
    });

    /// <summary>The elements with a power in p·O: the kernel of a high enough power of Frobenius.</summary>
    public static BigInteger[][] Radical(NumberOrder order, BigInteger prime, Budget budget)
    {
        BigInteger exponent = prime;
        while (exponent < order.Rank)
        {
            exponent *= prime;
        }

        return Lattice.Hermite(Lattice.Kernel(Powers(order, exponent, prime, budget), prime), order.Rank, prime);
    }

    /// <summary>The elements x, modulo p, with x·ideal inside p·target.</summary>
    public static List<BigInteger[]> Multipliers(NumberOrder order, BigInteger[][] ideal, BigInteger[][] target, BigInteger prime) =>
        Lattice.Kernel(
            Array.ConvertAll(
                Lattice.Scalar(order.Rank, 1),
                element => (BigInteger[])[.. ideal.SelectMany(row => Lattice.Solve(target, order.Multiply(element, row))!)]),
            prime);

    /// <summary>The ring of multipliers of the radical, which is the order itself just when that is maximal at p.</summary>
    private static NumberOrder? Enlarge(NumberOrder order, BigInteger prime, Budget budget)
    {
        budget.Spend(16L * order.Rank * order.Rank * order.Rank * order.Rank);
        BigInteger[][] radical = Radical(order, prime, budget);
        if (Multipliers(order, radical, radical, prime) is not { Count: > 0 } multipliers)
        {
            return null;
        }

        BigInteger denominator = order.Denominator * prime;
        BigInteger[][] basis = Lattice.Hermite(
            Lattice.Hermite(multipliers, order.Rank, prime).Select(row => Lattice.Combine(row, order.Basis)), order.Rank, denominator);
        BigInteger common = basis.SelectMany(row => row).Aggregate(denominator, Integers.Gcd);
        return new NumberOrder(
            order.RootName, order.Minimal, Array.ConvertAll(basis, row => Array.ConvertAll(row, c => c / common)), denominator / common);
    }
}
