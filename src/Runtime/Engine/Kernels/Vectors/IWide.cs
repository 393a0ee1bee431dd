namespace Kronecker.Engine;

/// <summary>
/// A vector of 64-bit lanes, so that each inner loop is written once for every width. There are no static members, as
/// netstandard2.0 has none in interfaces: those that make a vector ignore their receiver.
/// </summary>
internal interface IWide<T>
    where T : struct, IWide<T>
{
    int Count { get; }

    bool IsZero { get; }

    T Load(ref long source, nint offset);

    /// <summary>A 32-bit number into each lane.</summary>
    T Widen(ref int source, nint offset);

    /// <summary>A factor for <see cref="Times"/> in every lane. The high halves may hold anything.</summary>
    T Factor(int value);

    T Fill(long value);

    void Store(ref long target, nint offset);

    T Plus(T other);

    T Minus(T other);

    /// <summary>The products of the low halves, with their signs.</summary>
    T Times(T other);

    /// <summary>Adds the modulus to each lane that is negative.</summary>
    T Raised(T modulus);

    T DigitUp();

    /// <summary>Divided by the base of <see cref="Digits"/>, rounding down.</summary>
    T DigitDown();
}
