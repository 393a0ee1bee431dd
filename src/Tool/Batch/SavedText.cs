using System.Text;

namespace Kronecker.Tool;

/// <summary>Decodes text as editors save it: UTF-8, UTF-16 or UTF-32, with any line ends.</summary>
internal static class SavedText
{
    /// <summary>Stands in the place of bytes that are not valid.</summary>
    public const char Unreadable = '\uFFFD';

    public const string NotUnicode = "This is not UTF-8 or UTF-16. Save the file as UTF-8.";

    private const char ByteOrderMark = '\uFEFF';
    private const char ControlZ = '\u001A';

    /// <summary>The text, in which every line ends with a line feed alone.</summary>
    public static string Decode(byte[] bytes)
    {
        using MemoryStream stream = new(bytes);
        using StreamReader reader = new(stream, Unmarked(bytes), detectEncodingFromByteOrderMarks: true);
        StringBuilder text = new();
        while (reader.ReadLine() is { } line)
        {
            // Joined files have marks in the middle, and some editors end a file with Ctrl-Z.
            text.Append(line.AsSpan().Trim([ByteOrderMark, ControlZ]));
            text.Append('\n');
        }

        return text.ToString();
    }

    /// <summary>Our files are mostly ASCII, so the side on which zero bytes lie shows UTF-16 with no mark.</summary>
    private static Encoding Unmarked(ReadOnlySpan<byte> bytes)
    {
        const int Sample = 64;
        int zero = bytes[..Math.Min(bytes.Length, Sample)].IndexOf((byte)0);
        if (zero < 0)
        {
            return Encoding.UTF8;
        }

        return zero % 2 == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
    }
}
