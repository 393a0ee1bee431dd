using System.Runtime.CompilerServices;

namespace Kronecker.Circuits;

/// <summary>Tells whether a definition is a gate, by working out its value on every input.</summary>
internal sealed class GateReader(Netlist netlist, Budget budget)
{
    private const int MaxWideTerms = 64;
    private const int MaxWideCoefficientBits = 16;

    // The wires that the table is over, ascending, and by wire its values in each row of the table.
    private readonly List<int> _leaves = [];
    private readonly ulong[] _patterns = new ulong[netlist.Wiring.Bits.Length];
    private readonly BigInteger[] _values = new BigInteger[1 << TruthTable.MaxInputs];

    /// <summary>The gate of a definition ±v + (terms in a few wires), as most are; null for any other.</summary>
    public Gate? ReadPlain(Equation definition)
    {
        TermList generator = netlist.Generators[definition.Generator];
        if (!BigInteger.Abs(definition.Unit).IsOne || !FindLeaves(generator, definition.Variable))
        {
            return null;
        }

        NumberLeaves();
        return Tabulate(definition.Variable, generator, negates: definition.Unit.IsOne);
    }

    /// <summary>
    /// The gate that gives a variable this value in wires; null if the value is not seen to be a bit.
    /// </summary>
    public Gate? Read(int variable, TermList value)
    {
        if (!FindLeaves(value, variable))
        {
            return ReadWide(variable, value);
        }

        NumberLeaves();
        return Tabulate(variable, value, negates: false) ?? ReadThroughLeaves(variable, value);
    }

    private static Literal? AliasOf(int[] inputs, ulong table)
    {
        if (table is 0 or ulong.MaxValue)
        {
            return Literal.False.NegatedIf(table != 0);
        }

        for (int i = 0; i < inputs.Length; i++)
        {
            ulong input = TruthTable.OfInput(i);
            if (table == input || table == ~input)
            {
                return new Literal(inputs[i], IsNegated: table != input);
            }
        }

        return null;
    }

    /// <summary>Returns false if another variable than the defined one is no wire, or there are too many.</summary>
    [MethodImpl(Jit.Optimize)]
    private bool FindLeaves(TermList f, int defined)
    {
        _leaves.Clear();
        foreach (Power power in f.Powers)
        {
            if (power.Variable == defined)
            {
                continue;
            }

            if (netlist.WireOf(power.Variable) == Netlist.NoWire)
            {
                return false;
            }

            Literal literal = netlist.LiteralOf(power.Variable);
            if (!literal.IsConstant && !TryAddLeaf(literal.Wire))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryAddLeaf(int wire)
    {
        int place = _leaves.BinarySearch(wire);
        if (place < 0)
        {
            _leaves.Insert(~place, wire);
        }

        return _leaves.Count <= TruthTable.MaxInputs;
    }

    private void NumberLeaves()
    {
        for (int i = 0; i < _leaves.Count; i++)
        {
            _patterns[_leaves[i]] = TruthTable.OfInput(i);
        }
    }

    /// <summary>The gate whose value is f, or -f, with 0 for the variable itself; null if that is not a bit.</summary>
    [MethodImpl(Jit.Optimize)]
    private Gate? Tabulate(int variable, TermList f, bool negates)
    {
        int rows = 1 << _leaves.Count;
        budget.Spend(16 + (long)rows * f.Count);
        Array.Clear(_values, 0, rows);
        for (int term = 0; term < f.Count; term++)
        {
            ulong holds = PatternOf(f.Monomial(term), variable);
            for (int row = 0; row < rows; row++)
            {
                if (TruthTable.ValueAt(holds, row))
                {
                    _values[row] += f.Coefficient(term);
                }
            }
        }

        ulong table = 0;
        for (int row = 0; row < rows; row++)
        {
            if (AsBit(negates ? -_values[row] : _values[row]) is not { } bit)
            {
                return null;
            }

            table |= bit ? 1UL << row : 0;
        }

        for (int filled = rows; filled < _values.Length; filled *= 2)
        {
            table |= table << filled;
        }

        int[] inputs = _leaves.ToArray();
        return new Gate(variable, inputs, table) { Alias = AliasOf(inputs, table) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong PatternOf(Monomial monomial, int defined)
    {
        ulong pattern = ulong.MaxValue;
        foreach (Power power in monomial)
        {
            Literal literal = power.Variable == defined ? Literal.False : netlist.LiteralOf(power.Variable);
            pattern &= literal.Pattern(literal.IsConstant ? 0 : _patterns[literal.Wire]);
        }

        return pattern;
    }

    private bool? AsBit(BigInteger value)
    {
        if (!value.IsZero && !value.IsOne && !netlist.Modulus.IsZero)
        {
            value = value.Mod(netlist.Modulus);
        }

        return value.IsZero || value.IsOne ? value.IsOne : null;
    }

    /// <summary>
    /// A carry g + p·c is a bit only because g and p come from the same two wires. So leaves that are related in such
    /// a way are replaced by their inputs.
    /// </summary>
    private Gate? ReadThroughLeaves(int variable, TermList value)
    {
        int[] leaves = [.. _leaves];
        int[] opened = Array.FindAll(leaves, leaf => IsRelated(leaf, leaves));
        IEnumerable<int> inner = opened.SelectMany(leaf => netlist.Gates[leaf].Inputs);
        _leaves.Clear();
        if (opened.Length == 0 || !leaves.Concat(inner).Except(opened).All(TryAddLeaf))
        {
            return null;
        }

        NumberLeaves();
        foreach (int leaf in opened)
        {
            _patterns[leaf] = netlist.Gates[leaf].Pattern(_patterns);
        }

        return Tabulate(variable, value, negates: false);
    }

    /// <summary>Whether an input of the leaf is another leaf, or an input of one.</summary>
    private bool IsRelated(int leaf, int[] leaves)
    {
        IEnumerable<int> others = leaves.Where(other => other != leaf);
        IEnumerable<int> near = others.SelectMany(other => netlist.Gates[other].Inputs.Append(other));
        return near.Intersect(netlist.Gates[leaf].Inputs).Any();
    }

    private Gate? ReadWide(int variable, TermList value)
    {
        if (value.Count > MaxWideTerms || value.Bits() > MaxWideCoefficientBits)
        {
            return null;
        }

        int[] leaves = [.. Occurrence.Variables([value]).Select(netlist.WireOf).OrderBy(wire => wire)];
        if (leaves.Length > Formula.MaxLeaves)
        {
            return null;
        }

        budget.Spend(4L * value.Count * value.Count);
        var products = new Product[value.Count];
        for (int term = 0; term < products.Length; term++)
        {
            ulong mask = 0;
            foreach (Power power in value.Monomial(term))
            {
                mask |= 1UL << Array.BinarySearch(leaves, netlist.WireOf(power.Variable));
            }

            products[term] = new Product(mask, (int)value.Coefficient(term));
        }

        Formula formula = new(leaves, products);
        return formula.IsBoolean() ? new Gate(variable, leaves, Table: 0) { Wide = formula } : null;
    }
}
