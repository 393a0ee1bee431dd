using System.Text;

namespace BatchSolver;

/// <summary>Reads lines of UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends.</summary>
internal static class Lines
{
    private const char ByteOrderMark = '\uFEFF';
    private const char ControlZ = '\u001A';

    public static IEnumerable<string> Read(Stream input)
    {
        using MemoryStream bytes = new();
        input.CopyTo(bytes);
        bytes.Position = 0;

        // JSON starts with an ASCII character, so a zero byte shows UTF-16 even with no mark.
        Encoding encoding = bytes.GetBuffer().AsSpan(0, (int)bytes.Length) switch
        {
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] => Encoding.Unicode,
            _ => Encoding.UTF8,
        };
        using StreamReader reader = new(bytes, encoding, detectEncodingFromByteOrderMarks: true);
        while (reader.ReadLine() is { } line)
        {
            // Joined files have marks in the middle, and some editors end a file with Ctrl-Z.
            yield return line.Trim(ByteOrderMark, ControlZ);
        }
    }
}
