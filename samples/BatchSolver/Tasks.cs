using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Kronecker;

namespace BatchSolver;

/// <summary>Solves one problem, and writes the fields of its answer.</summary>
internal sealed class Tasks(Problem problem, SolverOptions options, JsonObject answer)
{
    public void Solve()
    {
        Action task = problem.Task switch
        {
            "member" => Member,
            "least-degree" => LeastDegree,
            "basis" => Basis,
            string other => throw new FormatException($"'{other}' is not a task."),
        };
        task();
    }

    private static JsonArray ToJson(IEnumerable<Polynomial> polynomials) => [.. polynomials.Select(f => (JsonNode)Compact(f))];

    private static string Compact(Polynomial f) => f.ToString().Replace(" ", "", StringComparison.Ordinal);

    private void Member()
    {
        (Ideal<Polynomial> ideal, Polynomial target) = (problem.Ideal("generators"), problem.Polynomial("target"));
        Membership<Polynomial> membership = Timed(() => ideal.Membership(target, options));
        answer["member"] = membership.IsMember;
        if (membership.IsMember)
        {
            answer["cofactors"] = ToJson(membership.Cofactors);
        }
        else
        {
            answer["modulus"] = membership.Modulus?.ToString(CultureInfo.InvariantCulture);
        }
    }

    private void LeastDegree()
    {
        (Ideal<Polynomial> ideal, Polynomial target) = (problem.Ideal("generators"), problem.Polynomial("target"));
        IReadOnlyList<Polynomial> cofactors = Timed(() => ideal.LeastDegreeCofactors(target, options))
            ?? throw new ArgumentException("The target is not a member, so it has no least degree.");
        answer["degree"] = cofactors.Select(cofactor => cofactor.Degree).DefaultIfEmpty(-1).Max();
        answer["cofactors"] = ToJson(cofactors);
    }

    private void Basis()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        answer["generators"] = ToJson(Timed(() => ideal.GroebnerBasis(options)));
    }

    private T Timed<T>(Func<T> solve)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return solve();
        }
        finally
        {
            answer["seconds"] = Math.Round((double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency, 7);
        }
    }
}
