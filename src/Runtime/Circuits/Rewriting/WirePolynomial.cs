using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>
/// A polynomial in bits, over Z or modulo a number, that is changed in place. Changes can be undone until they are
/// committed. A wire that is flipped stands for its negation throughout, which can turn the 2^k terms of a disjunction
/// into two.
/// </summary>
internal sealed class WirePolynomial
{
    /// <summary>Monomials that have cancelled stay numbered until there are this many for each term.</summary>
    private const int MaxWaste = 4;
    private const int WasteIgnored = 1 << 14;

    private readonly BigInteger _modulus;
    private readonly BigInteger _highest;
    private readonly BigInteger _lowest;
    private readonly int _inputCount;
    private readonly Budget _budget;

    private WireSets _sets = new();
    private BigInteger[] _coefficients = [];
    private int[] _occurrences = [];
    private bool[] _isFlipped = [];
    private Change[] _changes = [];
    private int _changeCount;
    private int[] _product = [];

    public WirePolynomial(Netlist netlist, TermList inWires, BigInteger modulus, Budget budget)
    {
        _modulus = modulus;
        _highest = modulus / 2;
        _lowest = _highest + 1 - modulus;
        _inputCount = netlist.InputCount;
        _budget = budget;
        Admit(netlist.Gates.Count);
        for (int term = 0; term < inWires.Count; term++)
        {
            int[] wires = Array.ConvertAll(inWires.Monomial(term).ToArray(), power => netlist.WireOf(power.Variable));
            Array.Sort(wires);
            Add(wires, inWires.Coefficient(term));
        }

        Commit();
    }

    /// <summary>The number of terms.</summary>
    public int Count { get; private set; }

    /// <summary>The number of terms that hold a gate, and not just inputs.</summary>
    public int OpenCount { get; private set; }

    /// <summary>The number of terms that hold a gate times another wire.</summary>
    public int NonlinearCount { get; private set; }

    /// <summary>Makes room for this many wires.</summary>
    public void Admit(int wires)
    {
        Arrays.Reserve(ref _occurrences, wires);
        Arrays.Reserve(ref _isFlipped, wires);
    }

    /// <summary>The number of terms that hold the wire.</summary>
    public int Occurrences(int wire) => _occurrences[wire];

    public bool IsFlipped(int wire) => _isFlipped[wire];

    /// <summary>A number in the form that coefficients are kept in.</summary>
    public BigInteger Reduced(BigInteger value) =>
        _modulus.IsZero || (value >= _lowest && value <= _highest) ? value : value.SymmetricMod(_modulus);

    /// <summary>Whether no term has the wire times another.</summary>
    public bool IsLinearIn(int wire)
    {
        if (_occurrences[wire] != 1)
        {
            return _occurrences[wire] == 0;
        }

        foreach (int set in _sets.Holding(wire))
        {
            if (!_coefficients[set].IsZero)
            {
                return _sets[set].Length == 1;
            }
        }

        return true;
    }

    /// <summary>The terms that hold the wire, each without it.</summary>
    public List<(BigInteger Coefficient, int[] Wires)> QuotientBy(int wire)
    {
        List<(BigInteger, int[])> quotient = [];
        foreach (int set in _sets.Holding(wire))
        {
            if (!_coefficients[set].IsZero)
            {
                quotient.Add((_coefficients[set], ProductOf(set, wire, leaves: [], mask: 0).ToArray()));
            }
        }

        return quotient;
    }

    /// <summary>The wires of a term of least degree.</summary>
    public int[] LowestMonomial()
    {
        IEnumerable<int> terms = Enumerable.Range(0, _sets.Count).Where(set => !_coefficients[set].IsZero);
        return _sets[terms.OrderBy(set => _sets[set].Length).First()].ToArray();
    }

    /// <summary>The value of a wire as the polynomial needs it, where some wires stand for their negations.</summary>
    public Formula InPhase(int wire, Formula value)
    {
        for (int place = 0; place < value.Leaves.Length; place++)
        {
            if (_isFlipped[value.Leaves[place]])
            {
                value = value.WithNegatedLeaf(place);
            }
        }

        return _isFlipped[wire] ? value.Negated() : value;
    }

