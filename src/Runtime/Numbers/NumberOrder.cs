namespace Kronecker.Numbers;

/// <summary>An order in the number field of a monic irreducible polynomial, given by a basis over Z.</summary>
/// <param name="rootName">The name of the polynomial's root.</param>
/// <param name="minimal">The polynomial's coefficients, lowest first.</param>
/// <param name="basis">Row i is the numerator of the i-th basis element, in powers of the root up to the i-th.</param>
/// <param name="denominator">The basis elements' common denominator.</param>
internal sealed class NumberOrder(string rootName, BigInteger[] minimal, BigInteger[][] basis, BigInteger denominator)
{
    /// <summary>Most entries of a triangular basis and of its products are zero, and are skipped.</summary>
    private const int EntriesPerStep = 8;

    public string RootName => rootName;

    public BigInteger[] Minimal => minimal;

    public BigInteger[][] Basis => basis;

    public BigInteger Denominator => denominator;

    public int Rank => basis.Length;

    /// <summary>The order of the powers of the root.</summary>
    public static NumberOrder Generated(string rootName, BigInteger[] minimal) =>
        new(rootName, minimal, Lattice.Scalar(minimal.Length - 1, 1), 1);

    /// <summary>The steps in a product of two elements, or in one row of a matrix, modulo this number.</summary>
    public long ProductCost(BigInteger modulus)
    {
        // Reducing a product by the polynomial lengthens it by about the bits of the largest root's top power.
        long height = minimal.Max(c => c.BitLength());
        long growth = Enumerable.Range(1, Rank).Max(i => Rank * minimal[Rank - i].BitLength() / i);
        long bits = Math.Max(height, denominator.BitLength() + modulus.BitLength());
        return Rank + Rank * Rank * (2 + IntegerCost.Quadratic(bits + growth, bits)) / EntriesPerStep;
    }

    /// <summary>The coordinates of a number given in powers of the root; null if it is not in the order.</summary>
    public BigInteger[]? Coordinates(BigInteger[] numerator, BigInteger below)
    {
        BigInteger[] overDenominator = Array.ConvertAll(numerator, c => c * denominator);
        BigInteger[]? scaled = Lattice.Solve(basis, overDenominator);
        if (scaled is null || !Array.TrueForAll(scaled, c => below.Divides(c)))
        {
            return null;
        }

        return Array.ConvertAll(scaled, c => c / below);
    }

    /// <summary>The product of two numbers given in powers of the root.</summary>
    public BigInteger[] MultiplyPowers(BigInteger[] a, BigInteger[] b)
    {
        var product = new BigInteger[2 * Rank];
        for (int i = 0; i < Rank; i++)
        {
            Lattice.AddMultiple(product.AsSpan(i), a[i], b);
        }

        for (int top = product.Length - 1; top >= Rank; top--)
        {
            Lattice.AddMultiple(product.AsSpan(top - Rank), -product[top], minimal);
        }

        return product.AsSpan(0, Rank).ToArray();
    }

    /// <summary>The product of two elements given by their coordinates.</summary>
    public BigInteger[] Multiply(BigInteger[] a, BigInteger[] b)
    {
        BigInteger[] numerator = MultiplyPowers(Lattice.Combine(a, basis), Lattice.Combine(b, basis));
        return Coordinates(numerator, denominator * denominator)!;
    }

    /// <summary>
    /// For a number given in powers of the root: its characteristic polynomial, and the number whose product with it
    /// is that polynomial's constant term, negated. This is Faddeev and LeVerrier's recurrence.
    /// </summary>
    public (BigInteger[] Polynomial, BigInteger[] Adjugate) Characteristic(BigInteger[] number)
    {
        BigInteger[] traces = TracesOfPowers();
        BigInteger[] polynomial = [.. new BigInteger[Rank], 1];
        BigInteger[] adjugate = [1, .. new BigInteger[Rank - 1]];
        for (int step = 1; ; step++)
        {
            BigInteger[] product = MultiplyPowers(number, adjugate);
            BigInteger trace = product.Zip(traces, BigInteger.Multiply).Aggregate(BigInteger.Add);
            polynomial[Rank - step] = -trace / step;
            if (step == Rank)
            {
                return (polynomial, adjugate);
            }

            product[0] += polynomial[Rank - step];
            adjugate = product;
        }
    }

    /// <summary>The norm of a number given in powers of the root.</summary>
    public BigInteger Norm(BigInteger[] number) => Resultant.Of(minimal, number, Budget.Unlimited);

    public BigInteger Discriminant(Budget budget)
    {
        BigInteger[] derivative = [.. minimal.Skip(1).Select((c, i) => c * (i + 1))];
        int sign = Rank % 4 < 2 ? 1 : -1;
        BigInteger ofPolynomial = Resultant.Of(minimal, derivative, budget) * sign;

        // The powers of the root span a suborder, whose discriminant is larger by the square of its index.
        BigInteger index = BigInteger.Pow(denominator, Rank) / Lattice.Index(basis);
        return ofPolynomial / BigInteger.Pow(index, 2);
    }

    public bool SameField(NumberOrder other) => rootName == other.RootName && minimal.SequenceEqual(other.Minimal);

    /// <summary>The traces of the powers of the root, by Newton's identities.</summary>
    private BigInteger[] TracesOfPowers()
    {
        var traces = new BigInteger[Rank];
        traces[0] = Rank;
        for (int k = 1; k < Rank; k++)
        {
            traces[k] = -k * minimal[Rank - k];
            for (int i = 1; i < k; i++)
            {
                traces[k] -= minimal[Rank - i] * traces[k - i];
            }
        }

        return traces;
    }
}
