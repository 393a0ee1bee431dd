namespace Kronecker.Circuits;

/// <summary>One change to the polynomial that is being rewritten. A proof is made by repeating the moves.</summary>
internal abstract record Move;

/// <summary>Lets a wire stand for its negation, or for itself again.</summary>
internal sealed record FlipMove(int Wire) : Move;

/// <summary>Takes a wire out by a rule.</summary>
internal sealed record RuleMove(Rule Rule) : Move;

/// <summary>Brings in the nodes of a diagram, as wires.</summary>
internal sealed record DiagramMove(Diagram Diagram) : Move;

/// <summary>Replaces a wire by its node in the last diagram.</summary>
internal sealed record NodeMove(int Wire, Literal Node) : Move;
