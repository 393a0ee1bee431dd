namespace Kronecker.Polynomials;

/// <summary>What may be a name in a text, or several side by side.</summary>
/// <param name="Word">Its letters and plain digits.</param>
/// <param name="Subscript">The digits that follow in small type or in <c>_{ }</c>, as plain ones.</param>
/// <param name="Marks">The primes and indices that follow those, without blanks.</param>
/// <param name="Token">Its place in the text.</param>
internal readonly record struct WrittenName(string Word, string Subscript, string Marks, Token Token)
{
    /// <summary>The names that it could stand for: <c>x₁</c> is <c>x1</c> or <c>x_1</c>.</summary>
    public string[] Spellings => Subscript.Length == 0
        ? [Word + Marks]
        : [Word + Subscript + Marks, $"{Word}_{Subscript}{Marks}"];

    /// <summary>Finds the variable that is declared with just this spelling, which beats every other reading.</summary>
    public bool IsDeclared(Symbols symbols, out int index)
    {
        if (Subscript.Length == 0)
        {
            return symbols.TryFind(Word + Marks, out index);
        }

        return symbols.TryFind(Word + Subscript + Marks, out index) && symbols[index].Any(NameSyntax.IsSubscript);
    }

    public bool CanBeRead(Symbols symbols) => IsDeclared(symbols, out _) || Words.CanRead(symbols, Spellings);
}
