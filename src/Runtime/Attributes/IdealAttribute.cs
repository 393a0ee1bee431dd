namespace Kronecker;

/// <summary>
/// Implements a static partial property or method as a typed ideal whose Gröbner basis is computed at build time and
/// embedded, so that verdicts and normal forms only reduce.
/// </summary>
/// <param name="generators">The generators, as <c>Parse</c> reads them.</param>
/// <example><c>[Ideal("x^2 - y", "x*y - 1")] static partial Ideal&lt;Zxyz&gt; Curve { get; }</c></example>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Method, Inherited = false)]
[CLSCompliant(false)]
public sealed class IdealAttribute(params string[] generators) : Attribute
{
    /// <summary>The generators.</summary>
    public IReadOnlyList<string> Generators { get; } = generators;
}
