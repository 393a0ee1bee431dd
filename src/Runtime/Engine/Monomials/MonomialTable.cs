using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Every monomial of one computation, packed and stored once. The engine names a monomial by its index here, which
/// stays the same when the packing widens for a higher degree or a new variable.
/// </summary>
internal sealed class MonomialTable
{
    /// <summary>The multiplier 1.</summary>
    public const int One = 0;

    /// <summary>2⁶⁴ divided by the golden ratio, as in Fibonacci hashing.</summary>
    private const ulong Mixer = 0x9E3779B97F4A7C15;
    private const int BatchSize = 16;

    /// <summary>Up to so many slots, a lookup gains nothing from being sent for ahead.</summary>
    private const int SlotsInCache = 1 << 20;

    // The words of monomial i start at i·_width. The place after the last one is where a new monomial is put together.
    private ulong[] _words;
    private int _width;
    private Entry[] _entries = new Entry[32];
    private Power[] _powers;

    // Products that are being looked up, and their hashes.
    private readonly ulong[] _hashes = new ulong[BatchSize];
    private ulong[] _batch = [];

    // Open addressing; a slot holds an index plus one.
    private int[] _slots = new int[64];
    private int _hashShift = 64 - 6;

    public MonomialTable(TermOrder order, int[] variables)
    {
        Order = order;
        Layout = new MonomialLayout(order, variables, degree: 0);
        _width = Layout.Words;
        _powers = new Power[variables.Length];
        _words = new ulong[_entries.Length * _width];
        Intern([], MonomialLayout.NoComponent);
    }

    public TermOrder Order { get; }

    public MonomialLayout Layout { get; private set; }

    public int Count { get; private set; }

    /// <summary>The total degree, with the component's shift.</summary>
    public int Degree(int monomial) => _entries[monomial].Degree;

    public ulong Mask(int monomial) => _entries[monomial].Mask;

    public int Component(int monomial) => Layout.Component(Words(monomial));

    /// <summary>The powers, valid until the next call.</summary>
    public Monomial Powers(int monomial) => Layout.Unpack(Words(monomial), _powers);

    /// <summary>Makes room for variables that the table has not seen.</summary>
    public void Admit(int[] variables)
    {
        if (!Array.TrueForAll(variables, variable => Layout.Variables.AsSpan().BinarySearch(variable) >= 0))
        {
            int[] all = [.. Layout.Variables.Union(variables).OrderBy(variable => variable)];
            Repack(new MonomialLayout(Order, all, Layout.MaxDegree));
        }
    }

    public int Intern(Monomial monomial, int component)
    {
        int shift = component == MonomialLayout.NoComponent ? 0 : Order.Shift(component);
        int degree = Admit(monomial.Degree() + shift);
        Layout.Pack(monomial, component, Words(Count));
        return InternLast(degree);
    }

    /// <summary>
    /// Multiplies monomials whose degrees are at most <paramref name="topDegree"/> by one multiplier.
    /// </summary>
    public void Multiply(int multiplier, ReadOnlySpan<int> monomials, int topDegree, Span<int> products) =>
        Multiply(multiplier, One, monomials, topDegree, products);

    /// <summary>Multiplies them by a quotient, which need not be in the table.</summary>
    [MethodImpl(Jit.Optimize)]
    public void Multiply(int dividend, int divisor, ReadOnlySpan<int> monomials, int topDegree, Span<int> products)
    {
        int degree = Degree(dividend) - Degree(divisor);
        Admit((long)degree + topDegree);
        if (_width <= 2 && _slots.Length <= SlotsInCache)
        {
            MultiplyShort(dividend, divisor, monomials, degree, products);
            return;
        }

        for (int start = 0; start < monomials.Length; start += BatchSize)
        {
            ReadOnlySpan<int> batch = monomials.Slice(start, Math.Min(BatchSize, monomials.Length - start));
            HashProducts(dividend, divisor, batch);
            for (int i = 0; i < batch.Length; i++)
            {
                int slot = FindSlot(ref _batch[i * _width], _hashes[i]);
                int stored = _slots[slot];
                products[start + i] = stored != 0 ? stored - 1 : AppendProduct(i, slot, degree + Degree(batch[i]));
            }
        }
    }

