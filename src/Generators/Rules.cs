using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Generators;

/// <summary>
/// The diagnostics on declarations, which the generator shares with the analyzers. Each description is the cure.
/// </summary>
internal static class Rules
{
    public const string Category = "Kronecker";

    public static readonly DiagnosticDescriptor UnknownCoefficients = new(
        "KRN001", "The coefficient ring is not understood", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Name a ring such as Z, Q, GF(7), Z/2^32, Z_(5) or Q[i]/(i^2 + 1).",
        HelpLink.To("KRN001"));

    public static readonly DiagnosticDescriptor BadVariable = new(
        "KRN002", "A variable is repeated, is no identifier, or clashes with a member", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Give each variable a name that is new to the class and valid in C#, or use PolynomialRing.Create.",
        HelpLink.To("KRN002"));

    public static readonly DiagnosticDescriptor CannotExtend = new(
        "KRN003", "The declaration cannot be extended", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Declare a plain partial class inside partial types, and make an [Ideal] member static and partial.",
        HelpLink.To("KRN003"));

    public static readonly DiagnosticDescriptor BadModule = new(
        "KRN004", "A module's ring or rank is invalid", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Give a [PolynomialRing] class that is as visible as the module, and a rank from 1 to 256.",
        HelpLink.To("KRN004"));

    public static readonly DiagnosticDescriptor BadConfiguration = new(
        "KRN005", "A configuration value is invalid", "{0}",
        Category, Warning, isEnabledByDefault: true,
        "Give a whole number that is not negative. Any other value is ignored.",
        HelpLink.To("KRN005"),
        WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor BadQuotient = new(
        "KRN006", "A quotient's ring or relations are invalid", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Give a [PolynomialRing] class that is as visible as the quotient, and at least one relation.",
        HelpLink.To("KRN006"));

    public static DiagnosticDescriptor Of(FaultKind kind) => kind switch
    {
        FaultKind.Coefficients => UnknownCoefficients,
        FaultKind.Variable => BadVariable,
        FaultKind.Module => BadModule,
        FaultKind.Quotient => BadQuotient,
        FaultKind.Configuration => BadConfiguration,
        _ => CannotExtend,
    };
}
