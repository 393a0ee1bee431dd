namespace Kronecker.Circuits;

/// <summary>If the condition holds, one value, and else another.</summary>
internal readonly record struct Choice(Literal Condition, Literal Then, Literal Else);

/// <summary>
/// The reduced ordered binary decision diagram (Bryant, 1986) of each wire of a region, with negated edges. It depends
/// only on the function, so that of any adder, with the high bits on top, is a ripple-carry adder. A node is a new wire
/// that chooses by a boundary wire between two lower nodes. A boundary wire is its own node.
/// </summary>
internal sealed class Diagram
{
    public const int StepsPerChoice = 64;

    /// <summary>The work recurses once for each wire of the boundary.</summary>
    private const int MaxLevels = 640;

    /// <summary>An adder's gate takes a few choices for each bit below it.</summary>
    private const int ChoicesPerGateAndLevel = 4;
    private const int MaxChoices = 1 << 21;

    private const int ConstantLevel = -1;

    private readonly int _firstNode;
    private readonly Budget _budget;
    private readonly long _allowance;
    private readonly List<int> _boundary;
    private readonly Dictionary<int, int> _levels = [];
    private readonly Dictionary<int, Literal> _nodesOfWires = [];
    private readonly List<Choice> _nodes = [];
    private readonly List<int> _nodeLevels = [];
    private readonly Dictionary<Choice, int> _nodesByChoice = [];
    private readonly Dictionary<Choice, Literal> _results = [];
    private int _depth;

    private Diagram(Region region, int firstNode, long maxChoices, Budget budget)
    {
        _firstNode = firstNode;
        _budget = budget;
        _boundary = region.Boundary;
        _allowance = Math.Min(MaxChoices, maxChoices);
        Wires = region.Wires;
        foreach (int wire in _boundary)
        {
            _levels.Add(wire, _levels.Count);
            _nodesOfWires.Add(wire, new Literal(wire));
        }
    }

    /// <summary>The wires of the region's gates, ascending.</summary>
    public List<int> Wires { get; }

    /// <summary>The choices that took work, each after those that it came down to.</summary>
    public List<Choice> Worked { get; } = [];

    public int FirstNode => _firstNode;

    /// <summary>The number of all wires, these nodes included.</summary>
    public int WireCount => _firstNode + _nodes.Count;

    private bool IsTooLarge => Worked.Count > _allowance;

    /// <summary>The most choices that the region should take, if it is an adder.</summary>
    public static long ChoicesForAdder(Region region) =>
        (long)ChoicesPerGateAndLevel * region.Wires.Count * region.Boundary.Count;

    /// <summary>The diagram, with nodes numbered as wires from the one given; null if it grows too large.</summary>
    public static Diagram? Of(Region region, Netlist netlist, int firstNode, long maxChoices, Budget budget)
    {
        if (region.Boundary.Count > MaxLevels)
        {
            return null;
        }

        Diagram diagram = new(region, firstNode, maxChoices, budget);
        foreach (int wire in region.Wires)
        {
            Gate gate = netlist.Gates[wire];
            diagram._nodesOfWires.Add(wire, diagram.NodeOf(gate.Table, gate.Inputs));
            if (diagram.IsTooLarge)
            {
                return null;
            }
        }

        return diagram;
    }

    public Literal NodeOf(int wire) => _nodesOfWires[wire];

    /// <summary>The node of a function of some wires.</summary>
    public Literal NodeOf(ulong table, ReadOnlySpan<int> inputs) =>
        inputs.IsEmpty ? Literal.False.NegatedIf(TruthTable.ValueAt(table, 0)) : Choose(ChoiceOf(table, inputs));

    /// <summary>A function of some wires as a choice by the last of them, which is Shannon's expansion.</summary>
    public Choice ChoiceOf(ulong table, ReadOnlySpan<int> inputs)
    {
        int last = inputs.Length - 1;
        Literal high = NodeOf(table >> (1 << last), inputs[..last]);
        Literal low = NodeOf(table, inputs[..last]);
        return new Choice(NodeOf(inputs[last]), high, low);
    }

