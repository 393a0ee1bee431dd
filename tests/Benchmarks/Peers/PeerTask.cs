namespace Kronecker.Benchmarks;

/// <summary>A task in a peer's own language: what is done once, and what is timed.</summary>
internal sealed record PeerTask(string Setup, string Work);
