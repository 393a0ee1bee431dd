using Kronecker.Polynomials;

namespace Kronecker.Generators;

/// <summary>Finds the extra members that would neither clash with nor hide anything of the user's.</summary>
internal static class FreeNames
{
    private static readonly Extras[] All = [Extras.Variables, Extras.LeadingTerm, Extras.EvaluateAs, Extras.From];

    public static Extras In(INamedTypeSymbol type, PolynomialRing ring, Compilation compilation)
    {
        Extras free = Extras.None;
        foreach (Extras extra in All)
        {
            string name = extra.ToString();
            if (!IsTaken(name, type, ring.Symbols) && !IsBorrowed(name, type, compilation))
            {
                free |= extra;
            }
        }

        return free;
    }

    private static bool IsTaken(string name, INamedTypeSymbol type, Symbols variables) =>
        name == type.Name
        || variables.TryFind(name, out _)
        || !type.GetMembers(name).IsEmpty
        || !type.GetMembers($"get_{name}").IsEmpty;

    /// <summary>Whether the user's part of the class means something outside it by the name.</summary>
    private static bool IsBorrowed(string name, INamedTypeSymbol type, Compilation compilation) =>
        type.DeclaringSyntaxReferences
            .SelectMany(part => part.GetSyntax().DescendantNodes().OfType<SimpleNameSyntax>())
            .Any(use => use.Identifier.ValueText == name && !IsQualified(use) && MeansOuter(use, compilation));

    private static bool IsQualified(SimpleNameSyntax use) => use.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == use,
        QualifiedNameSyntax qualified => qualified.Right == use,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax initializer } assignment =>
            assignment.Left == use && initializer.IsKind(SyntaxKind.ObjectInitializerExpression),
        MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax => true,
        _ => false,
    };

    private static bool MeansOuter(SimpleNameSyntax use, Compilation compilation)
    {
        // A call whose arguments are still to be generated has only candidates.
        SymbolInfo found = compilation.GetSemanticModel(use.SyntaxTree).GetSymbolInfo(use);
        ISymbol? meant = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
        return meant is not (null or ILocalSymbol or IParameterSymbol);
    }
}
