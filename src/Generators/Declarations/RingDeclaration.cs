using Kronecker.Polynomials;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Kronecker.Generators;

/// <summary>A class marked as a ring, read once for the generator and the analyzers alike.</summary>
/// <param name="Attribute">The attribute.</param>
/// <param name="Ring">The ring; null if the arguments name none.</param>
/// <param name="Faults">Why the class gets no code. Empty with no ring where the compiler reports the arguments itself.</param>
internal sealed record RingDeclaration(AttributeData Attribute, PolynomialRing? Ring, IReadOnlyList<Fault> Faults)
{
    public const int MaxVariables = 256;

    // A name may take a primality test or a maximal order to read, and is read at every keystroke.
    private static readonly BoundedCache<string, CoefficientRing> Known = new(capacity: 256);

    private static readonly string[] GeneratedMembers =
    [
        "Zero", "One", "Gamma", "UntypedRing", "From", "Parse", "TryParse", "ParseList", "Ideal", "Monomial", "Evaluate", "Substitute",
        "Wrap", "__Ring",
    ];

    private static readonly string[] InheritedMembers =
    [
        "Ring", "IsZero", "Degree", "Terms", "DegreeIn", "Derivative", "Pow", "ToUntyped",
        "Equals", "GetHashCode", "GetType", "ToString", "ReferenceEquals", "MemberwiseClone", "Finalize",
    ];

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
        if (arguments.Positional() is not [(string or null) and var coefficients, (string or null) and var variables])
        {
            return new RingDeclaration(attribute, null, faults);
        }

        CoefficientRing? ring = ReadCoefficients(coefficients as string, faults, cancellation);
        Symbols? symbols = ReadVariables(variables as string, ring?.Order?.RootName, type, faults);
        var order = (MonomialOrder)(arguments.Named(nameof(PolynomialRingAttribute.Order)) ?? 0);
        if (order is not (MonomialOrder.Grevlex or MonomialOrder.Lex))
        {
            faults.Add(new Fault(FaultKind.Configuration, "Order must be Grevlex or Lex.", nameof(PolynomialRingAttribute.Order)));
        }

        int? gamma = arguments.Named(nameof(PolynomialRingAttribute.Gamma));
        if (gamma < 0)
        {
            faults.Add(new Fault(
                FaultKind.Configuration, "Gamma is a degree, and cannot be negative.", nameof(PolynomialRingAttribute.Gamma)));
        }

        return new RingDeclaration(
            attribute,
            ring is null || symbols is null
                ? null
                : new PolynomialRing(ring, symbols, order == MonomialOrder.Lex ? order : default, gamma < 0 ? null : gamma),
            faults);
    }

    /// <summary>Whether the class gets its code. A bad setting is only ignored.</summary>
    public bool IsUsable => Ring is not null && !Faults.Any(fault => fault.IsError);

    private static CoefficientRing? ReadCoefficients(string? text, List<Fault> faults, CancellationToken cancellation)
    {
        try
        {
            string name = text ?? "";
            return Known.GetOrAdd(
                name, () => CoefficientRingParser.Parse(name, Allowance.For(name.Length, options: null, cancellation)));
        }
        catch (ParseException fault)
        {
            faults.Add(new Fault(FaultKind.Coefficients, fault.Reason, "coefficients"));
            return null;
        }
    }

    private static Symbols? ReadVariables(string? text, string? root, INamedTypeSymbol type, List<Fault> faults)
    {
        string[] names = Symbols.Split(text ?? "");
        string? complaint = text is null ? "The variables cannot be null. Write \"\" for a ring with none."
            : names.Length > MaxVariables ? $"A typed ring has at most {MaxVariables} variables. Use PolynomialRing.Create for more."
            : names.Append(root).FirstOrDefault(name => name is not null && Clashes(name, type)) is { } clash
                ? $"The variable '{clash}' clashes with a name in '{type.Name}'."
            : null;
        try
        {
            if (complaint is null)
            {
                return new Symbols(names, root);
            }
        }
        catch (ArgumentException fault)
        {
            complaint = fault.Message;
        }

        faults.Add(new Fault(FaultKind.Variable, complaint, "variables"));
        return null;
    }

    private static bool Clashes(string name, INamedTypeSymbol type) =>
        name == type.Name
        || GeneratedMembers.Contains(name)
        || InheritedMembers.Contains(name)
        || name.StartsWith("get_", StringComparison.Ordinal)
        || name.StartsWith("op_", StringComparison.Ordinal)
        || type.GetMembers(name).Any(Extensibility.IsWrittenByHand);
}