    /// <summary>Puts a value for a wire. Stops halfway, and returns false, if the terms pass the limit.</summary>
    [MethodImpl(Jit.Optimize)]
    public bool TrySubstitute(int wire, Formula value, long maxTerms)
    {
        if (_occurrences[wire] == 0)
        {
            return true;
        }

        value = InPhase(wire, value);
        ReadOnlySpan<int> sets = _sets.Holding(wire);
        _budget.Spend(8 + sets.Length);
        foreach (int set in sets)
        {
            BigInteger coefficient = _coefficients[set];
            if (coefficient.IsZero)
            {
                continue;
            }

            Set(set, BigInteger.Zero);
            foreach ((ulong mask, int factor) in value.Products)
            {
                Add(ProductOf(set, wire, value.Leaves, mask), Times(coefficient, factor));
            }

            if (Count > maxTerms)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether <see cref="Flip"/> would leave fewer terms.</summary>
    [MethodImpl(Jit.Optimize)]
    public bool GainsByFlipping(int wire)
    {
        ReadOnlySpan<int> sets = _sets.Holding(wire);
        _budget.Spend(2L * sets.Length);
        int gain = 0;
        int left = _occurrences[wire];
        foreach (int set in sets)
        {
            if (gain + left <= 0)
            {
                return false;
            }

            if (_coefficients[set].IsZero)
            {
                continue;
            }

            left--;
            int rest = _sets.GuessWithout(set, wire);
            if (rest == WireSets.Absent || _coefficients[rest].IsZero)
            {
                gain--;
            }
            else if (Reduced(_coefficients[rest] + _coefficients[set]).IsZero)
            {
                gain++;
            }
        }

        return gain > 0;
    }

    /// <summary>Lets the wire stand for its negation, or for itself again: c·m·w becomes c·m - c·m·w.</summary>
    public void Flip(int wire)
    {
        foreach (int set in _sets.Holding(wire))
        {
            BigInteger coefficient = _coefficients[set];
            if (!coefficient.IsZero)
            {
                Set(set, Reduced(-coefficient));
                Add(ProductOf(set, wire, leaves: [], mask: 0), coefficient);
            }
        }

        _isFlipped[wire] = !_isFlipped[wire];
        Record(new Change(wire, Old: default, IsFlip: true));
    }

    /// <summary>Takes back all changes since the last commit.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Undo()
    {
        while (_changeCount > 0)
        {
            _changeCount--;
            Change change = _changes[_changeCount];
            if (change.IsFlip)
            {
                _isFlipped[change.Index] = !_isFlipped[change.Index];
            }
            else
            {
                Store(change.Index, change.Old);
            }
        }

        Commit();
    }

    public void Commit()
    {
        _changeCount = 0;
        if (_sets.Count > (long)MaxWaste * Count + WasteIgnored)
        {
            Renumber();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BigInteger Times(BigInteger value, int factor) => factor switch
    {
        1 => value,
        -1 => -value,
        _ => value * factor,
    };

    /// <summary>A monomial without one wire, times some leaves. It is valid until the next call.</summary>
    [MethodImpl(Jit.Optimize)]
    private ReadOnlySpan<int> ProductOf(int set, int wire, int[] leaves, ulong mask)
    {
        ReadOnlySpan<int> wires = _sets[set];
        Arrays.Reserve(ref _product, wires.Length + leaves.Length);
        int[] product = _product;
        int length = 0;
        foreach (int other in wires)
        {
            product[length] = other;
            length += other == wire ? 0 : 1;
        }

        for (int place = 0; place < leaves.Length; place++)
        {
            if (TruthTable.ValueAt(mask, place))
            {
                length = Insert(product, length, leaves[place]);
            }
        }

        return product.AsSpan(0, length);
    }

    /// <summary>Adds a wire to an ascending list unless it is there, and returns the new length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Insert(int[] wires, int length, int wire)
    {
        int place = length;
        while (place > 0 && wires[place - 1] > wire)
        {
            place--;
        }

        if (place > 0 && wires[place - 1] == wire)
        {
            return length;
        }

        for (int i = length; i > place; i--)
        {
            wires[i] = wires[i - 1];
        }

        wires[place] = wire;
        return length + 1;
    }

    [MethodImpl(Jit.Optimize)]
    private void Add(ReadOnlySpan<int> wires, BigInteger coefficient)
    {
        _budget.Spend(16 + wires.Length);
        int set = _sets.Intern(wires);
        Arrays.Reserve(ref _coefficients, set + 1);
        BigInteger old = _coefficients[set];
        Set(set, Reduced(old.IsZero ? coefficient : old + coefficient));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int set, BigInteger coefficient)
    {
        Record(new Change(set, _coefficients[set], IsFlip: false));
        Store(set, coefficient);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(Change change)
    {
        Arrays.Reserve(ref _changes, _changeCount + 1);
        _changes[_changeCount++] = change;
    }

    [MethodImpl(Jit.Optimize)]
    private void Store(int set, BigInteger coefficient)
    {
        bool wasZero = _coefficients[set].IsZero;
        _coefficients[set] = coefficient;
        if (wasZero == coefficient.IsZero)
        {
            return;
        }

        int change = wasZero ? 1 : -1;
        ReadOnlySpan<int> wires = _sets[set];
        Count += change;
        if (!wires.IsEmpty && wires[^1] >= _inputCount)
        {
            OpenCount += change;
            NonlinearCount += wires.Length > 1 ? change : 0;
        }

        foreach (int wire in wires)
        {
            _occurrences[wire] += change;
        }
    }

    /// <summary>Forgets the monomials that have cancelled.</summary>
    private void Renumber()
    {
        _budget.Spend(_sets.Count + 16L * Count);
        WireSets kept = new();
        var coefficients = new BigInteger[Count];
        for (int set = 0; set < _sets.Count; set++)
        {
            if (!_coefficients[set].IsZero)
            {
                coefficients[kept.Intern(_sets[set])] = _coefficients[set];
            }
        }

        _sets = kept;
        _coefficients = coefficients;
    }

    /// <summary>The coefficient that a monomial had, or a wire that was flipped.</summary>
    private readonly record struct Change(int Index, BigInteger Old, bool IsFlip);
}
