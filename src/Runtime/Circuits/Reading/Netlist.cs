namespace Kronecker.Circuits;

/// <summary>
/// The circuit that the generators of an ideal describe. A variable is a wire if it is a bit, a word if it is some
/// other polynomial in wires, such as a sum of them, and otherwise unknown. Wires are numbered inputs first.
/// </summary>
internal sealed class Netlist
{
    public const int NoWire = -1;

    /// <summary>A definition that would gain more terms than this, or bits in a number, is left unknown.</summary>
    private const int MaxWordSize = 1 << 16;

    private readonly int[] _wires;
    private readonly TermList?[] _words;

    private Netlist(TermList[] generators, Wiring wiring, CoefficientRing ring, MonomialOrder order)
    {
        Generators = generators;
        Wiring = wiring;
        Modulus = ring.Characteristic;
        Order = order;
        Arithmetic = new RingArithmetic(ring, order);
        HasConstraints = wiring.HasConstraints;
        _words = new TermList?[wiring.Bits.Length];
        _wires = new int[wiring.Bits.Length];
        _wires.AsSpan().Fill(NoWire);
    }

    public TermList[] Generators { get; }

    public Wiring Wiring { get; }

    public BigInteger Modulus { get; }

    public MonomialOrder Order { get; }

    public RingArithmetic Arithmetic { get; }

    /// <summary>By wire.</summary>
    public List<Gate> Gates { get; } = [];

    /// <summary>How many of the first wires are inputs.</summary>
    public int InputCount { get; private set; }

    /// <summary>Whether the generators may rule out some inputs. If not, every input gives a common zero.</summary>
    public bool HasConstraints { get; private set; }

    /// <summary>The circuit; null if no generator says that a variable is a bit.</summary>
    public static Netlist? Of(VectorList ideal, CoefficientRing ring, MonomialOrder order, Budget budget)
    {
        if (!ideal.Any(generator => Wiring.DeclaresBit(generator[0].Numerator, ring)))
        {
            return null;
        }

        TermList[] generators = [.. ideal.Select(generator => generator[0].Numerator)];
        Wiring wiring = Wiring.Of(generators, ring, budget);
        Netlist netlist = new(generators, wiring, ring, order);
        netlist.AddInputs();
        GateReader reader = new(netlist, budget);
        foreach (Equation definition in wiring.Definitions)
        {
            netlist.Define(definition, reader, budget);
        }

        return netlist;
    }

    /// <summary>Whether a generator says of every wire that it is a bit, and not just of the inputs.</summary>
    public bool DeclaresAllBits() => Gates.TrueForAll(gate => Wiring.Bits[gate.Variable] is not null);

    /// <summary>Whether v² - v is seen to be a member.</summary>
    public bool IsBit(int variable) =>
        WireOf(variable) != NoWire || Wiring.Bits.ElementAtOrDefault(variable) is not null;

    public int WireOf(int variable) => variable < _wires.Length ? _wires[variable] : NoWire;

    /// <summary>What a variable that is a wire stands for, once aliases are seen through.</summary>
    public Literal LiteralOf(int variable) => Gates[_wires[variable]].Alias ?? new Literal(_wires[variable]);

    /// <summary>The polynomial that a definition gives its variable.</summary>
    public TermList ValueOf(Equation definition)
    {
        TermList head = TermList.Variable(definition.Variable).Scale(definition.Unit);
        return Arithmetic.Normalize(Order.Subtract(head, Generators[definition.Generator]), definition.Unit).Numerator;
    }

    /// <summary>
    /// The polynomial with no word, alias or square left in it; null if it holds a variable that is unknown, or would
    /// grow too large.
    /// </summary>
    public TermList? InWires(TermList f, Budget budget)
    {
        budget.Spend(f.Powers.Length);
        bool isPlain = true;
        foreach ((int variable, int exponent) in f.Powers)
        {
            int wire = WireOf(variable);
            if (wire == NoWire && _words.ElementAtOrDefault(variable) is null)
            {
                return null;
            }

            isPlain &= wire != NoWire && Gates[wire].Alias is null && exponent == 1;
        }

        if (isPlain)
        {
            return f;
        }

        TermList lowered = WithoutSquares(f);
        if (!ExpandsModestly(lowered))
        {
            return null;
        }

        return WithoutSquares(Arithmetic.Substitute(lowered, ImageOf, budget).Numerator);
    }

    private bool ExpandsModestly(TermList f)
    {
        double terms = 0;
        for (int term = 0; term < f.Count; term++)
        {
            double product = 1;
            double bits = 0;
            foreach ((int variable, int exponent) in f.Monomial(term))
            {
                TermList image = ImageOf(variable).Numerator;
                product *= Math.Pow(image.Count, exponent);
                bits += (double)exponent * (image.Bits() + image.Degree);
            }

            terms += bits > MaxWordSize ? double.PositiveInfinity : product;
        }

        return terms <= f.Count + MaxWordSize;
    }

    private PolynomialValue ImageOf(int variable)
    {
        if (_words[variable] is { } word)
        {
            return word;
        }

        Literal literal = LiteralOf(variable);
        TermList plain = literal.IsConstant ? TermList.Zero : TermList.Variable(Gates[literal.Wire].Variable);
        return literal.IsNegated ? Arithmetic.Subtract(TermList.One, plain) : plain;
    }

    private TermList WithoutSquares(TermList f)
    {
        Power Lowered(Power power) => WireOf(power.Variable) == NoWire ? power : power with { Exponent = 1 };
        TermSum sum = new();
        for (int i = 0; i < f.Count; i++)
        {
            sum.Add(f.Coefficient(i), Array.ConvertAll(f.Monomial(i).ToArray(), Lowered));
        }

        return Arithmetic.Normalize(sum.Build(Order), 1).Numerator;
    }

    private void AddInputs()
    {
        bool[] isDefined = new bool[_wires.Length];
        foreach (Equation definition in Wiring.Definitions)
        {
            isDefined[definition.Variable] = true;
        }

        for (int variable = 0; variable < isDefined.Length; variable++)
        {
            if (!isDefined[variable] && Wiring.Bits[variable] is not null)
            {
                Add(new Gate(variable, Inputs: [], Table: 0) { IsFree = true });
            }
        }

        InputCount = Gates.Count;
    }

    private void Define(Equation definition, GateReader reader, Budget budget)
    {
        if (reader.ReadPlain(definition) is { } plain)
        {
            Add(plain);
            return;
        }

        TermList? value = InWires(ValueOf(definition), budget);
        if (value is not null && reader.Read(definition.Variable, value) is { } gate)
        {
            Add(gate);
            return;
        }

        _words[definition.Variable] = value;
        HasConstraints |= Wiring.Bits[definition.Variable] is not null;
    }

    private void Add(Gate gate)
    {
        _wires[gate.Variable] = Gates.Count;
        Gates.Add(gate);
    }
}
