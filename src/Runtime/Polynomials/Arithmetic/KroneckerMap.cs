namespace Kronecker.Polynomials;

/// <summary>
/// Kronecker's substitution for one product: it maps each monomial to a word, so that multiplying is adding and the
/// monomial order is the order of words. The bit fields are the exponents for lex, and their partial sums for grevlex.
/// </summary>
internal sealed class KroneckerMap
{
    private const int WordBits = 62;

    private readonly bool _graded;
    private readonly int[] _variables;
    private readonly int[] _shifts;
    private readonly int[] _widths;

    private KroneckerMap(bool graded, int[] variables, int[] widths)
    {
        _graded = graded;
        _variables = variables;
        _widths = widths;
        _shifts = new int[widths.Length];
        int shift = 0;
        for (int i = 0; i < widths.Length; i++)
        {
            int field = graded ? i : widths.Length - 1 - i;
            _shifts[field] = shift;
            shift += widths[field];
        }
    }

    // For each field, how much larger it gets in the first polynomial than in the second.
    private long[] Excess { get; init; } = [];

    public int VariableCount => _variables.Length;

    /// <summary>The map for f·g, or null if one word is too small.</summary>
    public static KroneckerMap? For(MonomialOrder order, TermList f, TermList g)
    {
        int[] variables = Occurrence.Variables([f, g]);
        if (variables.Length > WordBits)
        {
            return null;
        }

        bool graded = order == MonomialOrder.Grevlex;
        long[] largestOfF = Largest(f, variables, graded);
        long[] largestOfG = Largest(g, variables, graded);
        int[] widths = new int[variables.Length];
        for (int i = 0; i < widths.Length; i++)
        {
            widths[i] = Integers.BitLength((ulong)(largestOfF[i] + largestOfG[i]));
        }

        long[] excess = [.. largestOfF.Zip(largestOfG, (ofF, ofG) => ofF - ofG)];
        return widths.Sum() <= WordBits ? new KroneckerMap(graded, variables, widths) { Excess = excess } : null;
    }

    /// <summary>Whether a monomial can occur in f/g. Each field is a degree, and degrees add.</summary>
    public bool FitsQuotient(long key)
    {
        for (int i = 0; i < _widths.Length; i++)
        {
            if (((key >> _shifts[i]) & ((1L << _widths[i]) - 1)) > Excess[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The bits in as many whole low fields as fit in <paramref name="limit"/> bits.</summary>
    public int LowBits(int limit)
    {
        int bits = 0;
        for (int i = 0; i < _widths.Length; i++)
        {
            int end = _shifts[i] + _widths[i];
            if (end <= limit)
            {
                bits = Math.Max(bits, end);
            }
        }

        return bits;
    }

    public long Encode(Monomial monomial)
    {
        Span<long> fields = stackalloc long[_variables.Length];
        Fields(monomial, _variables, _graded, fields);
        long key = 0;
        for (int i = 0; i < fields.Length; i++)
        {
            key |= fields[i] << _shifts[i];
        }

        return key;
    }

    public Monomial Decode(long key, Power[] buffer)
    {
        int length = 0;
        int below = 0;
        for (int i = 0; i < _variables.Length; i++)
        {
            long mask = (1L << _widths[i]) - 1;
            int field = (int)((key >> _shifts[i]) & mask);

            // A power with exponent 0 is written too, and then overwritten, which spares a branch.
            buffer[length] = new Power(_variables[i], field - below);
            length += field != below ? 1 : 0;
            below = _graded ? field : 0;
        }

        return buffer.AsSpan(0, length);
    }

    private static long[] Largest(TermList terms, int[] variables, bool graded)
    {
        long[] largest = new long[variables.Length];
        Span<long> fields = stackalloc long[variables.Length];
        for (int term = 0; term < terms.Count; term++)
        {
            Fields(terms.Monomial(term), variables, graded, fields);
            for (int i = 0; i < fields.Length; i++)
            {
                largest[i] = Math.Max(largest[i], fields[i]);
            }
        }

        return largest;
    }

    private static void Fields(Monomial monomial, int[] variables, bool graded, Span<long> fields)
    {
        int at = 0;
        for (int i = 0; i < variables.Length; i++)
        {
            int exponent = 0;
            if (at < monomial.Length && monomial[at].Variable == variables[i])
            {
                exponent = monomial[at].Exponent;
                at++;
            }

            fields[i] = graded && i > 0 ? fields[i - 1] + exponent : exponent;
        }
    }
}
