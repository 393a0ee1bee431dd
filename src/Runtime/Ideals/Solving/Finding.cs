namespace Kronecker.Solving;

/// <summary>A membership question with its decision, and with γ applied to the cofactors.</summary>
internal sealed record Finding(Solver Span, VectorValue Target, Decision Decision, bool ExceedsGamma)
{
    public static Finding Of(Solver span, VectorValue target, SolverOptions? options, CancellationToken cancellation)
    {
        Budget budget = new(options, cancellation);
        Decision decision = budget.IsClassical ? new ClassicalSolver(span, budget).Decide(target) : span.Decide(target, budget);
        int? limit = options?.Gamma ?? span.Ring.Gamma;
        if (limit is not { } gamma || decision.Cofactors is null || decision.Cofactors.Degree <= gamma)
        {
            return new Finding(span, target, decision, ExceedsGamma: false);
        }

        VectorValue? within = budget.IsClassical ? null : span.LeastCofactors(target, gamma, budget);
        return new Finding(span, target, within is null ? decision : new Decision(within), ExceedsGamma: within is null);
    }

    /// <summary>Why a non-member is none, as a clause.</summary>
    public string Reason =>
        Decision.Modulus.IsZero ? "it fails over Q"
        : Span.Ring.Coefficients.Characteristic.IsZero ? $"it holds over Q and fails modulo {Decision.Modulus.ToInvariant()}"
        : $"it fails modulo {Decision.Modulus.ToInvariant()}";

    public string Print(VectorValue vector) =>
        vector is [var only] ? Printer.Print(only, Span.Ring.Symbols) : Printer.Print(vector, Span.Ring.Symbols);

    /// <summary>The identity that proves membership, or the reason why there is none.</summary>
    public override string ToString() => Decision.Cofactors is not { } cofactors
        ? $"{Print(Target)} is not a member: {Reason}"
        : $"{Print(Target)} = " + string.Join(
            " + ",
            cofactors.Zip(Span.Generators, (c, g) => $"({Print([c])})*" + (g.Count == 1 ? $"({Print(g)})" : Print(g)))
                .DefaultIfEmpty(Print(Target)));
}
