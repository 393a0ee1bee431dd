using System.Text;
using System.Text.Json;

namespace Kronecker.Tool;

/// <summary>The text of one problem and the line that it starts on, or why the file cannot be read there.</summary>
internal sealed record Entry(int Line, string Json, string? Fault = null);

/// <summary>Splits a file into its problems, which follow each other or are the items of an array.</summary>
internal static class ProblemFile
{
    private static readonly JsonReaderOptions Sequence = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
    };

    public static List<Entry> Split(string text)
    {
        text = JsonText.WithoutHashLines(text);
        try
        {
            return Values(text);
        }
        catch (JsonException fault)
        {
            // Where each problem has a line of its own, a broken one need not spoil the others.
            List<Entry> lines = Lines(text);
            bool hasWholeLine = lines.Exists(line => line.Json is ['{', .., '}']);
            int number = (int)(fault.LineNumber ?? 0) + 1;
            return hasWholeLine ? lines : [new Entry(number, "", $"This is not valid JSON. {JsonText.Reason(fault)}")];
        }
    }

    private static List<Entry> Values(string text)
    {
        ReadOnlySpan<byte> bytes = Encoding.UTF8.GetBytes(text);
        Utf8JsonReader reader = new(bytes, Sequence);
        List<Entry> entries = [];
        int line = 1;
        int counted = 0;
        while (reader.Read())
        {
            if (reader is { CurrentDepth: 0, TokenType: JsonTokenType.StartArray or JsonTokenType.EndArray })
            {
                continue;
            }

            int start = (int)reader.TokenStartIndex;
            reader.Skip();
            line += bytes[counted..start].Count((byte)'\n');
            counted = start;
            entries.Add(new Entry(line, Encoding.UTF8.GetString(bytes[start..(int)reader.BytesConsumed])));
        }

        return entries;
    }

    private static List<Entry> Lines(string text)
    {
        List<Entry> entries = [];
        foreach ((int index, string written) in text.Split('\n').Index())
        {
            string line = written.Trim().TrimEnd(',');
            bool isComment = line is ['/', '/', ..] or ['/', '*', .., '*', '/'];
            if (!isComment && line is not ("" or "[" or "]"))
            {
                entries.Add(new Entry(index + 1, line));
            }
        }

        return entries;
    }
}
