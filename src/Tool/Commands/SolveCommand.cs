using System.Text.Json.Nodes;

namespace Kronecker.Tool;

internal sealed class SolveCommand : ToolCommand
{
    private readonly Option<bool> _complex = new("--complex")
    {
        Description = "Over Q, list the solutions that are not real too",
        Arity = ArgumentArity.Zero,
    };

    private readonly EquationOptions _equations;

    public SolveCommand()
        : base("solve", "The solutions of a system: over Q the real ones, and otherwise those in the ring")
    {
        _equations = new EquationOptions(this, defaultRing: "Q");
        Add(_complex);
    }

    public override string[] Examples =>
        ["solve \"x^2 + y^2 = 25\" \"x*y = 12\"", "solve \"x^3 = 2\" --complex", "solve system.ms --json"];

    public override void Run(Call call)
    {
        Ideal<Polynomial> ideal = _equations.Read(call).Ideal;
        string coefficients = ideal.Ring.Coefficients.ToString();
        bool listsComplex = call.Arguments.GetValue(_complex);
        if (listsComplex && coefficients != "Q")
        {
            throw new FormatException($"--complex is for the ring Q, and this is {coefficients}.");
        }

        // Integer solutions are among the rational ones, and a basis over Z would cost far more.
        Ideal<Polynomial> system = coefficients == "Z" ? OverQ(ideal) : ideal;
        int dimension = system.Dimension(call.Options, call.Token);
        call.Report.Json["dimension"] = dimension;
        if (dimension > 0)
        {
            DescribeInfinite(system, dimension, isOverZ: coefficients == "Z", call);
            return;
        }

        Points points = new(system, call);
        BigInteger count = system.SolutionCount(call.Options, call.Token);
        (string kind, List<Point> listed) = coefficients switch
        {
            "Z" => ("integer", points.Integer()),
            "Q" => listsComplex ? ("complex", points.Complex()) : ("real", points.Real()),
            _ => (coefficients, points.Exact()),
        };
        string total = count.IsZero ? "none" : $"{count} with multiplicity";
        call.Report.Lines.Add($"{Phrases.Count(listed.Count, $"{kind} solution")}; {total} in the algebraic closure");
        call.Report.Lines.AddRange(listed.Select(point => point.ToString()));
        call.Report.Json["count"] = JsonNode.Parse($"{count}");
        call.Report.Json["solutions"] = new JsonArray([.. listed.Select(point => point.ToJson())]);
        call.Report.ExitCode = listed.Count > 0 ? ExitCode.Yes : ExitCode.No;
    }

    private static Ideal<Polynomial> OverQ(Ideal<Polynomial> ideal)
    {
        var ring = PolynomialRing.Create("Q", string.Join(",", ideal.Ring.Variables), ideal.Ring.Order);
        return ring.Ideal(ideal.Generators.Select(ring.From));
    }

    private static void DescribeInfinite(Ideal<Polynomial> system, int dimension, bool isOverZ, Call call)
    {
        string summary = $"infinitely many solutions in the algebraic closure, of dimension {dimension}";
        if (isOverZ)
        {
            throw new TooLargeException($"There are {summary}. Which of them are integers cannot be decided.");
        }

        call.Report.Lines.Add($"{summary}, where these vanish:");
        call.Report.List("generators", system.GroebnerBasis(call.Options, call.Token));
    }
}
