using System.Text;
using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>Reads AIGER (Biere, 2007), in ASCII or binary.</summary>
internal static partial class AigerReader
{
    public static Aig Read(InputFile file)
    {
        bool isBinary = file.Bytes.AsSpan().StartsWith("aig"u8);
        AigerCursor cursor = new(file.Name, isBinary ? file.Bytes : Encoding.UTF8.GetBytes(file.Text));
        var header = AigerHeader.Read(cursor);
        if (header.IsBinary && (!isBinary || HasWindowsLineEnd(file.Bytes)))
        {
            throw cursor.Error("This binary file has been saved as text, which changes its gates. Copy it again.");
        }

        Aig circuit = header.IsBinary ? ReadBinary(header, cursor) : new AsciiGraph(header, cursor).Read();
        ReadNames(circuit, cursor);
        return circuit;
    }

    private static bool HasWindowsLineEnd(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf((byte)'\n') is > 0 and var end && bytes[end - 1] == '\r';

    private static Aig ReadBinary(AigerHeader header, AigerCursor cursor)
    {
        int[] outputs = new int[header.Outputs];
        for (int i = 0; i < outputs.Length; i++)
        {
            outputs[i] = cursor.Literals(count: 1, header.MaxLiteral, $"output {i}")[0];
        }

        var gates = new Gate[header.Gates];
        for (int i = 0; i < gates.Length; i++)
        {
            string meaning = $"gate {i}";
            int own = 2 * (1 + header.Inputs + i);
            long left = own - cursor.Packed(meaning);
            long right = left - cursor.Packed(meaning);
            if (left == own || right < 0)
            {
                throw cursor.Error($"Gate {i} reads itself, or a literal below 0.");
            }

            gates[i] = new Gate((int)left, (int)right);
        }

        return new Aig(header.Inputs, gates, outputs);
    }

    /// <summary>After the gates come names, and then perhaps a line "c" and any text.</summary>
    private static void ReadNames(Aig circuit, AigerCursor cursor)
    {
        while (cursor.NextLine() is { } line && !Comment().IsMatch(line))
        {
            Match symbol = Symbol().Match(line);
            if (!symbol.Success)
            {
                throw cursor.Error($"Expected a name or 'c' after the header's gates, not {Phrases.Quote(line)}.");
            }

            string?[] names = line[0] == 'i' ? circuit.InputNames : circuit.OutputNames;
            int index = cursor.Numbers(symbol.Groups["index"].Value, "a name's place")[0];
            if (index >= names.Length)
            {
                throw cursor.Error($"There is no {(line[0] == 'i' ? "input" : "output")} {index} to name.");
            }

            names[index] = symbol.Groups["name"].Value;
        }
    }

    // ABC writes its own binary data straight after the letter.
    [GeneratedRegex(@"^c(?![0-9])")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^[io](?<index>[0-9]+)\s+(?<name>.+)$")]
    private static partial Regex Symbol();
}
