using System.Text.Json.Nodes;

namespace Kronecker.Tool;

internal sealed class MultiplierCommand : ToolCommand
{
    private readonly Argument<string> _file = FileArgument("A circuit in AIGER, ASCII or binary");
    private readonly Option<string> _proof = ProofOption();
    private readonly Option<bool> _signed =
        new("--signed") { Description = "The numbers are in two's complement", Arity = ArgumentArity.Zero };

    public MultiplierCommand()
        : base("multiplier", "Prove that a circuit multiplies, or find two numbers that it gets wrong")
    {
        Add(_file);
        Add(_signed);
        Add(_proof);
    }

    public override string[] Examples => ["multiplier mul32.aig", "multiplier booth.aag --signed --proof proof.json"];

    public override void Run(Call call)
    {
        var file = OutputFile.At(call.Arguments.GetValue(_proof), call.Arguments.GetRequiredValue(_file));
        Aig circuit = AigerReader.Read(call.Read(_file));
        LayoutFinder finder = new(circuit, call.Token);
        Layout layout = finder.Find(call.Arguments.GetValue(_signed));
        Describe(circuit, layout, call.Report);

        (Ideal<Polynomial> gates, Polynomial claim) = Statement.Of(circuit, layout, call.Token);
        Certificate? proof = file is null ? null : gates.Prove(claim, call.Options, call.Token);
        bool multiplies = proof?.IsMember ?? gates.Contains(claim, call.Options, call.Token);
        call.Report.Decide("multiplies", multiplies);
        if (file is not null && proof is not null)
        {
            call.Report.Save(file, proof);
        }

        if (multiplies)
        {
            call.Report.Lines.Add($"yes: it gives a*b{Modulo(layout)} for all inputs");
            return;
        }

        IReadOnlyList<BigInteger> wires = gates.Membership(claim, call.Options, call.Token).Counterexample
            ?? throw new TooLargeException("It does not multiply, but no two numbers that show it were found.");
        DescribeFailure(circuit, layout, wires, call.Report);
        if (finder.Fits(layout with { IsSigned = !layout.IsSigned }))
        {
            call.Report.Note(layout.IsSigned ? "it looks unsigned: drop --signed" : "it looks signed: try --signed");
        }
    }

    private static string Modulo(Layout layout) => layout.IsTruncated ? $" modulo 2^{layout.Product.Length}" : "";

    private static void Describe(Aig circuit, Layout layout, Report report)
    {
        string sign = layout.IsSigned ? "signed" : "unsigned";
        string widths = $"{layout.A.Length} by {layout.B.Length} bits to {layout.Product.Length}";
        report.Note($"{Phrases.Count(circuit.Gates.Length, "gate")}, {sign}, {widths}");
        report.Note($"lowest bit first, {layout}");
        report.Json["signed"] = layout.IsSigned;
        report.Json["layout"] = new JsonObject
        {
            ["a"] = ToJson(layout.A),
            ["b"] = ToJson(layout.B),
            ["product"] = ToJson(layout.Product),
        };
    }

    private static JsonArray ToJson(int[] places) => [.. places.Select(place => (JsonNode)place)];

    private static void DescribeFailure(Aig circuit, Layout layout, IReadOnlyList<BigInteger> wires, Report report)
    {
        ulong[] inputs = [.. wires.Take(circuit.InputCount).Select(bit => (ulong)bit)];
        Trial trial = layout.Read(inputs, circuit.Simulate(inputs), lane: 0);
        report.Lines.Add($"no: for a = {trial.A} and b = {trial.B} it gives {trial.Actual}, "
            + $"and a*b{Modulo(layout)} is {trial.Expected}");
        report.Json["counterexample"] = new JsonObject
        {
            ["a"] = $"{trial.A}",
            ["b"] = $"{trial.B}",
            ["actual"] = $"{trial.Actual}",
            ["expected"] = $"{trial.Expected}",
        };
    }
}
