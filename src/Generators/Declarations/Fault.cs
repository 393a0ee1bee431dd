namespace Kronecker.Generators;

internal enum FaultKind
{
    Coefficients,
    Variable,
    Declaration,
    NotPartial,
    Module,
    Quotient,
    Configuration,
}

/// <summary>Why a declaration gets no code.</summary>
/// <param name="Kind">What is wrong.</param>
/// <param name="Message">The cause, as a sentence.</param>
/// <param name="Argument">The attribute's parameter or property at fault, if one is.</param>
/// <param name="Type">The type at fault, if one is.</param>
internal sealed record Fault(FaultKind Kind, string Message, string? Argument = null, INamedTypeSymbol? Type = null)
{
    /// <summary>Whether it stops the code from being written. A bad setting is only ignored.</summary>
    public bool IsError => Kind != FaultKind.Configuration;
}
