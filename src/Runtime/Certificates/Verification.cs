namespace Kronecker;

/// <summary>The outcome of checking a certificate. Immutable and thread-safe.</summary>
public sealed partial class Verification
{
    internal Verification(string? flaw) => Flaw = flaw;

    /// <summary>Whether the certificate proves its claim.</summary>
    public bool IsValid => Flaw is null;

    /// <summary>What is wrong with it; null if nothing is.</summary>
    public string? Flaw { get; }

    /// <summary>"valid", or the flaw.</summary>
    public override string ToString() => Flaw ?? "valid";
}
