using System.Text.Json.Nodes;

namespace Kronecker.Tool;

internal sealed class FactorCommand : ToolCommand
{
    private readonly EquationOptions _equations;

    public FactorCommand()
        : base("factor", "The irreducible factors of each polynomial") =>
        _equations = new EquationOptions(this, defaultRing: "Z");

    public override string[] Examples => ["factor \"x^4 - y^4\"", "factor \"x^4 + 1\" --ring \"Q[i]/(i^2 + 1)\""];

    public override void Run(Call call)
    {
        Equations equations = _equations.Read(call);
        JsonArray results = [];
        foreach (Polynomial polynomial in equations.Ideal.Generators)
        {
            Factorization<Polynomial> found = polynomial.Factor(call.Options, call.Token);
            call.Report.Lines.Add(found.ToString());
            JsonNode[] powers = [.. found.Factors.Select(power => new JsonArray($"{power.Factor}", power.Exponent))];
            JsonNode result = new JsonObject
            {
                ["constant"] = found.ConstantAsPolynomial.ToString(),
                ["factors"] = new JsonArray(powers),
            };
            results.Add(result);
        }

        call.Report.Json["factorizations"] = results;
    }
}
