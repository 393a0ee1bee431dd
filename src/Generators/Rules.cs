using System.Diagnostics.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Generators;

/// <summary>The diagnostics on declarations, which the generator shares with the analyzers.</summary>
internal static class Rules
{
    private const string Manual = "docs/diagnostics.md";

    public static DiagnosticDescriptor UnknownCoefficients { get; } = Rule(
        "001", Error, "The coefficient ring is not understood");

    public static DiagnosticDescriptor BadVariable { get; } = Rule(
        "002", Error, "A variable is repeated, is no identifier, or clashes with a member");

    public static DiagnosticDescriptor CannotExtend { get; } = Rule("003", Error, "The declaration cannot be extended");

    public static DiagnosticDescriptor BadModule { get; } = Rule("004", Error, "A module's ring or rank is invalid");

    public static DiagnosticDescriptor BadConfiguration { get; } = Rule(
        "005", Warning, "A configuration value is invalid", tags: WellKnownDiagnosticTags.CompilationEnd);

    public static DiagnosticDescriptor BadQuotient { get; } = Rule(
        "006", Error, "A quotient's ring or relations are invalid");

    public static DiagnosticDescriptor Of(FaultKind kind) => kind switch
    {
        FaultKind.Coefficients => UnknownCoefficients,
        FaultKind.Variable => BadVariable,
        FaultKind.Module => BadModule,
        FaultKind.Quotient => BadQuotient,
        FaultKind.Configuration => BadConfiguration,
        _ => CannotExtend,
    };

    [SuppressMessage(
        "MicrosoftCodeAnalysisReleaseTracking", "RS2008", Justification = "A test pins every id and its severity.")]
    public static DiagnosticDescriptor Rule(
        string number,
        DiagnosticSeverity severity,
        string title,
        string message = "{0}",
        bool enabled = true,
        params string[] tags)
    {
        string id = "KRN" + number;
        string helpLink = $"{Manual}#krn{number}";
        return new(id, title, message, category: "Kronecker", severity, enabled, description: null, helpLink, tags);
    }
}
