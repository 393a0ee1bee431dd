namespace Kronecker.Circuits;

/// <summary>
/// What a proof knows about each variable of a circuit: what it equals, and that it is a bit. The second is proved from
/// the first when it is first needed. The proof may add wires, and negations of wires, as new variables.
/// </summary>
internal sealed class Facts
{
    /// <summary>Added to the rank of all that is no wire of its own, which is therefore replaced first.</summary>
    private const int AboveWires = 1 << 30;

    private readonly List<int> _variablesOfWires;
    private Knowledge?[] _known = [];
    private int _nextRank = AboveWires;

    public Facts(Netlist netlist, ProofBuilder proof, Budget budget)
    {
        Netlist = netlist;
        Proof = proof;
        Budget = budget;
        _variablesOfWires = netlist.Gates.ConvertAll(gate => gate.Variable);
        for (int wire = 0; wire < netlist.InputCount; wire++)
        {
            Learn(VariableOf(wire), new Knowledge(Rank: wire, IsBit: true));
        }

        netlist.Wiring.Definitions.ForEach(Learn);
    }

    public Netlist Netlist { get; }

    public ProofBuilder Proof { get; }

    public Budget Budget { get; }

    public int VariableOf(int wire) => _variablesOfWires[wire];

    /// <summary>A variable's meaning has only variables of lower rank. The rank of a wire is its number.</summary>
    public int RankOf(int variable) => _known[variable]!.Rank;

    /// <summary>Whether the variable is a wire of its own, and no word, alias or negation.</summary>
    public bool IsWire(int variable) => RankOf(variable) < AboveWires;

    public bool IsBit(int variable) => _known[variable]!.IsBit;

    /// <summary>The variable minus what it equals.</summary>
    public Fact DefinitionOf(int variable) => _known[variable]!.Definition!;

    /// <summary>The variable that is 1 minus a wire.</summary>
    public int NegationOf(int wire)
    {
        Knowledge known = _known[VariableOf(wire)]!;
        known.Negation ??= Define(TermsOf(new Literal(wire, IsNegated: true)), _nextRank++);
        return known.Negation.Value;
    }

    /// <summary>Adds the next wire.</summary>
    public void AddWire(Formula value) =>
        _variablesOfWires.Add(Define(TermsOf(value, VariableOf), rank: _variablesOfWires.Count));

    /// <summary>The fact v² - v, for a variable that is a bit.</summary>
    public Fact SquareOf(int variable)
    {
        // A circuit can be deeper than the stack.
        Stack<int> pending = new([variable]);
        while (pending.Count > 0)
        {
            int next = pending.Peek();
            Knowledge known = _known[next]!;
            known.Square ??= DeclaredSquare(next);
            if (known.Square is not null)
            {
                pending.Pop();
                continue;
            }

            int waiting = pending.Count;
            foreach (Power power in known.Definition!.Value.Powers)
            {
                if (power.Variable != next && _known[power.Variable]!.Square is null)
                {
                    pending.Push(power.Variable);
                }
            }

            if (pending.Count == waiting)
            {
                known.Square = ProveSquare(next);
            }
        }

        return _known[variable]!.Square!;
    }

    public TermList TermsOf(Literal literal) => TermsOf(Formula.Of(literal), VariableOf);

    public TermList TermsOf(Formula formula, Func<int, int> variableOf)
    {
        TermSum sum = new();
        foreach ((ulong mask, int coefficient) in formula.Products)
        {
            int[] wires = [.. formula.Leaves.Where((_, place) => TruthTable.ValueAt(mask, place))];
            sum.Add(coefficient, MonomialOf(wires, variableOf));
        }

        return Canonical(sum);
    }

    public static Power[] MonomialOf(int[] wires, Func<int, int> variableOf)
    {
        int[] variables = Array.ConvertAll(wires, wire => variableOf(wire));
        Array.Sort(variables);
        return Array.ConvertAll(variables, variable => new Power(variable, 1));
    }

    public TermList Canonical(TermSum sum) => Netlist.Arithmetic.Normalize(sum.Build(Netlist.Order), 1).Numerator;

    public TermList Subtract(TermList f, TermList g) => Netlist.Arithmetic.Subtract(f, g).Numerator;

    public TermList Multiply(TermList f, TermList g) => Netlist.Arithmetic.Multiply(f, g, Budget).Numerator;

    private void Learn(int variable, Knowledge knowledge)
    {
        Arrays.Reserve(ref _known, variable + 1);
        _known[variable] = knowledge;
    }

    /// <summary>
    /// Learns a definition. That of a wire is restated as the formula of its gate, if it is not that.
    /// </summary>
    private void Learn(Equation equation)
    {
        Budget.Spend(64);
        int variable = equation.Variable;
        int wire = Netlist.WireOf(variable);
        Gate? gate = wire == Netlist.NoWire ? null : Netlist.Gates[wire];
        int rank = gate is { Alias: null } ? wire : _nextRank++;
        Knowledge known = new(rank, IsBit: gate is not null) { Definition = FactOf(equation) };
        Learn(variable, known);
        if (gate is not null)
        {
            Formula value = gate.Alias is { } alias ? Formula.Of(alias) : gate.ToFormula();
            TermList restated = Subtract(TermList.Variable(variable), TermsOf(value, VariableOf));
            known.Definition = Draft.Prove(this, restated, variable, gate.Inputs);
        }
    }

    private int Define(TermList meaning, int rank)
    {
        (int variable, int premise) = Proof.Define(meaning);
        Fact definition = new(Subtract(TermList.Variable(variable), meaning), premise, Unit: 1);
        Learn(variable, new Knowledge(rank, IsBit: true) { Definition = definition });
        return variable;
    }

    private Fact FactOf(Equation equation)
    {
        TermList generator = Netlist.Generators[equation.Generator];
        if (!equation.Unit.IsOne)
        {
            generator = Netlist.Arithmetic.Normalize(generator, equation.Unit).Numerator;
        }

        return new Fact(generator, equation.Generator, equation.Unit);
    }

    private Fact? DeclaredSquare(int variable) =>
        Netlist.Wiring.Bits.ElementAtOrDefault(variable) is { } declared ? FactOf(declared) : null;

    /// <summary>
    /// For v = f: v² - v is (v + f - 1)(v - f) plus f² - f, and that vanishes as f's variables are bits.
    /// </summary>
    private Fact ProveSquare(int variable)
    {
        TermList v = TermList.Variable(variable);
        Fact definition = DefinitionOf(variable);
        Draft draft = new(this, Subtract(TermList.Single(1, [new Power(variable, 2)]), v));
        draft.Use(definition, Subtract(Subtract(v.Scale(2), definition.Value), TermList.One));
        return draft.Finish();
    }

    private sealed record Knowledge(int Rank, bool IsBit)
    {
        public Fact? Definition { get; set; }

        public Fact? Square { get; set; }

        public int? Negation { get; set; }
    }
}
