using System.Text.Json;

namespace Kronecker.Tool;

/// <summary>Opens a certificate that an editor or a shell may have saved again.</summary>
internal static class CertificateFile
{
    public static Certificate Read(InputFile file, Call call)
    {
        string text = JsonText.WithoutHashLines(file.Text);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new FormatException($"{file.Name}: It is empty.");
        }

        try
        {
            using var document = JsonDocument.Parse(text, JsonText.Lenient);
            string strict = JsonSerializer.Serialize(document, JsonText.Readable);
            return Certificate.FromJson(strict, call.Options, call.Token);
        }
        catch (JsonException fault)
        {
            string place = fault.LineNumber is { } line ? $"{file.Name}, line {line + 1}" : file.Name;
            throw new FormatException($"{place}: This is not valid JSON. {JsonText.Reason(fault)}", fault);
        }
        catch (FormatException fault)
        {
            bool isUnreadable = text.Contains(SavedText.Unreadable, StringComparison.Ordinal);
            string reason = isUnreadable ? SavedText.NotUnicode : fault.Message;
            throw new FormatException($"{file.Name}: {reason}", fault);
        }
    }
}
