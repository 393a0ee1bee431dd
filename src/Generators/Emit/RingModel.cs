namespace Kronecker.Generators;

/// <summary>From where a class can be named.</summary>
internal enum Reach
{
    Limited,
    Assembly,
    Public,
}

/// <summary>All that the code of a ring depends on. The ring compares by value.</summary>
internal sealed record RingModel(TypeModel Type, PolynomialRing Ring, int? Gamma, Reach Reach)
{
    public Extras Extras { get; private init; }

    /// <summary>Whether the target's build of the runtime has generic math, and the language can use it.</summary>
    public bool HasGenericRuntime { get; private init; }

    public string Coefficients => Ring.Coefficients.ShortName;

    public string Variables => string.Join(",", Ring.Variables);

    /// <summary>The ring for documentation.</summary>
    public string Display => SourceWriter.Xml(Ring.ToString());

    public static RingModel Of(PolynomialRing ring, INamedTypeSymbol type, Compilation compilation) =>
        new(TypeModel.Of(type, compilation), ring, ring.Gamma, ReachOf(type))
        {
            Extras = FreeNames.In(type, ring, compilation),
            HasGenericRuntime = ((CSharpCompilation)compilation).LanguageVersion >= LanguageVersion.CSharp11
                && compilation.GetTypeByMetadataName("Kronecker.IPolynomial`1") is not null
                && compilation.GetTypeByMetadataName("System.Numerics.INumberBase`1") is not null,
        };

    private static Reach ReachOf(INamedTypeSymbol? type)
    {
        if (type is null)
        {
            return Reach.Public;
        }

        Reach outer = ReachOf(type.ContainingType);
        if (type.Arity > 0 || outer == Reach.Limited)
        {
            return Reach.Limited;
        }

        return type.DeclaredAccessibility switch
        {
            Accessibility.Public => outer,
            Accessibility.Internal => Reach.Assembly,
            _ => Reach.Limited,
        };
    }
}
