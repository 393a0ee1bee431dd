namespace Kronecker.Tool;

/// <summary>The input may be well formed, but passes one of the tool's own limits.</summary>
internal sealed class TooLargeException(string message) : Exception(message);
