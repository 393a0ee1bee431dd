namespace Kronecker.Tool;

internal sealed class MemberCommand : ToolCommand
{
    private readonly Argument<string> _target = new("TARGET") { Description = "A polynomial or an equation" };
    private readonly Option<string> _proof = ProofOption();
    private readonly EquationOptions _equations;

    public MemberCommand()
        : base("member", "Is a polynomial a combination of others? Gives the cofactors, or where it fails")
    {
        Add(_target);
        _equations = new EquationOptions(this, defaultRing: "Z");
        Add(_proof);
    }

    public override string[] Examples =>
    [
        "member \"x - y\" \"2x + 1\" \"2y + 1\"",
        "member \"a*b = 0\" hypotheses.txt --ring \"Z/2^32\" --proof proof.json",
    ];

    public override void Run(Call call)
    {
        string target = call.Arguments.GetRequiredValue(_target);
        var file = OutputFile.At(call.Arguments.GetValue(_proof), [target, .. _equations.Words(call)]);
        Equations equations = _equations.Read(call, target);
        Ideal<Polynomial> ideal = equations.Ideal;
        if (file is null)
        {
            Describe(ideal.Membership(equations.Target!, call.Options, call.Token), call.Report);
            return;
        }

        // Cofactors can be exponentially larger than the proof, which stands in for them.
        Certificate proof = ideal.Prove(equations.Target!, call.Options, call.Token);
        call.Report.Save(file, proof);
        call.Report.Decide("member", proof.IsMember);
        if (proof.IsMember)
        {
            call.Report.Lines.Add($"yes: {equations.Target} is a member");
            return;
        }

        string place = proof.Modulus is { IsZero: false } modulus ? $"modulo {modulus}" : "over Q";
        call.Report.Lines.Add($"no: {equations.Target} is not a member: it fails {place}");
        call.Report.Json["modulus"] = proof.Modulus?.ToString();
    }

    private static void Describe(Membership<Polynomial> answer, Report report)
    {
        report.Decide("member", answer.IsMember);
        report.Lines.Add($"{(answer.IsMember ? "yes" : "no")}: {answer}");
        if (answer.IsMember)
        {
            report.Json["cofactors"] = Report.ListOf(answer.Cofactors);
        }
        else
        {
            report.Json["modulus"] = answer.Modulus?.ToString();
        }
    }
}
