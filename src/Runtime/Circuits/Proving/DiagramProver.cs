namespace Kronecker.Circuits;

/// <summary>Proves that each wire of a region equals its node, with a lemma for each choice that took work.</summary>
internal sealed class DiagramProver
{
    private readonly Facts _facts;
    private readonly Diagram _diagram;
    private readonly Dictionary<Choice, Fact> _choices = [];
    private readonly Dictionary<int, Fact> _wires = [];

    public DiagramProver(Facts facts, Diagram diagram)
    {
        _facts = facts;
        _diagram = diagram;
        for (int node = diagram.FirstNode; node < diagram.WireCount; node++)
        {
            facts.AddWire(diagram.FormulaOf(node));
        }

        foreach (Choice choice in diagram.Worked)
        {
            _choices.Add(choice, Prove(choice));
        }

        foreach (int wire in diagram.Wires)
        {
            _wires.Add(wire, Prove(wire));
        }
    }

    /// <summary>The wire minus its node.</summary>
    public Fact EqualityOf(int wire) => _wires.TryGetValue(wire, out Fact? fact) ? fact : Fact.Zero;

    /// <summary>The choice's node minus else + condition·(then - else).</summary>
    private Fact FactOf(Choice choice) => _choices.TryGetValue(choice, out Fact? fact) ? fact : Fact.Zero;

    /// <summary>
    /// Splits on the top wire x: the claim is x times that for x = 1, plus 1 - x times that for x = 0.
    /// </summary>
    private Fact Prove(Choice choice)
    {
        Literal result = _diagram.Choose(choice);
        TermList otherwise = _facts.TermsOf(choice.Else);
        TermList difference = _facts.Subtract(_facts.TermsOf(choice.Then), otherwise);
        TermList claim = _facts.Subtract(
            _facts.Subtract(_facts.TermsOf(result), otherwise),
            _facts.Multiply(_facts.TermsOf(choice.Condition), difference));

        (int wire, Choice whenOne, Choice whenZero) = _diagram.Split(choice);
        Draft draft = new(_facts, claim);
        draft.Use(FactOf(whenOne), _facts.TermsOf(new Literal(wire)));
        draft.Use(FactOf(whenZero), _facts.TermsOf(new Literal(wire, IsNegated: true)));
        draft.Expand(variable => _diagram.ChoosesBy(_facts.RankOf(variable), wire));
        return draft.Finish();
    }

    private Fact Prove(int wire)
    {
        Gate gate = _facts.Netlist.Gates[wire];
        TermList claim = _facts.Subtract(TermList.Variable(gate.Variable), _facts.TermsOf(_diagram.NodeOf(wire)));
        Draft draft = new(_facts, claim);
        draft.Use(_facts.DefinitionOf(gate.Variable), TermList.One);
        UseExpansion(draft, gate.Table, gate.Inputs, TermList.Constant(-1));
        return draft.Finish();
    }

    /// <summary>Takes from the draft a multiple of the table's node minus its formula, one input at a time.</summary>
    private void UseExpansion(Draft draft, ulong table, int[] inputs, TermList factor)
    {
        if (inputs.Length == 0)
        {
            return;
        }

        int[] earlier = inputs.AsSpan(0, inputs.Length - 1).ToArray();
        ulong high = table >> (1 << earlier.Length);
        TermList FormulaOf(ulong half) => _facts.TermsOf(Formula.OfTable(earlier, half), _facts.VariableOf);

        Choice choice = _diagram.ChoiceOf(table, inputs);
        TermList whenOne = _facts.Multiply(factor, _facts.TermsOf(choice.Condition));
        draft.Use(FactOf(choice), factor);
        draft.Use(EqualityOf(inputs[^1]), _facts.Multiply(factor, _facts.Subtract(FormulaOf(table), FormulaOf(high))));
        UseExpansion(draft, high, earlier, whenOne);
        UseExpansion(draft, table, earlier, _facts.Subtract(factor, whenOne));
    }
}
