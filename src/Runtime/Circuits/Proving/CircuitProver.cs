using Kronecker.Certificates;

namespace Kronecker.Circuits;

/// <summary>
/// Repeats the moves that rewrote a target to zero, and writes them as a proof. Each move has a small lemma that says
/// what it put for a wire. The target is the sum of those lemmas, each times the terms that held its wire.
/// </summary>
internal sealed class CircuitProver
{
    private readonly Facts _facts;
    private readonly WirePolynomial _polynomial;
    private readonly Draft _conclusion;
    private DiagramProver? _diagram;

    private CircuitProver(Facts facts, TermList target, TermList inWires)
    {
        _facts = facts;
        _polynomial = new WirePolynomial(facts.Netlist, inWires, facts.Netlist.Modulus, facts.Budget);
        _conclusion = new Draft(facts, target);
        _conclusion.Expand(variable => !facts.IsWire(variable));
    }

    /// <summary>The proof. Its new variables are numbered from <paramref name="firstUnusedVariable"/>.</summary>
    public static ProofStep[] Prove(CircuitClaim claim, List<Move> moves, int firstUnusedVariable, Budget budget)
    {
        ProofBuilder proof = new(claim.Netlist.Generators.Length, firstUnusedVariable);
        CircuitProver prover = new(new Facts(claim.Netlist, proof, budget), claim.Target, claim.InWires);
        moves.ForEach(prover.Repeat);
        prover._conclusion.Finish();
        return proof.Build();
    }

    private void Repeat(Move move)
    {
        switch (move)
        {
            case FlipMove(int wire):
                _conclusion.Use(_facts.DefinitionOf(_facts.NegationOf(wire)), QuotientBy(wire));
                _polynomial.Flip(wire);
                break;
            case RuleMove((int wire, Formula value, int[] cut)):
                Substitute(wire, value, Draft.Prove(_facts, ClaimOf(wire, value), _facts.VariableOf(wire), cut));
                break;
            case DiagramMove(Diagram diagram):
                _diagram = new DiagramProver(_facts, diagram);
                _polynomial.Admit(diagram.WireCount);
                break;
            case NodeMove(int wire, Literal node):
                Substitute(wire, Formula.Of(node), ProveNode(wire, node));
                break;
        }

        _polynomial.Commit();
    }

    private void Substitute(int wire, Formula value, Fact reason)
    {
        _conclusion.Use(reason, QuotientBy(wire));
        _polynomial.TrySubstitute(wire, value, long.MaxValue);
    }

    private Fact ProveNode(int wire, Literal node)
    {
        Draft draft = new(_facts, ClaimOf(wire, Formula.Of(node)));
        draft.Use(_diagram!.EqualityOf(wire), TermList.Constant(_polynomial.IsFlipped(wire) ? -1 : 1));
        draft.Expand(variable => !_facts.IsWire(variable));
        return draft.Finish();
    }

    /// <summary>The wire minus its value, in the variables that the wires stand for at present.</summary>
    private TermList ClaimOf(int wire, Formula value)
    {
        TermList inPhase = _facts.TermsOf(_polynomial.InPhase(wire, value), VariableOf);
        return _facts.Subtract(TermList.Variable(VariableOf(wire)), inPhase);
    }

    private int VariableOf(int wire) => _polynomial.IsFlipped(wire) ? _facts.NegationOf(wire) : _facts.VariableOf(wire);

    private TermList QuotientBy(int wire)
    {
        TermSum quotient = new();
        foreach ((BigInteger coefficient, int[] wires) in _polynomial.QuotientBy(wire))
        {
            quotient.Add(coefficient, Facts.MonomialOf(wires, VariableOf));
        }

        return _facts.Canonical(quotient);
    }
}
