using System.Globalization;

namespace Kronecker.Tests;

/// <summary>The formatter reads <c>max_line_length</c> but does not hold it, so this does.</summary>
public class LineWidthTests
{
    [Theory]
    [InlineData("src")]
    [InlineData("samples")]
    [InlineData("tests")]
    public void No_line_is_wider_than_the_editor_settings_allow(string folder)
    {
        string setting = File.ReadLines(Repository.PathOf(".editorconfig"))
            .Single(line => line.StartsWith("max_line_length", StringComparison.Ordinal));
        int width = int.Parse(setting.Split('=')[1], CultureInfo.InvariantCulture);

        // A snapshot is the generator's output.
        string[] files = [.. Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.EndsWith(".verified.cs", StringComparison.Ordinal))];

        Assert.NotEmpty(files);
        Assert.Empty(
            from path in files
            from line in File.ReadLines(path).Index()
            where line.Item.Length > width
            select $"{path}({line.Index + 1})");
    }
}
