namespace Kronecker.Generators;

/// <summary>All that the code of a free module depends on.</summary>
internal sealed record ModuleModel(TypeModel Type, string Ring, string RingName, int Rank);
