namespace Kronecker.NumberFields;

/// <summary>
/// The ring of integers, one prime at a time. Newton polygons settle most primes and give most of the new integers.
/// The Round 2 algorithm of Pohst and Zassenhaus finds the rest, and proves that there are no more.
/// </summary>
internal static class MaximalOrder
{
    /// <summary>The ring of integers, given the order that the root generates.</summary>
    public static NumberOrder Containing(NumberOrder order, Budget budget)
    {
        BigInteger discriminant = BigInteger.Abs(order.Discriminant(budget));
        foreach ((BigInteger prime, int exponent) in Factors.PrimesOf(discriminant, budget))
        {
            if (exponent > 1)
            {
                order = MaximalAt(order, prime, budget);
            }
        }

        return order;
    }

    /// <summary>The images of the basis under raising to the power p, modulo p.</summary>
    public static BigInteger[][] Frobenius(NumberOrder order, BigInteger prime, Budget budget) =>
        Array.ConvertAll(Lattice.Scalar(order.Rank, 1), element => PthPower(order, element, prime, budget));

    /// <summary>The elements with a power in p·O: the kernel of a high enough power of Frobenius.</summary>
    public static BigInteger[][] Radical(NumberOrder order, BigInteger prime, Budget budget)
    {
        long matrixCost = order.Rank * order.ProductCost(prime);
        BigInteger[][] map = Frobenius(order, prime, budget);
        for (BigInteger exponent = prime; exponent < order.Rank; exponent *= exponent)
        {
            budget.Spend(matrixCost);
            map = Squared(map, prime);
        }

        budget.Spend(matrixCost);
        return Lattice.Hermite(Lattice.Kernel(map, prime), order.Rank, prime);
    }

    /// <summary>The elements x, modulo p, with x·ideal inside p·target, for an ideal inside the target.</summary>
    public static List<BigInteger[]> Multipliers(
        NumberOrder order, BigInteger[][] ideal, BigInteger[][] target, BigInteger prime, Budget budget)
    {
        // Only generators of the ideal over the order need testing. They are far fewer than those over Z.
        BigInteger[][] units = Lattice.Scalar(order.Rank, 1);
        BigInteger[][] reached = Lattice.Scalar(order.Rank, prime);
        List<BigInteger>[] images = Array.ConvertAll(units, _ => new List<BigInteger>());
        long cost = order.ProductCost(prime);
        for (int generator = 0; generator < order.Rank; generator++)
        {
            if (reached[generator][generator].IsOne)
            {
                continue;
            }

            for (int i = 0; i < order.Rank; i++)
            {
                budget.Spend(2 * cost);
                BigInteger[] product = order.Multiply(units[i], ideal[generator]);
                images[i].AddRange(Lattice.Remainders(Lattice.Solve(target, product)!, prime));
                Lattice.Insert(reached, Lattice.Solve(ideal, product)!, prime);
            }
        }

        return Lattice.Kernel(Array.ConvertAll(images, image => image.ToArray()), prime);
    }

    private static NumberOrder MaximalAt(NumberOrder order, BigInteger prime, Budget budget)
    {
        List<FieldElement> integers = NewtonPolygon.NewIntegers(order.Minimal, prime, budget);
        if (integers.Count == 0)
        {
            return order;
        }

        // The sum alone mostly generates them all.
        foreach (FieldElement integer in integers.Prepend(integers.Aggregate(FieldElement.Sum)))
        {
            order = Adjoin(order, integer, budget);
        }

        while (Enlarge(order, prime, budget) is { } larger)
        {
            order = larger;
        }

        return order;
    }

    /// <summary>The order that an algebraic integer generates over another. Each pass doubles its powers.</summary>
    private static NumberOrder Adjoin(NumberOrder order, FieldElement integer, Budget budget)
    {
        NumberOrder span = order;
        FieldElement power = integer.FractionalPart();
        while (span.Coordinates(power.Numerator, power.Denominator) is null)
        {
            List<BigInteger[]> rows = [];
            long cost = span.ProductCost(power.Denominator);
            foreach (BigInteger[] row in span.Basis)
            {
                budget.Spend(2 * cost);
                rows.Add(Lattice.Combine([power.Denominator], [row]));
                rows.Add(span.MultiplyPowers(row, power.Numerator));
            }

            span = Spanned(span, rows, span.Denominator * power.Denominator);
            BigInteger[] square = span.MultiplyPowers(power.Numerator, power.Numerator);
            power = new FieldElement(square, power.Denominator * power.Denominator).FractionalPart();
        }

        return span;
    }

    /// <summary>The multipliers of the radical; null if they are the order, which is then maximal at p.</summary>
    private static NumberOrder? Enlarge(NumberOrder order, BigInteger prime, Budget budget)
    {
        BigInteger[][] radical = Radical(order, prime, budget);
        List<BigInteger[]> multipliers = Multipliers(order, radical, radical, prime, budget);
        if (multipliers.Count == 0)
        {
            return null;
        }

        budget.Spend(order.Rank * order.ProductCost(prime));
        BigInteger[][] coordinates = Lattice.Hermite(multipliers, order.Rank, prime);
        return Spanned(order, coordinates.Select(row => Lattice.Combine(row, order.Basis)), order.Denominator * prime);
    }

    /// <summary>The lattice, in the same field, of the root's powers and the rows over the denominator.</summary>
    private static NumberOrder Spanned(NumberOrder order, IEnumerable<BigInteger[]> rows, BigInteger denominator)
    {
        BigInteger[][] basis = Lattice.Hermite(rows, order.Rank, denominator);
        BigInteger common = basis.SelectMany(row => row).Aggregate(denominator, Integers.Gcd);
        BigInteger[][] reduced = Array.ConvertAll(basis, row => Array.ConvertAll(row, c => c / common));
        return new NumberOrder(order.RootName, order.Minimal, reduced, denominator / common);
    }

    private static BigInteger[] PthPower(NumberOrder order, BigInteger[] element, BigInteger prime, Budget budget)
    {
        long cost = order.ProductCost(prime);
        BigInteger[] power = element;
        for (int bit = (int)prime.BitLength() - 2; bit >= 0; bit--)
        {
            budget.Spend(2 * cost);
            power = order.Multiply(power, power);
            if (!(prime >> bit).IsEven)
            {
                power = order.Multiply(power, element);
            }

            power = Lattice.Remainders(power, prime);
        }

        return power;
    }

    private static BigInteger[][] Squared(BigInteger[][] matrix, BigInteger prime) =>
        Array.ConvertAll(matrix, row => Lattice.Remainders(Lattice.Combine(row, matrix), prime));
}
