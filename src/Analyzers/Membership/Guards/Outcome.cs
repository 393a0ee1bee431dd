namespace Kronecker.Analyzers;

/// <summary>The values that an expression may have when every test of membership that can fail does.</summary>
[Flags]
internal enum Outcome
{
    None = 0,
    False = 1,
    True = 2,
    Null = 4,

    /// <summary>An <see cref="Answer"/> that says "no".</summary>
    Refusal = 8,

    /// <summary>Any value but those above.</summary>
    Other = 16,

    /// <summary>Marks a value that hangs on a test in a way that is not understood.</summary>
    Doubt = 32,

    Any = False | True | Null | Other,
    Doubtful = Any | Doubt,
}
