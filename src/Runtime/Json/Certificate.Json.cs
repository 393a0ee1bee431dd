#if NET
using System.Text.Json.Serialization;
using Kronecker.Certificates;
using Kronecker.Json;

namespace Kronecker;

[JsonConverter(typeof(KroneckerJsonConverter))]
public sealed partial class Certificate : IJsonValue
{
    /// <summary>Reads what <see cref="ToJson"/> wrote, in this or any earlier release. It does not verify.</summary>
    /// <exception cref="FormatException">The text is not a certificate; the message says why.</exception>
    public static Certificate FromJson(string json) => FromJson(json, options: null);

    /// <summary>Reads a certificate within limits. Those on steps and on memory replace the defaults.</summary>
    /// <exception cref="FormatException">The text is not a certificate, or passes a default limit.</exception>
    /// <exception cref="LimitExceededException">A limit of the options is passed.</exception>
    public static Certificate FromJson(
        string json, SolverOptions? options, CancellationToken cancellationToken = default)
    {
        var allowance = Allowance.For(Argument.NotNull(json).Length, options, cancellationToken);
        return new Certificate(CertificateJson.Read(json, allowance));
    }

    /// <summary>The certificate as JSON with a format version.</summary>
    public string ToJson() => CertificateJson.Write(Claim);

    void IJsonValue.Write(JsonOutput output) => output.Node(CertificateJson.ToNode(Claim));
}
#endif
