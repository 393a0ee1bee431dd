namespace Kronecker.Analyzers;

/// <summary>Which forms of code the <see cref="Evaluator"/> follows.</summary>
internal enum Reach
{
    /// <summary>
    /// Expressions over generated types, locals and static members. An error may rest on these alone, and so they must
    /// never grow: a program that built would stop building.
    /// </summary>
    Direct,

    /// <summary>Also helpers, conditions, instance fields, tuples, queries and the untyped API.</summary>
    Full,
}
