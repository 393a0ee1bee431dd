using static Kronecker.Generators.Rules;
using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Analyzers;

/// <summary>Every diagnostic. An id, once released, keeps its meaning.</summary>
internal static class Descriptors
{
    public static DiagnosticDescriptor UnknownCoefficients => Rules.UnknownCoefficients;

    public static DiagnosticDescriptor BadVariable => Rules.BadVariable;

    public static DiagnosticDescriptor CannotExtend => Rules.CannotExtend;

    public static DiagnosticDescriptor BadModule => Rules.BadModule;

    public static DiagnosticDescriptor BadConfiguration => Rules.BadConfiguration;

    public static DiagnosticDescriptor BadQuotient => Rules.BadQuotient;

    public static DiagnosticDescriptor ZeroRing { get; } = Rule(
        "007", Warning, "A quotient is the zero ring", "The relations of '{0}' imply 1 = 0, so its values are all 0");

    public static DiagnosticDescriptor BadLiteral { get; } = Rule("010", Error, "A literal does not parse");

    public static DiagnosticDescriptor CaretIsNoPower { get; } = Rule(
        "011", Error, "^ is not a power", "In C#, ^ is exclusive or and binds below +, so {0} has none; use Pow");

    public static DiagnosticDescriptor SpoiledCoefficient { get; } = Rule(
        "012", Warning, "C# spoils a number", "C# computes '{0}' as {1} before Kronecker gets it; on paper it is {2}");

    public static DiagnosticDescriptor ExceedsGamma { get; } = Rule(
        "020", Warning, "The call exceeds γ", "This call needs cofactors of degree {0}; γ is {1} ({2})");

    public static DiagnosticDescriptor MayExceedGamma { get; } = Rule(
        "021", Warning, "The call may exceed γ", "This call could not be shown to stay within γ = {0}: {1}");

    public static DiagnosticDescriptor ConstantVerdict { get; } = Rule("022", Info, "The verdict is constant");

    public static DiagnosticDescriptor RequireFails { get; } = Rule(
        "023", Error, "Require is given a non-member", "This call always throws, as the target is not a member{0}");

    public static DiagnosticDescriptor GammaNotChecked { get; } = Rule(
        "024",
        Info,
        "γ is not checked",
        "The operands of this call cannot be evaluated, so γ is not checked",
        enabled: false);

    public static DiagnosticDescriptor SolvedAtRunTime { get; } = Rule(
        "025",
        Info,
        "The ideal is solved at run time",
        "The basis of '{0}' takes more than {1} steps, so it is left to run time");

    public static DiagnosticDescriptor NotProved { get; } = Rule(
        "030", Warning, "An assertion is not proved", "The assertion could not be proved: {0}");

    public static DiagnosticDescriptor Refuted { get; } = Rule(
        "031", Warning, "An assertion is false", "The assertion fails for {0}");

    public static DiagnosticDescriptor Proved { get; } = Rule(
        "032", Info, "An assertion is proved", "The assertion is proved");
}
