namespace Kronecker.Polynomials;

/// <summary>Adds up terms that arrive in any order, in constant time each. It refuses to grow too large.</summary>
internal sealed class TermSum
{
    private readonly MonomialSet _monomials = new();
    private BigInteger[] _coefficients = [];
    private Power[] _buffer = [];

    // How many more bytes may arrive before the sum is measured again.
    private long _room = Footprint.MaxBytes;

    /// <summary>The number of monomials seen, cancelled ones included.</summary>
    public int Count => _monomials.Count;

    public Monomial Monomial(int index) => _monomials[index];

    public ref BigInteger Coefficient(int index) => ref _coefficients[index];

    /// <summary>Adds a term and returns its monomial's index.</summary>
    public int Add(BigInteger coefficient, Monomial monomial)
    {
        int index = _monomials.Intern(monomial);
        Arrays.Reserve(ref _coefficients, index + 1);
        _coefficients[index] += coefficient;
        _room -= Footprint.OfTerm(coefficient, monomial);
        if (_room < 0)
        {
            Measure();
        }

        return index;
    }

    /// <summary>Adds coefficient·monomial·terms.</summary>
    public void AddMultiple(BigInteger coefficient, Monomial monomial, TermList terms)
    {
        LimitExceededException.CheckDegree(monomial.Degree() + terms.Degree);
        for (int i = 0; i < terms.Count; i++)
        {
            Add(coefficient * terms.Coefficient(i), Monomials.Multiply(monomial, terms.Monomial(i), ref _buffer));
        }
    }

    public TermList Build(MonomialOrder order)
    {
        int[] indices = Surviving();
        if (!IsDescending(indices, order))
        {
            Array.Sort(indices, (a, b) => order.Compare(_monomials[b], _monomials[a]));
        }

        TermList.Builder builder = new(indices.Length);
        foreach (int index in indices)
        {
            builder.Add(_coefficients[index], _monomials[index]);
        }

        return builder.Build();
    }

    private void Measure()
    {
        long bytes = 0;
        for (int i = 0; i < Count; i++)
        {
            bytes += Footprint.OfTerm(_coefficients[i], _monomials[i]);
        }

        Footprint.Check(bytes);

        // Just under the limit it would otherwise do little but measure.
        _room = Math.Max(Footprint.MaxBytes - bytes, Footprint.MaxBytes / 8);
    }

    /// <summary>The terms that have not cancelled, which alone are worth sorting.</summary>
    private int[] Surviving()
    {
        int[] indices = new int[Count];
        int count = 0;
        for (int i = 0; i < Count; i++)
        {
            if (!_coefficients[i].IsZero)
            {
                indices[count++] = i;
            }
        }

        Array.Resize(ref indices, count);
        return indices;
    }

    private bool IsDescending(int[] indices, MonomialOrder order)
    {
        for (int i = 1; i < indices.Length; i++)
        {
            if (order.Compare(_monomials[indices[i - 1]], _monomials[indices[i]]) < 0)
            {
                return false;
            }
        }

        return true;
    }
}
