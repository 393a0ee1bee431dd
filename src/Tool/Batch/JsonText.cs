using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>JSON as people write it, with comments and trailing commas, and as they like to read it.</summary>
internal static partial class JsonText
{
    public static JsonDocumentOptions Lenient { get; } = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    public static JsonSerializerOptions Readable { get; } =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Empties the lines that start with '#'. A JSON string cannot span lines, so none is touched.</summary>
    public static string WithoutHashLines(string text) => HashLine().Replace(text, "");

    /// <summary>What is wrong, without the place that the message ends with, which counts from 0.</summary>
    public static string Reason(JsonException fault) => Place().Replace(fault.Message, "");

    [GeneratedRegex(@"^[ \t]*#.*", RegexOptions.Multiline)]
    private static partial Regex HashLine();

    [GeneratedRegex(@"\s*LineNumber: .*$")]
    private static partial Regex Place();
}
