using System.Globalization;
using System.Text;

namespace Kronecker.Tool;

/// <summary>Reads the lines and the packed numbers of an AIGER file, and knows the place of the last one.</summary>
internal sealed class AigerCursor(string name, byte[] bytes)
{
    private int _at;
    private int _start;

    // Packed numbers hold line feeds that end no line.
    private bool _countsBytes;

    public int Line { get; private set; }

    public string Place => _countsBytes ? $"{name}, byte {_start}" : PlaceOf(Math.Max(Line, 1));

    public FormatException Error(string reason) => new($"{Place}: {reason}");

    public FormatException ErrorOn(int line, string reason) => new($"{PlaceOf(line)}: {reason}");

    /// <summary>The next line that is not blank; null at the end.</summary>
    public string? NextLine()
    {
        while (_at < bytes.Length)
        {
            int length = bytes.AsSpan(_at).IndexOf((byte)'\n');
            length = length < 0 ? bytes.Length - _at : length;
            string line = Encoding.UTF8.GetString(bytes, _at, length).Trim();
            _start = _at;
            _at += length + 1;
            Line++;
            if (line.Length > 0)
            {
                return line;
            }
        }

        return null;
    }

    /// <summary>A line of so many literals, none above the largest.</summary>
    public int[] Literals(int count, int largest, string meaning)
    {
        string line = NextLine() ?? throw Error($"The file ends here, before {meaning}.");
        int[] literals = Numbers(line, meaning);
        if (literals.Length != count)
        {
            throw Error($"Expected {Phrases.Count(count, "number")} for {meaning}, not {Phrases.Quote(line)}.");
        }

        if (literals.Max() > largest)
        {
            throw Error($"Literal {literals.Max()} is above {largest}, the largest that the header allows.");
        }

        return literals;
    }

    public int[] Numbers(string text, string meaning)
    {
        int Read(string word) => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Error($"Expected a whole number below 2^31 for {meaning}, not {Phrases.Quote(word)}.");

        return Array.ConvertAll(text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Read);
    }

    /// <summary>A number of seven bits to the byte, lowest first.</summary>
    public long Packed(string meaning)
    {
        const int MaxShift = 28;
        _countsBytes = true;
        _start = Math.Min(_at, bytes.Length);
        long number = 0;
        for (int shift = 0; shift <= MaxShift; shift += 7)
        {
            byte part = _at < bytes.Length ? bytes[_at++] : throw Error($"The file ends here, in {meaning}.");
            number |= (long)(part & 0x7F) << shift;
            if (part < 0x80)
            {
                return number;
            }
        }

        throw Error($"A number in {meaning} is too long.");
    }

    private string PlaceOf(int line) => $"{name}, line {line}";
}
