namespace Kronecker.Benchmarks;

/// <summary>Another algebra system.</summary>
internal interface IPeer
{
    string Name { get; }

    /// <summary>The peer's input for a problem; null if it has nothing for this kind.</summary>
    string? Script(Problem problem);

    Measurement Measure(Problem problem, TimeSpan limit);
}
