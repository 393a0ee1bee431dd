using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// How a monomial is packed into words: equal fields, most significant first, each with a spare top bit. Multiplying is
/// then adding, comparing is comparing words, and a subtraction tests divisibility in all fields at once.
/// </summary>
internal sealed class MonomialLayout
{
    private readonly TermOrder _order;
    private readonly int _bits;
    private readonly int _fieldsPerWordLog;
    private readonly ulong _ones;

    // A field's index, or -1 if this order needs none.
    private readonly int _blockField;
    private readonly int _eliminationField;
    private readonly int _degreeField;
    private readonly int _componentField;

    // By position among the variables.
    private readonly int[] _fields;

    public MonomialLayout(TermOrder order, int[] variables, int degree)
    {
        int largest = Math.Max(degree, order.Rank), fields = 0;
        (_order, Variables) = (order, variables);
        (_bits, _fieldsPerWordLog) = largest <= sbyte.MaxValue ? (8, 3) : largest <= short.MaxValue ? (16, 2) : (32, 1);
        MaxDegree = (int)((1L << (_bits - 1)) - 1);
        _ones = ulong.MaxValue / ((1UL << _bits) - 1);
        Guards = _ones << (_bits - 1);

        _blockField = order.EliminatedComponents > 0 ? fields++ : -1;
        _eliminationField = order.EliminatedVariables.Length > 0 ? fields++ : -1;
        _fields = new int[variables.Length];
        fields = AssignFields(fields, eliminated: true);
        _degreeField = order.Order == MonomialOrder.Grevlex ? fields++ : -1;
        fields = AssignFields(fields, eliminated: false);
        _componentField = order.Rank > 1 || order.Shifts.Length > 0 || order.EliminatedComponents > 0 ? fields++ : -1;

        Words = Math.Max(1, ((fields - 1) >> _fieldsPerWordLog) + 1);
        VariableBits = new ulong[Words];
        for (int position = 0; position < variables.Length; position++)
        {
            Add(VariableBits, _fields[position], MaxDegree);
        }

        Reversed = _degreeField >= 0 ? [.. VariableBits] : new ulong[Words];
        Add(Reversed, _componentField, MaxDegree);
    }

    /// <summary>The ring's variables that have a field, ascending.</summary>
    public int[] Variables { get; }

    public int Words { get; }

    public int MaxDegree { get; }

    /// <summary>The top bit of every field.</summary>
    public ulong Guards { get; }

    /// <summary>In each word, the fields that hold an exponent.</summary>
    public ulong[] VariableBits { get; }

    /// <summary>In each word, the fields where the smaller value makes the larger monomial.</summary>
    public ulong[] Reversed { get; }

    /// <summary>Packs a monomial. A multiplier, which belongs to no component, has the component -1.</summary>
    public void Pack(Monomial monomial, int component, Span<ulong> words)
    {
        words.Clear();
        int degree = component < 0 ? 0 : _order.Shift(component);
        foreach (Power power in monomial)
        {
            Add(words, _fields[Variables.AsSpan().BinarySearch(power.Variable)], power.Exponent);
            degree += power.Exponent;
            if (_eliminationField >= 0 && Array.IndexOf(_order.EliminatedVariables, power.Variable) >= 0)
            {
                Add(words, _eliminationField, power.Exponent);
            }
        }

        Add(words, _degreeField, degree);
        Add(words, _componentField, component + 1);
        Add(words, _blockField, component >= 0 && component < _order.EliminatedComponents ? 1 : 0);
    }

    public Monomial Unpack(ReadOnlySpan<ulong> words, Power[] buffer)
    {
        int length = 0;
        for (int position = 0; position < Variables.Length; position++)
        {
            if (Get(words, _fields[position]) is > 0 and int exponent)
            {
                buffer[length++] = new Power(Variables[position], exponent);
            }
        }

        return buffer.AsSpan(0, length);
    }

    /// <summary>The component; -1 for a multiplier, except in an ideal, where the two need not be told apart.</summary>
    public int Component(ReadOnlySpan<ulong> words) => _componentField < 0 ? 0 : Get(words, _componentField) - 1;

    /// <summary>A summary of the exponents such that a divisor's bits are among those of its multiples.</summary>
    public ulong DivisorMask(ReadOnlySpan<ulong> words)
    {
        int share = Math.Max(1, Math.Min(63, 64 / Math.Max(1, Variables.Length)));
        ulong mask = 0;
        for (int position = 0; position < Variables.Length; position++)
        {
            mask |= ((1UL << Math.Min(share, Get(words, _fields[position]))) - 1) << (position * share);
        }

        return mask;
    }

    /// <summary>Whether no field of a is larger than that of b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FieldsAtMost(ulong a, ulong b) => (((b | Guards) - a) & Guards) == Guards;

    /// <summary>max(a - b, 0) in each field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Excess(ulong a, ulong b)
    {
        ulong difference = (a | Guards) - b, kept = difference & Guards;
        return difference & (kept - (kept >> (_bits - 1)));
    }

    /// <summary>The sum of the fields, which must itself fit in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FieldSum(ulong word) => (int)((word * _ones) >> (64 - _bits));

    /// <summary>Gives the next fields to one block of variables. Grevlex looks at the last variable first.</summary>
    private int AssignFields(int next, bool eliminated)
    {
        for (int i = 0; i < Variables.Length; i++)
        {
            int position = _order.Order == MonomialOrder.Grevlex ? Variables.Length - 1 - i : i;
            if (Array.IndexOf(_order.EliminatedVariables, Variables[position]) >= 0 == eliminated)
            {
                _fields[position] = next++;
            }
        }

        return next;
    }

    private int ShiftOf(int field) => (64 - _bits * (field + 1)) & 63;

    private int Get(ReadOnlySpan<ulong> words, int field) => (int)(words[field >> _fieldsPerWordLog] >> ShiftOf(field)) & MaxDegree;

    private void Add(Span<ulong> words, int field, int value)
    {
        if (field >= 0)
        {
            words[field >> _fieldsPerWordLog] += (ulong)value << ShiftOf(field);
        }
    }
}
