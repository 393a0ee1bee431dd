namespace Kronecker;

// These are explicit, as a new inherited member could clash with one of a user's class.

public abstract partial class Polynomial<TSelf> : IFormattable
{
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        Printer.Format(Value, Ring.Symbols, format);
}

public abstract partial class PolynomialVector<TSelf, T> : IFormattable
{
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        Printer.Format(Values, Ring.Symbols, format);
}

public sealed partial class Term : IFormattable
{
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        Printer.Format(_value.Value, _value.Ring.Symbols, format);
}
