using System.Text;

namespace Kronecker.Exports;

/// <summary>
/// Writes an identity in another system's language. A writer's own names have several letters or a '_', so no
/// variable's can clash.
/// </summary>
internal abstract class ProofWriter(Identity identity)
{
    private readonly StringBuilder _text = new();

    protected Identity Identity => identity;

    public static string Write(Identity identity, ProofFormat format)
    {
        ProofWriter writer = format switch
        {
            ProofFormat.Latex => new LatexWriter(identity),
            ProofFormat.Singular => new SingularWriter(identity),
            ProofFormat.Macaulay2 => new Macaulay2Writer(identity),
            ProofFormat.SmtLib => new SmtLibWriter(identity),
            ProofFormat.Lean => new LeanWriter(identity),
            ProofFormat.Coq => new CoqWriter(identity),
            ProofFormat.LpacInput or ProofFormat.LpacProof or ProofFormat.LpacTarget =>
                new LpacWriter(identity, format),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
        };
        writer.WriteProof();
        return writer._text.ToString();
    }

    protected abstract void WriteProof();

    protected static string Numbered(string stem, int number) => FormattableString.Invariant($"{stem}_{number}");

    protected void Line(string line) => _text.Append(line).Append('\n');

    protected void Comments(string mark, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line($"{mark} {line}");
        }
    }
}
