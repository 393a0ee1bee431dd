using Kronecker.Polynomials;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A class marked as a ring, read once for the generator and the analyzers alike.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Ring">The ring; null if the arguments name none.</param>
/// <param name="Faults">
/// Why the class gets no code. Empty with no ring where the compiler reports the arguments itself.
/// </param>
internal sealed record RingDeclaration(AttributeData Attribute, PolynomialRing? Ring, IReadOnlyList<Fault> Faults)
{
    public const int MaxVariables = 256;

    private static readonly string TooManyVariables =
        $"A typed ring has at most {MaxVariables} variables. Use PolynomialRing.Create for more.";

    // A name may take a primality test or a maximal order to read, and is read at every keystroke.
    private static readonly BoundedCache<string, CoefficientRing> Known = new(capacity: 256);

    private static readonly string[] GeneratedMembers =
    [
        "Zero", "One", "Gamma", "UntypedRing", "From", "Parse", "TryParse", "ParseList", "Ideal", "Monomial",
        "Evaluate", "Substitute", "Wrap", "__Ring",
    ];

    private static readonly string[] InheritedMembers =
    [
        "Ring", "IsZero", "Degree", "Terms", "DegreeIn", "Derivative", "Pow", "ToUntyped",
        "Equals", "GetHashCode", "GetType", "ToString", "ReferenceEquals", "MemberwiseClone", "Finalize",
    ];

    /// <summary>Whether the class gets its code. A bad setting is only ignored.</summary>
    public bool IsUsable => Ring is not null && !Faults.Any(fault => fault.IsError);

    /// <summary>The declaration, or null if the type is not marked.</summary>
    public static RingDeclaration? Read(
        INamedTypeSymbol type, AnalyzerConfigOptionsProvider? settings = null, CancellationToken cancellation = default)
    {
        if (type.FindAttribute(nameof(PolynomialRingAttribute)) is not { } attribute)
        {
            return null;
        }

        List<Fault> faults = [.. Extensibility.OfClass(type, GeneratedMembers)];
        AttributeArguments arguments = new(attribute, type, settings);
        object?[] texts = arguments.Positional();
        if (texts is not [string or null, string or null])
        {
            return new RingDeclaration(attribute, null, faults);
        }

        CoefficientRing? coefficients = ReadCoefficients(texts[0] as string, faults, cancellation);
        Symbols? symbols = ReadVariables(texts[1] as string, coefficients?.Order?.RootName, type, faults);
        MonomialOrder order = ReadOrder(arguments, faults);
        int? gamma = ReadGamma(arguments, faults);
        if (coefficients is null || symbols is null)
        {
            return new RingDeclaration(attribute, null, faults);
        }

        PolynomialRing ring = new(coefficients, symbols, order, gamma);
        return new RingDeclaration(attribute, ring, faults);
    }

    private static MonomialOrder ReadOrder(AttributeArguments arguments, List<Fault> faults)
    {
        const string Property = nameof(PolynomialRingAttribute.Order);
        MonomialOrder order = (MonomialOrder?)arguments.Named(Property) ?? MonomialOrder.Grevlex;
        if (order is MonomialOrder.Grevlex or MonomialOrder.Lex)
        {
            return order;
        }

        faults.Add(new Fault(FaultKind.Configuration, "Order must be Grevlex or Lex.", Property));
        return MonomialOrder.Grevlex;
    }

    private static int? ReadGamma(AttributeArguments arguments, List<Fault> faults)
    {
        const string Property = nameof(PolynomialRingAttribute.Gamma);
        int? gamma = arguments.Named(Property);
        if (gamma < 0)
        {
            faults.Add(new Fault(FaultKind.Configuration, "Gamma is a degree, and cannot be negative.", Property));
            return null;
        }

        return gamma;
    }

    private static CoefficientRing? ReadCoefficients(string? text, List<Fault> faults, CancellationToken cancellation)
    {
        string name = text ?? "";
        CoefficientRing Parse()
        {
            return CoefficientRingParser.Parse(name, Allowance.For(name.Length, options: null, cancellation));
        }

        try
        {
            return Known.GetOrAdd(name, Parse);
        }
        catch (ParseException fault)
        {
            faults.Add(new Fault(FaultKind.Coefficients, fault.Reason, "coefficients"));
            return null;
        }
    }

    private static Symbols? ReadVariables(string? text, string? root, INamedTypeSymbol type, List<Fault> faults)
    {
        string? complaint;
        try
        {
            string[] names = Symbols.Split(text ?? "");
            Symbols symbols = new(names, root);
            complaint = text is null
                ? "The variables cannot be null. Write \"\" for a ring with none."
                : ComplaintAboutNames(names, root, type);
            if (complaint is null)
            {
                return symbols;
            }
        }
        catch (Exception fault) when (fault is ArgumentException or LimitExceededException)
        {
            complaint = fault is ArgumentException ? fault.Message : TooManyVariables;
        }

        faults.Add(new Fault(FaultKind.Variable, complaint, "variables"));
        return null;
    }

    /// <summary>Why the names cannot all become members of the class; null if they can.</summary>
    private static string? ComplaintAboutNames(string[] names, string? root, INamedTypeSymbol type)
    {
        if (names.Length > MaxVariables)
        {
            return TooManyVariables;
        }

        if (Array.Find(names, name => Symbols.Identifier(name) is null) is { } indexed)
        {
            return $"'{indexed}' cannot be the name of a member. Write it without marks, or use PolynomialRing.Create.";
        }

        IEnumerable<string> members = names.Append(root).OfType<string>();
        string? clash = members.FirstOrDefault(name => Clashes(Symbols.Identifier(name)!, type));
        return clash is null ? null : $"The variable '{clash}' clashes with a name in '{type.Name}'.";
    }

    private static bool Clashes(string name, INamedTypeSymbol type) =>
        name == type.Name
        || GeneratedMembers.Contains(name)
        || InheritedMembers.Contains(name)
        || name.StartsWith("get_", StringComparison.Ordinal)
        || name.StartsWith("op_", StringComparison.Ordinal)
        || type.GetMembers(name).Any(Extensibility.IsWrittenByHand);
}