    /// <summary>The node of a choice between nodes.</summary>
    public Literal Choose(Choice choice)
    {
        if (Obvious(choice) is { } obvious)
        {
            return obvious;
        }

        if (_results.TryGetValue(choice, out Literal known) || IsTooLarge)
        {
            return known;
        }

        _budget.Spend(StepsPerChoice);
        (int wire, Choice whenOne, Choice whenZero) = Split(choice);
        _depth++;
        Nesting.Check(_depth);
        Literal result = Node(wire, Choose(whenOne), Choose(whenZero));
        _depth--;
        _results.Add(choice, result);
        Worked.Add(choice);
        return result;
    }

    /// <summary>The top boundary wire of a choice, and what the choice is when that is 1 and when it is 0.</summary>
    public (int Wire, Choice WhenOne, Choice WhenZero) Split(Choice choice)
    {
        int level = Math.Max(LevelOf(choice.Condition), Math.Max(LevelOf(choice.Then), LevelOf(choice.Else)));
        Choice When(bool value) => new(
            Branch(choice.Condition, level, value),
            Branch(choice.Then, level, value),
            Branch(choice.Else, level, value));
        return (_boundary[level], When(true), When(false));
    }

    /// <summary>Whether a wire is a node that chooses by this boundary wire.</summary>
    public bool ChoosesBy(int node, int wire) => node >= _firstNode && _nodes[node - _firstNode].Condition.Wire == wire;

    /// <summary>The nodes, each before those that it chooses between, and level by level.</summary>
    public IEnumerable<int> NodesFromTop() =>
        Enumerable.Range(_firstNode, _nodes.Count).OrderByDescending(node => _nodeLevels[node - _firstNode]);

    public Formula FormulaOf(int node)
    {
        (Literal condition, Literal high, Literal low) = _nodes[node - _firstNode];
        Literal[] literals = [condition, high, low];
        int[] leaves = [.. literals.Where(literal => !literal.IsConstant).Select(literal => literal.Wire).Distinct()];
        ulong TableOf(Literal literal) =>
            literal.Pattern(literal.IsConstant ? 0 : TruthTable.OfInput(Array.IndexOf(leaves, literal.Wire)));
        return Formula.OfTable(leaves, TruthTable.Select(TableOf(condition), TableOf(high), TableOf(low)));
    }

    /// <summary>The result, where it equals else + condition·(then - else) as a polynomial.</summary>
    private static Literal? Obvious(Choice choice)
    {
        (Literal condition, Literal then, Literal otherwise) = choice;
        if (condition == Literal.True || then == otherwise)
        {
            return then;
        }

        if (condition == Literal.False)
        {
            return otherwise;
        }

        return then.IsConstant && otherwise.IsConstant ? condition.NegatedIf(otherwise.IsNegated) : null;
    }

    private int LevelOf(Literal node)
    {
        if (node.IsConstant)
        {
            return ConstantLevel;
        }

        return node.Wire < _firstNode ? _levels[node.Wire] : _nodeLevels[node.Wire - _firstNode];
    }

    private Literal Branch(Literal node, int level, bool value)
    {
        if (LevelOf(node) != level)
        {
            return node;
        }

        if (node.Wire < _firstNode)
        {
            return Literal.False.NegatedIf(value != node.IsNegated);
        }

        Choice choice = _nodes[node.Wire - _firstNode];
        return (value ? choice.Then : choice.Else).NegatedIf(node.IsNegated);
    }

    /// <summary>The one node that chooses so. Its low edge is never negated, so a negation needs no other.</summary>
    private Literal Node(int wire, Literal high, Literal low)
    {
        Choice choice = new(new Literal(wire), high.NegatedIf(low.IsNegated), low.NegatedIf(low.IsNegated));
        if (Obvious(choice) is { } obvious)
        {
            return obvious.NegatedIf(low.IsNegated);
        }

        if (!_nodesByChoice.TryGetValue(choice, out int node))
        {
            node = WireCount;
            _nodesByChoice.Add(choice, node);
            _nodes.Add(choice);
            _nodeLevels.Add(_levels[wire]);
        }

        return new Literal(node, low.IsNegated);
    }
}
