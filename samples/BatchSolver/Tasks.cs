using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Kronecker;

namespace BatchSolver;

/// <summary>Solves one problem, and writes the fields of its answer.</summary>
internal sealed class Tasks(Problem problem, SolverOptions options, JsonObject answer)
{
    public void Solve()
    {
        Action<Submodule<PolynomialVector<Polynomial>, Polynomial>> task = problem.Task switch
        {
            "member" => span => Report(Timed(problem.Vector("target"), target => span.Membership(target, options))),
            "multiplier" => span =>
                answer["multiplier"] = ToJson(Timed(problem.Vector("target"), target => span.Multiplier(target, options))),
            "least-degree" => span =>
                ReportLeast(Timed(problem.Vector("target"), target => span.LeastDegreeCofactors(target, options: options))),
            "basis" => span => Report(Timed(span, _ => span.GroebnerBasis(options)), problem.HasVectors),
            "syzygies" => span => Report(Timed(span, _ => span.Syzygies(options)).Generators, asLists: true),
            "intersect" => span =>
                Report(Timed(problem.Span("others"), other => span.Intersect(other, options)).Generators, problem.HasVectors),
            "quotient" => span =>
                answer["generators"] = ToJson(Timed(problem.Span("others"), other => span.Quotient(other, options)).Generators),
            "contract" => span => Report(Timed(span, _ => span.Contract(options)).Contraction.Generators, problem.HasVectors),
            "prime" => _ => Report(Timed(problem.Ideal("generators"), ideal => ideal.Primality(options))),
            string other => throw new FormatException($"'{other}' is not a task."),
        };
        task(problem.Span("generators"));
    }

    private static JsonNode? ToJson(BigInteger? value) => value?.ToString(CultureInfo.InvariantCulture);

    private static JsonNode ToJson(Polynomial f) => f.ToString().Replace(" ", "", StringComparison.Ordinal);

    private static JsonArray ToJson(IEnumerable<Polynomial> polynomials) => [.. polynomials.Select(ToJson)];

    private void Report(Membership<Polynomial> membership)
    {
        answer["member"] = membership.IsMember;
        if (membership.IsMember)
        {
            answer["cofactors"] = ToJson(membership.Cofactors);
        }
        else
        {
            answer["modulus"] = ToJson(membership.Modulus);
        }
    }

    private void Report(IEnumerable<PolynomialVector<Polynomial>> generators, bool asLists) =>
        answer["generators"] = new JsonArray([.. generators.Select(vector => asLists ? ToJson(vector.Components) : ToJson(vector[0]))]);

    private void Report(Primality<Polynomial> primality)
    {
        answer["prime"] = primality.IsPrime;
        if (primality.Witness is var (f, g))
        {
            answer["witness"] = ToJson([f, g]);
        }
    }

    private void ReportLeast(IReadOnlyList<Polynomial>? cofactors)
    {
        answer["cofactors"] = ToJson(cofactors ?? throw new ArgumentException("The target is not a member, so it has no least degree."));
        answer["degree"] = cofactors.Select(cofactor => cofactor.Degree).DefaultIfEmpty(-1).Max();
    }

    /// <summary>Times the solving alone: the operand has been read by now.</summary>
    private T Timed<TOperand, T>(TOperand operand, Func<TOperand, T> solve)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return solve(operand);
        }
        finally
        {
            answer["seconds"] = Math.Round((double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency, 7);
        }
    }
}
