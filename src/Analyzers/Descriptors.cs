using System.Diagnostics.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Analyzers;

/// <summary>Every diagnostic. An id, once released, keeps its meaning.</summary>
internal static class Descriptors
{
    private const string Manual = "docs/diagnostics.md";

    public static DiagnosticDescriptor UnknownCoefficients { get; } = Rule("001", Error, "The coefficient ring is not understood");

    public static DiagnosticDescriptor BadVariable { get; } = Rule("002", Error, "A variable is repeated, is no identifier, or clashes with a member");

    public static DiagnosticDescriptor CannotExtend { get; } = Rule("003", Error, "The declaration cannot be extended");

    public static DiagnosticDescriptor BadModule { get; } = Rule("004", Error, "A module's ring or rank is invalid");

    public static DiagnosticDescriptor BadConfiguration { get; } = Rule("005", Warning, "A configuration value is invalid");

    public static DiagnosticDescriptor ExceedsGamma { get; } = Rule("020", Warning, "The call exceeds γ", "This call needs cofactors of degree {0}; γ is {1}");

    [SuppressMessage("MicrosoftCodeAnalysisReleaseTracking", "RS2008", Justification = "A test pins every id and its severity.")]
    private static DiagnosticDescriptor Rule(string number, DiagnosticSeverity severity, string title, string message = "{0}", bool enabled = true) =>
        new("KRN" + number, title, message, "Kronecker", severity, enabled, helpLinkUri: $"{Manual}#krn{number}");
}