    /// <summary>The multiplier that takes a divisor to its multiple.</summary>
    public int Quotient(int multiple, int divisor)
    {
        Debug.Assert(Divides(divisor, multiple), "Only a multiple is divided.");
        for (int word = 0; word < _width; word++)
        {
            _words[Count * _width + word] = _words[multiple * _width + word] - _words[divisor * _width + word];
        }

        return InternLast(Degree(multiple) - Degree(divisor));
    }

    public int Lcm(int a, int b)
    {
        Span<ulong> lcm = Words(Count);
        Excess(a, b, lcm);
        for (int word = 0; word < _width; word++)
        {
            lcm[word] += _words[b * _width + word];
        }

        return Intern(Layout.Unpack(lcm, _powers).ToArray(), Component(b));
    }

    /// <summary>Writes the exponents of lcm(a, b)/b and returns its degree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Excess(int a, int b, Span<ulong> exponents)
    {
        int degree = 0;
        for (int word = 0; word < _width; word++)
        {
            ulong excess = Layout.Excess(_words[a * _width + word], _words[b * _width + word]);
            exponents[word] = excess & Layout.VariableBits[word];
            degree += Layout.FieldSum(exponents[word]);
        }

        return degree;
    }

    public bool Divides(int divisor, int multiple)
    {
        for (int word = 0; word < _width; word++)
        {
            if (!Layout.FieldsAtMost(_words[divisor * _width + word], _words[multiple * _width + word]))
            {
                return false;
            }
        }

        return Order.Rank == 1 || Component(divisor) == Component(multiple);
    }

    public int Compare(int a, int b)
    {
        for (int word = 0; word < _width; word++)
        {
            if (_words[a * _width + word] != _words[b * _width + word])
            {
                return SortKey(a, word) < SortKey(b, word) ? -1 : 1;
            }
        }

        return 0;
    }

    /// <summary>Sorts distinct monomials, largest first.</summary>
    public void Sort(int[] monomials) => new MonomialSort(this, monomials).Run();

    /// <summary>One word of a monomial, in a form that compares as the order does.</summary>
    public ulong SortKey(int monomial, int word) => _words[monomial * _width + word] ^ Layout.Reversed[word];

    private Span<ulong> Words(int monomial) => _words.AsSpan(monomial * _width, _width);

    private int Admit(long degree)
    {
        if (degree > Layout.MaxDegree)
        {
            Repack(new MonomialLayout(Order, Layout.Variables, LimitExceededException.CheckDegree(degree)));
        }

        return (int)degree;
    }

