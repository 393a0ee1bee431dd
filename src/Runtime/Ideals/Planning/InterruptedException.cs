namespace Kronecker.Planning;

/// <summary>Stops the strategy that one part of a budget pays for. The race that throws it also catches it.</summary>
internal sealed class InterruptedException(Budget part) : Exception("A strategy's turn has ended.")
{
    public Budget Part => part;
}
