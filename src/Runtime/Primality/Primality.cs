namespace Kronecker;

/// <summary>Whether an ideal is prime, with the reason if it is not. Immutable and thread-safe.</summary>
/// <typeparam name="T">The class of the ring's polynomials.</typeparam>
public sealed partial class Primality<T>
    where T : Polynomial<T>
{
    internal Primality(bool isPrime, (T, T)? witness)
    {
        IsPrime = isPrime;
        Witness = witness;
    }

    /// <summary>Whether the ideal is prime.</summary>
    public bool IsPrime { get; }

    /// <summary>
    /// Two polynomials outside the ideal whose product is inside; null for a prime ideal and for the whole ring.
    /// </summary>
    public (T Left, T Right)? Witness { get; }

    /// <summary>The verdict with its reason.</summary>
    public override string ToString()
    {
        if (IsPrime)
        {
            return "prime";
        }

        return Witness is { } pair
            ? $"not prime: it holds ({pair.Left})*({pair.Right}) and neither factor"
            : "not prime: it is the whole ring";
    }
}
