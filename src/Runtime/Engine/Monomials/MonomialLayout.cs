using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// How a monomial is packed into words: equal fields, most significant first, each with a spare top bit. Multiplying is
/// then adding, comparing is comparing words, and a subtraction tests divisibility in all fields at once.
/// </summary>
internal sealed class MonomialLayout
{
    /// <summary>The component of a multiplier, which belongs to none.</summary>
    public const int NoComponent = -1;

    private const int NoField = -1;

    private static readonly Comparer<Power> ByVariable = Comparer<Power>.Create((a, b) => a.Variable - b.Variable);

    private readonly TermOrder _order;
    private readonly int _bits;
    private readonly int _fieldsPerWordLog;
    private readonly ulong _ones;
    private readonly ulong[] _thresholds;

    // A field's index, or NoField if this order needs none.
    private readonly int _blockField;
    private readonly int _eliminationField;
    private readonly int _degreeField;
    private readonly int _componentField;

    // By position among the variables.
    private readonly int[] _fields;

    // By field, the position of its variable.
    private readonly int[] _positions;
    private readonly HashSet<int> _eliminated;

    public MonomialLayout(TermOrder order, int[] variables, int degree)
    {
        _order = order;
        Variables = variables;
        (_bits, _fieldsPerWordLog) = FieldSizeFor(Math.Max(degree, order.Rank));
        MaxDegree = (int)((1L << (_bits - 1)) - 1);
        _ones = ulong.MaxValue / ((1UL << _bits) - 1);
        Guards = _ones << (_bits - 1);

        int fields = 0;
        int FieldIf(bool isNeeded) => isNeeded ? fields++ : NoField;
        _fields = new int[variables.Length];
        _eliminated = [.. order.EliminatedVariables];

        // The fields come in the sequence in which the order compares.
        _blockField = FieldIf(order.EliminatedComponents > 0);
        _eliminationField = FieldIf(order.EliminatedVariables.Length > 0);
        fields = AssignFields(fields, eliminated: true);
        _degreeField = FieldIf(order.Order == MonomialOrder.Grevlex);
        fields = AssignFields(fields, eliminated: false);
        _componentField = FieldIf(order.Rank > 1 || order.Shifts.Length > 0 || order.EliminatedComponents > 0);

        Words = Math.Max(1, ((fields - 1) >> _fieldsPerWordLog) + 1);
        VariableBits = new ulong[Words];
        _positions = new int[fields];
        for (int position = 0; position < variables.Length; position++)
        {
            Add(VariableBits, _fields[position], MaxDegree);
            _positions[_fields[position]] = position;
        }

        // As many as fit in a mask. Wide fields hold large exponents, so there they are further apart.
        _thresholds = new ulong[Math.Max(1, _bits / Words)];
        for (int i = 0; i < _thresholds.Length; i++)
        {
            _thresholds[i] = _ones * (ulong)(_bits == 8 ? i + 1 : 1 + i * i);
        }

        Reversed = _degreeField != NoField ? [.. VariableBits] : new ulong[Words];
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

    /// <summary>Packs a monomial, or with <see cref="NoComponent"/> a multiplier.</summary>
    public void Pack(Monomial monomial, int component, Span<ulong> words)
    {
        words.Clear();
        int degree = component == NoComponent ? 0 : _order.Shift(component);
        foreach (Power power in monomial)
        {
            Add(words, _fields[Variables.AsSpan().BinarySearch(power.Variable)], power.Exponent);
            degree += power.Exponent;
            if (_eliminationField != NoField && _eliminated.Contains(power.Variable))
            {
                Add(words, _eliminationField, power.Exponent);
            }
        }

        Add(words, _degreeField, degree);
        Add(words, _componentField, component + 1);
        if (component != NoComponent && component < _order.EliminatedComponents)
        {
            Add(words, _blockField, 1);
        }
    }

    public Monomial Unpack(ReadOnlySpan<ulong> words, Power[] buffer)
    {
        int length = 0;
        for (int word = 0; word < Words; word++)
        {
            ulong exponents = words[word] & VariableBits[word];
            while (exponents != 0)
            {
                (int position, int exponent) = TakeExponent(word, ref exponents);
                buffer[length++] = new Power(Variables[position], exponent);
            }
        }

        if (_order.KeepsEliminated)
        {
            Array.Sort(buffer, 0, length, ByVariable);
        }
        else if (_order.Order == MonomialOrder.Grevlex)
        {
            buffer.AsSpan(0, length).Reverse();
        }

        return buffer.AsSpan(0, length);
    }

    /// <summary>The component. In an ideal it is 0 for a multiplier too, as the two need not be told apart.</summary>
    public int Component(ReadOnlySpan<ulong> words) => _componentField == NoField ? 0 : Get(words, _componentField) - 1;

    /// <summary>
    /// A summary of the exponents such that a divisor's bits are among those of its multiples. A bit says that an
    /// exponent reaches a threshold; the first threshold is 1, so monomials whose masks are disjoint are coprime.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong DivisorMask(ReadOnlySpan<ulong> words)
    {
        ulong mask = 0;
        int shift = 0;
        foreach (ulong threshold in _thresholds)
        {
            for (int word = 0; word < words.Length; word++)
            {
                ulong reached = (((words[word] & VariableBits[word]) | Guards) - threshold) & Guards;
                mask |= reached >> (shift & (_bits - 1));
                shift++;
            }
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
        // A guard survives where a is at least b, and then turns into a mask of its field.
        ulong difference = (a | Guards) - b;
        ulong kept = difference & Guards;
        return difference & (kept - (kept >> (_bits - 1)));
    }

    /// <summary>The sum of the fields, which must itself fit in one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FieldSum(ulong word) => (int)((word * _ones) >> (64 - _bits));

    /// <summary>The bits of a field that holds the value, and log₂ of how many such fields a word holds.</summary>
    private static (int Bits, int FieldsPerWordLog) FieldSizeFor(int largest) => largest switch
    {
        <= sbyte.MaxValue => (8, 3),
        <= short.MaxValue => (16, 2),
        _ => (32, 1),
    };

    /// <summary>Gives the next fields to one block of variables. Grevlex looks at the last variable first.</summary>
    private int AssignFields(int next, bool eliminated)
    {
        for (int i = 0; i < Variables.Length; i++)
        {
            int position = _order.Order == MonomialOrder.Grevlex ? Variables.Length - 1 - i : i;
            bool isInFirstBlock = _order.KeepsEliminated && _eliminated.Contains(Variables[position]);
            if (isInFirstBlock == eliminated)
            {
                _fields[position] = next++;
            }
        }

        return next;
    }

    /// <summary>Takes the first field that is not zero out of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Position, int Exponent) TakeExponent(int word, ref ulong exponents)
    {
        int shift = (Integers.BitLength(exponents) - 1) & -_bits;
        int exponent = (int)(exponents >> shift);
        exponents &= (1UL << shift) - 1;
        int fieldsAfter = shift >> (6 - _fieldsPerWordLog);
        int field = ((word + 1) << _fieldsPerWordLog) - 1 - fieldsAfter;
        return (_positions[field], exponent);
    }

    private int ShiftOf(int field) => (64 - _bits * (field + 1)) & 63;

    private int Get(ReadOnlySpan<ulong> words, int field) =>
        (int)(words[field >> _fieldsPerWordLog] >> ShiftOf(field)) & MaxDegree;

    private void Add(Span<ulong> words, int field, int value)
    {
        if (field != NoField)
        {
            words[field >> _fieldsPerWordLog] += (ulong)value << ShiftOf(field);
        }
    }
}
