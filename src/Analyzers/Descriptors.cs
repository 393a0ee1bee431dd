using System.Diagnostics.CodeAnalysis;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Analyzers;

/// <summary>Every diagnostic. An id, once released, keeps its meaning.</summary>
internal static class Descriptors
{
    private const string Manual = "docs/diagnostics.md";

    public static DiagnosticDescriptor UnknownCoefficients { get; } = Rule("001", Error, "The coefficient ring is not understood");

    public static DiagnosticDescriptor BadVariable { get; } = Rule(
        "002", Error, "A variable is repeated, is no identifier, or clashes with a member");

    public static DiagnosticDescriptor CannotExtend { get; } = Rule("003", Error, "The declaration cannot be extended");

    public static DiagnosticDescriptor BadModule { get; } = Rule("004", Error, "A module's ring or rank is invalid");

    public static DiagnosticDescriptor BadConfiguration { get; } = Rule("005", Warning, "A configuration value is invalid");

    public static DiagnosticDescriptor BadLiteral { get; } = Rule("010", Error, "A literal does not parse");

    public static DiagnosticDescriptor CaretIsNoPower { get; } = Rule(
        "011", Error, "^ is not a power", "In C#, ^ is exclusive or and binds below +, so {0} has none; use Pow");

    public static DiagnosticDescriptor SpoiledCoefficient { get; } = Rule(
        "012", Warning, "C# spoils a coefficient", "C# computes '{0}' as {1} before it becomes a coefficient; on paper it is {2}");

    public static DiagnosticDescriptor ExceedsGamma { get; } = Rule(
        "020", Warning, "The call exceeds γ", "This call needs cofactors of degree {0}; γ is {1} ({2})");

    public static DiagnosticDescriptor MayExceedGamma { get; } = Rule(
        "021", Warning, "The call may exceed γ", "This call could not be shown to stay within γ = {0}: {1}");

    public static DiagnosticDescriptor ConstantVerdict { get; } = Rule("022", Info, "The verdict is constant");

    public static DiagnosticDescriptor RequireFails { get; } = Rule(
        "023", Error, "Require is given a non-member", "This call always throws, as the target is not a member{0}");

    public static DiagnosticDescriptor GammaNotChecked { get; } = Rule(
        "024", Info, "γ is not checked", "The operands of this call cannot be evaluated, so γ is not checked", enabled: false);

    public static DiagnosticDescriptor SolvedAtRunTime { get; } = Rule(
        "025", Info, "The ideal is solved at run time", "The basis of '{0}' takes more than {1} steps, so it is left to run time");

    [SuppressMessage("MicrosoftCodeAnalysisReleaseTracking", "RS2008", Justification = "A test pins every id and its severity.")]
    private static DiagnosticDescriptor Rule(
        string number, DiagnosticSeverity severity, string title, string message = "{0}", bool enabled = true) =>
            new("KRN" + number, title, message, "Kronecker", severity, enabled, helpLinkUri: $"{Manual}#krn{number}");
}
