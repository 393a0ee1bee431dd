using static Microsoft.CodeAnalysis.DiagnosticSeverity;

namespace Kronecker.Analyzers;

/// <summary>The diagnostics other than <see cref="Rules"/>. An id, once released, keeps its meaning.</summary>
internal static class Descriptors
{
    private const string Category = Rules.Category;

    public static readonly DiagnosticDescriptor ZeroRing = new(
        "KRN007", "A quotient is the zero ring", "The relations of '{0}' imply 1 = 0, so its values are all 0",
        Category, Warning, isEnabledByDefault: true,
        "Remove or correct a relation, as together they contradict each other.",
        HelpLink.To("KRN007"));

    public static readonly DiagnosticDescriptor BadLiteral = new(
        "KRN010", "A literal does not parse", "{0}",
        Category, Error, isEnabledByDefault: true,
        "Correct the text at the marked character. As it stands, it would throw at run time.",
        HelpLink.To("KRN010"));

    public static readonly DiagnosticDescriptor CaretIsNoPower = new(
        "KRN011", "^ is not a power", "In C#, ^ is exclusive or and binds below +, so {0} has none; use Pow",
        Category, Error, isEnabledByDefault: true,
        "Write x.Pow(2) for a power, or put the whole polynomial in a string and call Parse.",
        HelpLink.To("KRN011"));

    public static readonly DiagnosticDescriptor SpoiledCoefficient = new(
        "KRN012", "C# spoils a number", "C# computes '{0}' as {1} before Kronecker gets it; on paper it is {2}",
        Category, Warning, isEnabledByDefault: true,
        "Write the exact value, or compute it with BigInteger or Rational.",
        HelpLink.To("KRN012"));

    public static readonly DiagnosticDescriptor ExceedsGamma = new(
        "KRN020", "The call exceeds γ", "This call needs cofactors of degree {0}; γ is {1} ({2})",
        Category, Warning, isEnabledByDefault: true,
        "Raise Gamma on the call or the ring, or kronecker.gamma, to the degree that is needed.",
        HelpLink.To("KRN020"));

    public static readonly DiagnosticDescriptor MayExceedGamma = new(
        "KRN021", "The call may exceed γ", "This call could not be shown to stay within γ = {0}: {1}",
        Category, Warning, isEnabledByDefault: true,
        "Raise kronecker.max_steps in .editorconfig, so that the analyzer can finish, or raise γ.",
        HelpLink.To("KRN021"));

    public static readonly DiagnosticDescriptor ConstantVerdict = new(
        "KRN022", "The verdict is constant", "{0}",
        Category, Info, isEnabledByDefault: true,
        "Nothing needs to change, unless the verdict is not the one that you expected.",
        HelpLink.To("KRN022"));

    public static readonly DiagnosticDescriptor RequireFails = new(
        "KRN023", "Require is given a non-member", "This call always throws, as the target is not a member{0}",
        Category, Error, isEnabledByDefault: true,
        "Correct the target or the generators, or call Membership, which does not throw.",
        HelpLink.To("KRN023"));

    public static readonly DiagnosticDescriptor GammaNotChecked = new(
        "KRN024", "γ is not checked", "The operands of this call cannot be evaluated, so γ is not checked",
        Category, Info, isEnabledByDefault: false,
        "Make the operands constant, or read ExceedsGamma on the answer at run time.",
        HelpLink.To("KRN024"));

    public static readonly DiagnosticDescriptor SolvedAtRunTime = new(
        "KRN025", "The ideal is solved at run time",
        "The basis of '{0}' takes more than {1} steps, so it is left to run time",
        Category, Info, isEnabledByDefault: true,
        "Raise kronecker.max_steps to have the build compute it. The answers are the same.",
        HelpLink.To("KRN025"));

    public static readonly DiagnosticDescriptor NotProved = new(
        "KRN030", "An assertion is not proved", "The assertion could not be proved: {0}",
        Category, Warning, isEnabledByDefault: true,
        "State what it rests on: a Proof.Assume, an invariant at the top of a loop, or a member's value in a local.",
        HelpLink.To("KRN030"));

    public static readonly DiagnosticDescriptor Refuted = new(
        "KRN031", "An assertion is false", "The assertion fails for {0}",
        Category, Warning, isEnabledByDefault: true,
        "Mend the code or the claim, or rule those arguments out with Proof.Assume.",
        HelpLink.To("KRN031"));

    public static readonly DiagnosticDescriptor Proved = new(
        "KRN032", "An assertion is proved", "The assertion is proved",
        Category, Info, isEnabledByDefault: true,
        "Nothing needs to change: it holds on every run that reaches it.",
        HelpLink.To("KRN032"));
}
