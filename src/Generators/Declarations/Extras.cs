namespace Kronecker.Generators;

/// <summary>Members that a class gets only if their names are free, as older programs may use those.</summary>
[Flags]
internal enum Extras
{
    None = 0,
    Variables = 1,
    LeadingTerm = 2,
    EvaluateAs = 4,

    /// <summary>The overload for a term.</summary>
    From = 8,
}
