namespace Kronecker.Circuits;

/// <summary>A polynomial and the moves that have made it. Moves can be taken back until they are committed.</summary>
internal sealed class Transcript(WirePolynomial polynomial, int wireCount)
{
    private int _committed;

    public WirePolynomial Polynomial => polynomial;

    public List<Move> Moves { get; } = [];

    /// <summary>The wires of the circuit, and the nodes of the diagrams so far.</summary>
    public int WireCount { get; private set; } = wireCount;

    /// <summary>
    /// Applies rules, and flips their leaves where that helps. Returns false if the terms pass the limit.
    /// </summary>
    public bool TryApply(Rule[] rules, long maxTerms)
    {
        foreach (Rule rule in rules)
        {
            bool occurs = Occurs(rule.Wire);
            if (!TryApply(rule, maxTerms))
            {
                return false;
            }

            // An adder's first rule also holds its carry, and the leaves wait for the second.
            if (occurs && rule.Value.Leaves.Length == rule.Cut.Length)
            {
                ChoosePhases(rule.Cut);
            }
        }

        return true;
    }

    public bool TryApply(Rule rule, long maxTerms)
    {
        if (!Occurs(rule.Wire))
        {
            return true;
        }

        // Each flipped leaf of a wide gate could double its terms.
        if (rule.Cut.Length > TruthTable.MaxInputs)
        {
            Array.ForEach(Array.FindAll(rule.Cut, polynomial.IsFlipped), Flip);
        }

        Moves.Add(new RuleMove(rule));
        return polynomial.TrySubstitute(rule.Wire, rule.Value, maxTerms);
    }

    /// <summary>
    /// Replaces the wires of a region by their nodes, and those by their branches, level by level. This is committed if
    /// the terms stay within the limit and the result is good, and otherwise undone.
    /// </summary>
    public bool TryCommit(Diagram diagram, long maxTerms, Func<bool> isGood)
    {
        if (!TryApply(diagram, maxTerms) || !isGood())
        {
            Undo();
            return false;
        }

        WireCount = diagram.WireCount;
        Commit();
        return true;
    }

    public bool Occurs(int wire) => polynomial.Occurrences(wire) > 0;

    public void Commit()
    {
        polynomial.Commit();
        _committed = Moves.Count;
    }

    public void Undo()
    {
        polynomial.Undo();
        Moves.RemoveRange(_committed, Moves.Count - _committed);
    }

    private bool TryApply(Diagram diagram, long maxTerms)
    {
        polynomial.Admit(diagram.WireCount);
        Moves.Add(new DiagramMove(diagram));
        foreach (int wire in diagram.Wires.Where(Occurs))
        {
            Literal node = diagram.NodeOf(wire);
            Moves.Add(new NodeMove(wire, node));
            if (!polynomial.TrySubstitute(wire, Formula.Of(node), maxTerms))
            {
                return false;
            }
        }

        foreach (int node in diagram.NodesFromTop().Where(Occurs))
        {
            Formula value = diagram.FormulaOf(node);
            if (!TryApply(new Rule(node, value, value.Leaves), maxTerms))
            {
                return false;
            }
        }

        return true;
    }

    private void ChoosePhases(int[] wires)
    {
        foreach (int wire in wires)
        {
            if (polynomial.GainsByFlipping(wire))
            {
                Flip(wire);
            }
        }
    }

    private void Flip(int wire)
    {
        Moves.Add(new FlipMove(wire));
        polynomial.Flip(wire);
    }
}
