namespace Kronecker.Tool;

/// <summary>A file that is written whole, or is left as it was.</summary>
internal sealed class OutputFile
{
    private readonly string _path;

    private OutputFile(string name, string path)
    {
        Name = name;
        _path = path;
    }

    public string Name { get; }

    /// <summary>Checks the place before the work starts, so that a slip does not waste it.</summary>
    public static OutputFile? At(string? name, params IEnumerable<string> inputs)
    {
        if (name is null)
        {
            return null;
        }

        if (name.Length == 0 || Directory.Exists(name))
        {
            throw new FormatException($"Cannot write '{name}': it is not the name of a file.");
        }

        string path = Resolve(name);
        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new FormatException($"Cannot write '{name}': its folder does not exist.");
        }

        if (inputs.Where(File.Exists).Select(Resolve).Contains(path))
        {
            throw new FormatException($"Cannot write '{name}': it is the input.");
        }

        return new OutputFile(name, path);
    }

    public void Write(string text)
    {
        if (IsDevice(_path))
        {
            File.WriteAllText(_path, text);
            return;
        }

        string draft = $"{_path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            File.WriteAllText(draft, text);
            File.Move(draft, _path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>A device, such as standard output, must be written to and not replaced.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    private static string Resolve(string name)
    {
        string path = Path.GetFullPath(name);
        bool mayBeLink = !IsDevice(path) && File.Exists(path);
        return mayBeLink ? File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path : path;
    }
}
