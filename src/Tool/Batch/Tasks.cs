using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Span = Kronecker.Submodule<Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.Polynomial>;
using Vector = Kronecker.PolynomialVector<Kronecker.Polynomial>;

namespace Kronecker.Tool;

/// <summary>Solves one problem, and writes the fields of its answer.</summary>
internal sealed class Tasks(Problem problem, SolverOptions options, JsonObject answer)
{
    public void Solve()
    {
        if (problem.Task == "factor")
        {
            Factor();
            return;
        }

        Action<Span> task = problem.Task switch
        {
            "gcd" => _ => Gcd(),
            "dimension" => _ => Dimension(),
            "solve" => _ => Solutions(),
            "radical" => _ => Radical(),
            "minimal-primes" => _ => MinimalPrimes(),
            "member" => Member,
            "contains" => Contains,
            "radical-member" => _ => RadicalMember(),
            "multiplier" => Multiplier,
            "least-degree" => LeastDegree,
            "basis" => Basis,
            "syzygies" => Syzygies,
            "intersect" => Intersect,
            "quotient" => Quotient,
            "saturate" => Saturate,
            "eliminate" => _ => Eliminate(),
            "contract" => Contract,
            "prime" => _ => Prime(),
            "resultant" => _ => Resultant(),
            "determinant" => Determinant,
            string other => throw new FormatException($"'{other}' is not a task."),
        };
        task(problem.Span("generators"));
    }

    private static JsonNode? ToJson(BigInteger? value) => value?.ToString(CultureInfo.InvariantCulture);

    private static JsonNode ToJson(Polynomial f) => f.ToString().Replace(" ", "", StringComparison.Ordinal);

    private static JsonArray ToJson(IEnumerable<Polynomial> polynomials) => [.. polynomials.Select(ToJson)];

    private void Member(Span span)
    {
        Vector target = problem.Vector("target");
        Membership<Polynomial> membership = Timed(() => span.Membership(target, options));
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

    private void Contains(Span span)
    {
        Vector target = problem.Vector("target");
        answer["member"] = Timed(() => span.Contains(target, options));
    }

    private void RadicalMember()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        Polynomial target = problem.Polynomial("target");
        answer["member"] = Timed(() => ideal.RadicalContains(target, options));
    }

    private void Multiplier(Span span)
    {
        Vector target = problem.Vector("target");
        answer["multiplier"] = ToJson(Timed(() => span.Multiplier(target, options)));
    }

    private void LeastDegree(Span span)
    {
        Vector target = problem.Vector("target");
        IReadOnlyList<Polynomial> cofactors = Timed(() => span.LeastDegreeCofactors(target, options: options))
            ?? throw new ArgumentException("The target is not a member, so it has no least degree.");
        answer["cofactors"] = ToJson(cofactors);
        answer["degree"] = cofactors.Select(cofactor => cofactor.Degree).DefaultIfEmpty(-1).Max();
    }

    private void Basis(Span span) => Report(Timed(() => span.GroebnerBasis(options)), problem.HasVectors);

    private void Syzygies(Span span) => Report(Timed(() => span.Syzygies(options)).Generators, asLists: true);

    private void Intersect(Span span)
    {
        Span other = problem.Span("others");
        Report(Timed(() => span.Intersect(other, options)).Generators, problem.HasVectors);
    }

    private void Quotient(Span span)
    {
        Span other = problem.Span("others");
        answer["generators"] = ToJson(Timed(() => span.Quotient(other, options)).Generators);
    }

    private void Saturate(Span span)
    {
        Ideal<Polynomial> ideal = problem.Ideal("others");
        Report(Timed(() => span.Saturate(ideal, options)).Generators, problem.HasVectors);
    }

    private void Eliminate()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        Polynomial[] variables = problem.Variables("eliminate");
        answer["generators"] = ToJson(Timed(() => ideal.Eliminate(variables, options)).Generators);
    }

    private void Contract(Span span) =>
        Report(Timed(() => span.Contract(options)).Contraction.Generators, problem.HasVectors);

    private void Prime()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        Primality<Polynomial> primality = Timed(() => ideal.Primality(options));
        answer["prime"] = primality.IsPrime;
        if (primality.Witness is { } witness)
        {
            answer["witness"] = ToJson([witness.Left, witness.Right]);
        }
    }

    private void Dimension()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        int dimension = Timed(() => ideal.Dimension(options));
        answer["dimension"] = dimension;
        if (dimension == 0)
        {
            BigInteger count = Timed(() => ideal.SolutionCount(options));
            answer["count"] = JsonNode.Parse(count.ToString(CultureInfo.InvariantCulture));
        }
    }

    private void Solutions()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        Polynomial[] variables = [.. ideal.Ring.Variables.Select(ideal.Ring.Variable)];
        IReadOnlyList<ExactSolution<Polynomial>> points = Timed(() => ideal.Solutions(options));
        answer["points"] = new JsonArray([.. points.Select(point => ToJson(variables.Select(point.AsPolynomial)))]);
        if (ideal.Ring.Coefficients.ToString() is "Z" or "Q")
        {
            answer["real"] = Timed(() => ideal.RealSolutions(options)).Count;
        }
    }

    private void Radical()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        answer["generators"] = ToJson(Timed(() => ideal.Radical(options)).Generators);
    }

    private void MinimalPrimes()
    {
        Ideal<Polynomial> ideal = problem.Ideal("generators");
        IReadOnlyList<Ideal<Polynomial>> primes = Timed(() => ideal.MinimalPrimes(options));
        answer["primes"] = new JsonArray([.. primes.Select(prime => ToJson(prime.Generators))]);
    }

    private void Factor()
    {
        Polynomial target = problem.Polynomial("target");
        Factorization<Polynomial> found = Timed(() => target.Factor(options));
        answer["constant"] = ToJson(found.ConstantAsPolynomial);
        answer["factors"] =
            new JsonArray([.. found.Factors.Select(power => new JsonArray(ToJson(power.Factor), power.Exponent))]);
    }

    private void Gcd()
    {
        (Polynomial f, Polynomial g) = problem.Pair("generators");
        answer["gcd"] = ToJson(Timed(() => f.Gcd(g, options)));
    }

    private void Resultant()
    {
        (Polynomial f, Polynomial g) = problem.Pair("generators");
        if (problem.Variables("eliminate") is not [Polynomial variable])
        {
            throw new FormatException("'eliminate' must name one variable.");
        }

        answer["value"] = ToJson(Timed(() => f.Resultant(g, variable, options)));
    }

    private void Determinant(Span span)
    {
        int rank = span.Generators.Count == 0 ? 0 : span.Rank;
        answer["value"] = ToJson(Timed(() => span.Ring.MapTo(rank, span.Generators).Determinant(options)));
    }

    private void Report(IEnumerable<Vector> generators, bool asLists)
    {
        JsonNode Write(Vector vector) => asLists ? ToJson(vector.Components) : ToJson(vector[0]);
        answer["generators"] = new JsonArray([.. generators.Select(Write)]);
    }

    /// <summary>Times the solving alone: the operands have been read by now.</summary>
    private T Timed<T>(Func<T> solve)
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return solve();
        }
        finally
        {
            double seconds = (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
            answer["seconds"] = Math.Round(seconds + ((double?)answer["seconds"] ?? 0), digits: 7);
        }
    }
}