    private int InternLast(int degree)
    {
        int slot = FindSlot(ref _words[Count * _width], Hash(Count));
        return _slots[slot] != 0 ? _slots[slot] - 1 : Append(slot, degree);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ulong word) => (hash + (word ^ (word >> 29))) * Mixer;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Hash(int monomial)
    {
        ulong hash = 0;
        foreach (ulong word in Words(monomial))
        {
            hash = Mix(hash, word);
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindSlot(ref ulong words, ulong hash)
    {
        int width = _width;
        int[] slots = _slots;
        int slot = (int)(hash >> _hashShift);
        while (slots[slot] != 0)
        {
            ref ulong stored = ref _words[(slots[slot] - 1) * width];
            ulong difference = 0;
            for (int word = 0; word < width; word++)
            {
                difference |= Unsafe.Add(ref stored, word) ^ Unsafe.Add(ref words, word);
            }

            if (difference == 0)
            {
                break;
            }

            slot = (slot + 1) & (slots.Length - 1);
        }

        return slot;
    }

    /// <summary>Monomials of one or two words stay in registers. With one, the first is also the last.</summary>
    [MethodImpl(Jit.Optimize)]
    private void MultiplyShort(int dividend, int divisor, ReadOnlySpan<int> monomials, int degree, Span<int> products)
    {
        int last = _width - 1;
        ulong firstShift = _words[dividend << last] - _words[divisor << last];
        ulong lastShift = _words[(dividend << last) + last] - _words[(divisor << last) + last];
        for (int i = 0; i < monomials.Length; i++)
        {
            ulong[] words = _words;
            int[] slots = _slots;
            int start = monomials[i] << last;
            ulong first = words[start] + firstShift;
            ulong second = words[start + last] + lastShift;
            ulong hash = last == 0 ? Mix(0, first) : Mix(Mix(0, first), second);
            int slot = (int)(hash >> _hashShift);
            int stored = slots[slot] - 1;
            while (stored >= 0 && ((words[stored << last] ^ first) | (words[(stored << last) + last] ^ second)) != 0)
            {
                slot = (slot + 1) & (slots.Length - 1);
                stored = slots[slot] - 1;
            }

            if (stored < 0)
            {
                words[Count << last] = first;
                words[(Count << last) + last] = second;
                stored = Append(slot, degree + Degree(monomials[i]));
            }

            products[i] = stored;
        }
    }

    /// <summary>
    /// Writes a batch of products and their hashes. A large table misses the cache, so their slots are sent for now.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    private void HashProducts(int dividend, int divisor, ReadOnlySpan<int> monomials)
    {
        int width = _width;
        Arrays.Reserve(ref _batch, BatchSize * width);
        ref ulong above = ref _words[dividend * width];
        ref ulong below = ref _words[divisor * width];
        for (int i = 0; i < monomials.Length; i++)
        {
            ref ulong term = ref _words[monomials[i] * width];
            ref ulong product = ref _batch[i * width];
            ulong hash = 0;
            for (int word = 0; word < width; word++)
            {
                ulong value = Unsafe.Add(ref above, word) - Unsafe.Add(ref below, word) + Unsafe.Add(ref term, word);
                Unsafe.Add(ref product, word) = value;
                hash = Mix(hash, value);
            }

            _hashes[i] = hash;
            Arrays.Prefetch(ref _slots[hash >> _hashShift]);
        }
    }

    private int AppendProduct(int product, int slot, int degree)
    {
        _batch.AsSpan(product * _width, _width).CopyTo(Words(Count));
        return Append(slot, degree);
    }

    [MethodImpl(Jit.Optimize)]
    private int Append(int slot, int degree)
    {
        Arrays.Reserve(ref _words, LimitExceededException.CheckLength((Count + 2L) * _width));
        Arrays.Reserve(ref _entries, Count + 1);
        _entries[Count] = new Entry(Layout.DivisorMask(Words(Count)), degree);
        Count++;
        _slots[slot] = Count;
        // A collision is a mispredicted branch, so a table that fits the cache is kept emptier.
        if ((_slots.Length < SlotsInCache / 4 ? 6L : 2L) * Count > _slots.Length)
        {
            _hashShift -= 2;
            Rehash(4 * _slots.Length);
        }

        return Count - 1;
    }

    private void Repack(MonomialLayout layout)
    {
        ulong[] words = new ulong[LimitExceededException.CheckLength((Count + 1L) * layout.Words)];
        for (int monomial = 0; monomial < Count; monomial++)
        {
            Span<ulong> packed = words.AsSpan(monomial * layout.Words, layout.Words);
            layout.Pack(Powers(monomial), Component(monomial), packed);
            _entries[monomial] = new Entry(layout.DivisorMask(packed), Degree(monomial));
        }

        Layout = layout;
        _words = words;
        _width = layout.Words;
        _powers = new Power[layout.Variables.Length];
        Rehash(_slots.Length);
    }

    private void Rehash(int slots)
    {
        _slots = new int[slots];
        for (int monomial = 0; monomial < Count; monomial++)
        {
            int ahead = Math.Min(monomial + BatchSize, Count - 1);
            Arrays.Prefetch(ref _slots[Hash(ahead) >> _hashShift]);
            int slot = (int)(Hash(monomial) >> _hashShift);
            while (_slots[slot] != 0)
            {
                slot = (slot + 1) & (slots - 1);
            }

            _slots[slot] = monomial + 1;
        }
    }

    private readonly record struct Entry(ulong Mask, int Degree);
}
