namespace Kronecker.Certificates;

/// <summary>
/// Takes a polynomial to a smaller one that is the same modulo an ideal. Where the ideal holds x - c, it puts c for x,
/// and it reduces other high powers by repeated squaring.
/// </summary>
internal sealed class Shortcuts
{
    /// <summary>Up to this much above a variable's exponents in the leading terms, division is the quicker.</summary>
    private const int Margin = 16;

    /// <summary>
    /// Over Q, a power of a value with more bits than this is made by squaring, which can be stopped.
    /// </summary>
    private const int MaxPowerBits = 1 << 12;

    private readonly Basis _ideal;
    private readonly LongDivision _division;
    private readonly Dictionary<int, BigInteger> _values = [];

    // For each variable of a leading term, the least exponent that counts as high.
    private readonly Dictionary<int, long> _strides = [];
    private readonly Dictionary<(int Variable, int Strides), PolynomialValue> _powers = [];

    public Shortcuts(Basis ideal)
    {
        _ideal = ideal;
        _division = new LongDivision(ideal);
        for (int i = 0; i < ideal.Count; i++)
        {
            Lead lead = ideal.Leads[i];
            foreach ((int variable, int exponent) in lead.Powers)
            {
                _strides.TryGetValue(variable, out long stride);
                _strides[variable] = Math.Max(stride, (long)exponent + Margin);
            }

            // A monic element with no denominator has 1 as its leading numerator.
            TermList terms = ideal.Elements[i][0].Numerator;
            if (terms.Lead.IsOne && terms.Powers is [{ Exponent: 1 } only])
            {
                _values[only.Variable] = terms.Count == 1 ? 0 : -terms.Coefficient(1);
            }
        }
    }

    private RingArithmetic Arithmetic => _ideal.Ring.Arithmetic;

    public bool ApplyTo(PolynomialValue f)
    {
        foreach (Power power in f.Numerator.Powers)
        {
            if (_values.ContainsKey(power.Variable) || StridesIn(power) > 0)
            {
                return true;
            }
        }

        return false;
    }

    public PolynomialValue Shorten(PolynomialValue f, Budget budget)
    {
        // Terms with the same high powers share the work on them.
        MonomialSet highs = new();
        List<TermSum> lows = [];
        for (int i = 0; i < f.Numerator.Count; i++)
        {
            (BigInteger value, Power[] high, Power[] low) = Split(f.Numerator.Monomial(i), budget);
            int group = highs.Intern(high);
            if (group == lows.Count)
            {
                lows.Add(new TermSum());
            }

            lows[group].Add(f.Numerator.Coefficient(i) * value, low);
        }

        var parts = new PolynomialValue[lows.Count];
        for (int group = 0; group < parts.Length; group++)
        {
            parts[group] = Arithmetic.Normalize(lows[group].Build(MonomialOrder.Grevlex), f.Denominator);
            foreach ((int variable, int strides) in highs[group])
            {
                parts[group] = Product(parts[group], HighPower(variable, strides, budget), budget);
            }
        }

        return Arithmetic.Sum(parts);
    }

    private int StridesIn(Power power) =>
        _strides.TryGetValue(power.Variable, out long stride) ? (int)(power.Exponent / stride) : 0;

    /// <summary>A monomial as the value of its known variables, its high powers in strides, and the rest.</summary>
    private (BigInteger Value, Power[] High, Power[] Low) Split(Monomial monomial, Budget budget)
    {
        budget.Spend(Steps.ToHandle(monomial));
        BigInteger product = 1;
        List<Power> high = [];
        List<Power> low = [];
        foreach (Power power in monomial)
        {
            if (_values.TryGetValue(power.Variable, out BigInteger value) && StaysSmall(value, power.Exponent))
            {
                product = TimesPower(product, value, power.Exponent, budget);
                continue;
            }

            int strides = StridesIn(power);
            int rest = power.Exponent;
            if (strides > 0)
            {
                high.Add(power with { Exponent = strides });
                rest = (int)(rest % _strides[power.Variable]);
            }

            if (rest > 0)
            {
                low.Add(power with { Exponent = rest });
            }
        }

        return (product, [.. high], [.. low]);
    }

    private bool StaysSmall(BigInteger value, int exponent) =>
        !_ideal.Modulus.IsZero || (value.BitLength() - 1) * exponent <= MaxPowerBits;

    private BigInteger TimesPower(BigInteger factor, BigInteger value, int exponent, Budget budget)
    {
        BigInteger modulus = _ideal.Modulus;
        BigInteger power = modulus.IsZero
            ? BigInteger.Pow(value, exponent)
            : BigInteger.ModPow(value, exponent, modulus);
        budget.Spend(Steps.ToMultiply(factor.BitLength() + power.BitLength(), power.BitLength()));
        return modulus.IsZero ? factor * power : factor * power % modulus;
    }

    /// <summary>The remainder of a variable to the power of so many of its strides.</summary>
    private PolynomialValue HighPower(int variable, int strides, Budget budget)
    {
        if (_powers.TryGetValue((variable, strides), out PolynomialValue power))
        {
            return power;
        }

        if (strides == 1)
        {
            power = _division.Remainder(TermList.Single(1, [new Power(variable, (int)_strides[variable])]), budget);
        }
        else
        {
            int first = UpperPart(strides);
            power = Product(HighPower(variable, first, budget), HighPower(variable, strides - first, budget), budget);
        }

        _powers.Add((variable, strides), power);
        return power;
    }

    /// <summary>
    /// Half of a power of two, and else the upper half of the bits from the first 1 to the last. There are few such
    /// halves, so many exponents share them.
    /// </summary>
    private static int UpperPart(int number)
    {
        int lowestBit = number & -number;
        if (lowestBit == number)
        {
            return number / 2;
        }

        int middle = (Integers.BitLength((ulong)lowestBit) + Integers.BitLength((ulong)number)) / 2;
        return number >> middle << middle;
    }

    private PolynomialValue Product(PolynomialValue f, PolynomialValue g, Budget budget)
    {
        BigInteger a = BigInteger.Max(f.Numerator.Height(), f.Denominator);
        BigInteger b = BigInteger.Max(g.Numerator.Height(), g.Denominator);
        Expansion.CheckProduct(TermList.Constant(a), TermList.Constant(b));
        budget.Spend(Steps.ToMultiply(a.BitLength(), b.BitLength()));
        return _division.Remainder(Arithmetic.Multiply(f, g, budget), budget);
    }
}
