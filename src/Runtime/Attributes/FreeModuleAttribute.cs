namespace Kronecker;

/// <summary>
/// Makes a partial class the type of the vectors of one rank over a typed ring, with their spans and linear maps.
/// </summary>
/// <param name="ring">A class marked <see cref="PolynomialRingAttribute"/>, in this assembly or another.</param>
/// <param name="rank">The number of components, from 1 to 256.</param>
/// <example><c>[FreeModule(typeof(Zxyz), 3)] partial class Triple;</c></example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class FreeModuleAttribute(Type ring, int rank) : Attribute
{
    /// <summary>The class of the components.</summary>
    public Type Ring { get; } = ring;

    /// <summary>The number of components.</summary>
    public int Rank { get; } = rank;
}
