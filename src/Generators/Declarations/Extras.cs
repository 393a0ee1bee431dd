using Kronecker.Polynomials;

namespace Kronecker.Generators;

/// <summary>Members that a class gets only if their names are free, as programs older than they may use those.</summary>
[Flags]
internal enum Extras
{
    None = 0,
    Variables = 1,
    LeadingTerm = 2,
    EvaluateAs = 4,

    /// <summary>The overload for a term.</summary>
    From = 8,
}

internal static class FreeNames
{
    private static readonly Extras[] All = [Extras.Variables, Extras.LeadingTerm, Extras.EvaluateAs, Extras.From];

    public static Extras In(INamedTypeSymbol type, PolynomialRing ring, Compilation compilation) => All
        .Where(extra => IsFree(extra.ToString(), type, ring.Symbols) && !IsBorrowed(extra.ToString(), type, compilation))
        .Aggregate(Extras.None, (all, extra) => all | extra);

    private static bool IsFree(string name, INamedTypeSymbol type, Symbols variables) =>
        name != type.Name
        && !variables.TryFind(name, out _)
        && type.GetMembers(name).IsEmpty
        && type.GetMembers($"get_{name}").IsEmpty;

    /// <summary>Whether the user's part of the class means something outside it by the name.</summary>
    private static bool IsBorrowed(string name, INamedTypeSymbol type, Compilation compilation)
    {
        bool MeansOuter(SimpleNameSyntax use)
        {
            bool isQualified = use.Parent is MemberAccessExpressionSyntax access && access.Name == use;
            ISymbol? meant = isQualified ? null : compilation.GetSemanticModel(use.SyntaxTree).GetSymbolInfo(use).Symbol;
            return meant is not (null or ILocalSymbol or IParameterSymbol);
        }

        return type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax().DescendantNodes().OfType<SimpleNameSyntax>())
            .Any(use => use.Identifier.ValueText == name && MeansOuter(use));
    }
}
