using System.Globalization;

namespace Kronecker.Polynomials;

/// <summary>A range of names such as <c>x1..x20</c> or <c>a..e</c>, whose ends differ in a number or letter.</summary>
internal sealed class NameRange
{
    public const string Dots = "..";

    /// <summary>Every name is about as long as the ends, so this bounds the memory that a range takes.</summary>
    private const int MaxEndLength = 256;

    private static readonly string[] Alphabets =
    [
        "abcdefghijklmnopqrstuvwxyz",
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        "αβγδεζηθικλμνξοπρστυφχψω",
        "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
    ];

    private readonly string _text;
    private readonly int _namesBefore;

    private NameRange(string text, int namesBefore)
    {
        _text = text;
        _namesBefore = namesBefore;
    }

    public static bool IsRange(string item) => item.AsSpan().IndexOf(Dots.AsSpan()) >= 0;

    /// <summary>The names of a range that follows so many others in its list.</summary>
    public static IEnumerable<string> Expand(string text, int namesBefore) => new NameRange(text, namesBefore).Names();

    private static bool IsNumber(string text) => text.Length > 0 && text.All(NameSyntax.IsDigit);

    /// <summary>The width that a number's leading zero asks for; 0 if it has none.</summary>
    private static int PaddedWidth(string number) => number.Length > 1 && number[0] == '0' ? number.Length : 0;

    /// <summary>A name's numbers, each in one piece, and its other characters one by one.</summary>
    private static List<string> Pieces(string key)
    {
        List<string> pieces = [];
        foreach (char c in key)
        {
            if (NameSyntax.IsDigit(c) && pieces.Count > 0 && IsNumber(pieces[^1]))
            {
                pieces[^1] += c;
            }
            else
            {
                pieces.Add(c.ToString());
            }
        }

        return pieces;
    }

    private static string Lowered(string digits) => string.Concat(digits.Select(c => NameSyntax.Subscripts[c - '0']));

    private IEnumerable<string> Names()
    {
        (string first, string last) = Ends();
        List<string> from = Pieces(NameSyntax.Key(first));
        List<string> to = Pieces(NameSyntax.Key(last));
        if (from.SequenceEqual(to))
        {
            return [first];
        }

        bool isShort = IsNumber(to[0]);
        int place = isShort ? LastNumber(from) : OnlyDifference(from, to);
        int start = from.Take(place).Sum(piece => piece.Length);
        string prefix = first[..start];
        string suffix = first[(start + from[place].Length)..];
        string goal = isShort ? to[0] : to[place];
        if (!IsNumber(from[place]) || !IsNumber(goal))
        {
            return Letters(from[place][0], goal[0]).Select(letter => prefix + letter + suffix);
        }

        bool isLowered = NameSyntax.IsSubscript(first[start]);
        return Numbers(from[place], goal, isShort)
            .Select(number => prefix + (isLowered ? Lowered(number) : number) + suffix);
    }

    private (string First, string Last) Ends()
    {
        string[] ends = _text.Split([Dots], StringSplitOptions.None);
        if (ends is not [{ Length: > 0 } first, [not '.', ..] last])
        {
            throw Fault("it needs two ends, with two dots between them");
        }

        if (Math.Max(first.Length, last.Length) > MaxEndLength)
        {
            throw Fault($"an end has more than {MaxEndLength} characters");
        }

        if (!NameSyntax.IsName(first))
        {
            throw Fault($"'{first}' is not a variable name");
        }

        if (!NameSyntax.IsName(last) && !IsNumber(NameSyntax.Key(last)))
        {
            throw Fault($"'{last}' is neither a variable name nor a number");
        }

        return (first, last);
    }

    private int LastNumber(List<string> pieces)
    {
        int place = pieces.FindLastIndex(IsNumber);
        return place >= 0 ? place : throw Fault("its first name has no number to count from");
    }

    private int OnlyDifference(List<string> from, List<string> to)
    {
        if (from.Count == to.Count)
        {
            int[] differences = [.. Enumerable.Range(0, from.Count).Where(place => from[place] != to[place])];
            if (differences is [int only])
            {
                return only;
            }
        }

        throw Fault("its ends must differ in just one number or one letter");
    }

    private IEnumerable<char> Letters(char from, char to)
    {
        foreach (string alphabet in Alphabets)
        {
            int start = alphabet.IndexOf(from);
            int end = alphabet.IndexOf(to);
            if (start >= 0 && end >= 0)
            {
                return Count(start, end).Select(place => alphabet[(int)place]);
            }
        }

        throw Fault($"'{from}' and '{to}' are not letters of one alphabet and case");
    }

    private IEnumerable<string> Numbers(string from, string to, bool isShort)
    {
        int width = Math.Max(PaddedWidth(from), PaddedWidth(to));
        string Padded(BigInteger number) => number.ToInvariant().PadLeft(width, '0');

        var start = BigInteger.Parse(from, CultureInfo.InvariantCulture);
        var end = BigInteger.Parse(to, CultureInfo.InvariantCulture);
        if (Padded(start) != from || (!isShort && Padded(end) != to))
        {
            throw Fault("its ends are padded with zeros to different widths");
        }

        return Count(start, end).Select(Padded);
    }

    /// <summary>The numbers from one to another, up or down, if the list has room for them.</summary>
    private IEnumerable<BigInteger> Count(BigInteger start, BigInteger end)
    {
        BigInteger count = BigInteger.Abs(end - start) + 1;
        BigInteger total = count + _namesBefore;
        if (total > Symbols.MaxVariables)
        {
            throw Symbols.TooMany(total);
        }

        int step = (end - start).Sign;
        return Enumerable.Range(0, (int)count).Select(steps => start + step * steps);
    }

    private ArgumentException Fault(string cause) =>
        new($"'{Printer.Shorten(_text)}' is not a range such as x1..x20, A[1]..A[5] or a..e: {cause}.");
}
