namespace Kronecker;

/// <summary>
/// Asks the analyzers to prove each <c>Debug.Assert</c> in a method, or in every member of a type. One that is proved
/// gets KRN032, one that fails KRN031, and any other KRN030.
/// </summary>
[AttributeUsage(
    AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Class
        | AttributeTargets.Struct | AttributeTargets.Interface,
    Inherited = false)]
public sealed class ProveAttribute : Attribute;
