namespace Kronecker.Quotients;

/// <summary>
/// The value of a residue, in the one form that its <see cref="Reducer"/> uses: the normal form, or its coefficients
/// as words, lowest first. Equal by value.
/// </summary>
internal readonly struct ResidueValue : IEquatable<ResidueValue>
{
    private readonly int[]? _words;

    public ResidueValue(PolynomialValue normalForm) => NormalForm = normalForm;

    public ResidueValue(int[] words) => _words = words;

    public PolynomialValue NormalForm { get; }

    public int[] Words => _words!;

    public bool IsZero => _words is null ? NormalForm.IsZero : _words.Length == 0;

    public bool Equals(ResidueValue other) =>
        _words is null ? NormalForm == other.NormalForm : _words.AsSpan().SequenceEqual(other._words);

    public override bool Equals(object? obj) => obj is ResidueValue other && Equals(other);

    public override int GetHashCode() =>
        _words?.Aggregate(0, (hash, word) => hash * 31 + word) ?? NormalForm.GetHashCode();
}
