namespace Kronecker.Tool;

/// <summary>The bytes of a file or of standard input, and the name that messages give them.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const string StandardInput = "-";

    /// <summary>The longest text that .NET can hold has twice as many characters.</summary>
    private const int MaxBytes = 1 << 29;

    public string Text => SavedText.Decode(Bytes);

    public static InputFile Read(string path, Terminal terminal)
    {
        if (path == StandardInput)
        {
            return Read("standard input", terminal.Input);
        }

        if (!File.Exists(path))
        {
            bool isFolder = Directory.Exists(path);
            throw new FormatException(isFolder ? $"'{path}' is a folder." : $"There is no file '{path}'.");
        }

        using FileStream stream = File.OpenRead(path);
        return Read(path, stream);
    }

    private static InputFile Read(string name, Stream stream)
    {
        using MemoryStream bytes = new();
        byte[] buffer = new byte[1 << 16];
        for (int count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            if (bytes.Length + count > MaxBytes)
            {
                throw new TooLargeException($"{name}: It has more than {MaxBytes >> 20} MB.");
            }

            bytes.Write(buffer, 0, count);
        }

        return new InputFile(name, bytes.ToArray());
    }
}
