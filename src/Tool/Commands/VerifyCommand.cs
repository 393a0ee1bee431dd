using System.Text.Json.Nodes;
using Vector = Kronecker.PolynomialVector<Kronecker.Polynomial>;

namespace Kronecker.Tool;

internal sealed class VerifyCommand : ToolCommand
{
    /// <summary>A circuit has thousands of generators, which would bury the rest.</summary>
    private const int GeneratorsShown = 50;

    private readonly Argument<string> _file = FileArgument("A certificate");

    public VerifyCommand()
        : base("verify", "Print a certificate's claim, and check its proof") => Add(_file);

    public override string[] Examples => ["verify proof.json", "verify proof.json --timeout 60 --json"];

    public override void Run(Call call)
    {
        Certificate certificate = CertificateFile.Read(call.Read(_file), call);
        Verification verification = certificate.Verify(call.Options, call.Token);
        Report report = call.Report;
        DescribeClaim(certificate, report);
        report.Decide("valid", verification.IsValid);
        report.Json["flaw"] = verification.Flaw;
        report.Lines.Add(verification.IsValid ? "The proof holds." : $"The proof does not hold: {verification.Flaw}");
    }

    private static string Show(Vector vector) => vector.Components is [var only] ? $"{only}" : $"{vector}";

    private static void DescribeClaim(Certificate certificate, Report report)
    {
        IReadOnlyList<Vector> generators = certificate.Generators;
        string verb = certificate.IsMember ? "is" : "is not";
        report.Lines.Add($"Claim, in {certificate.Ring}:");
        report.Lines.Add($"  {Show(certificate.Target)}");
        report.Lines.Add($"{verb} a combination of {Phrases.Count(generators.Count, "generator")}:");
        report.Lines.AddRange(generators.Take(GeneratorsShown).Select(generator => $"  {Show(generator)}"));
        if (generators.Count > GeneratorsShown)
        {
            report.Lines.Add($"  and {generators.Count - GeneratorsShown} more, which --json lists");
        }

        report.Describe(certificate.Ring);
        report.Json["generators"] = new JsonArray([.. generators.Select(vector => Report.ListOf(vector.Components))]);
        report.Json["target"] = Report.ListOf(certificate.Target.Components);
        report.Json["member"] = certificate.IsMember;
    }
}
