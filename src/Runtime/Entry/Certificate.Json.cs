#if NET
using Kronecker.Certificates;

namespace Kronecker;

public sealed partial class Certificate
{
    /// <summary>Reads what <see cref="ToJson"/> wrote, in this or any earlier release. It does not verify.</summary>
    /// <exception cref="FormatException">The text is not a certificate; the message says why.</exception>
    public static Certificate FromJson(string json) => new(CertificateJson.Read(Argument.NotNull(json)));

    /// <summary>The certificate as JSON with a format version.</summary>
    public string ToJson() => CertificateJson.Write(Claim);
}
#endif
