namespace Kronecker.Tests;

/// <summary>Tests that measure the heap, or fill it, and so run beside no others.</summary>
[CollectionDefinition(nameof(HeapWatchers), DisableParallelization = true)]
public class HeapWatchers;
