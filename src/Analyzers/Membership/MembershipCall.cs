using Kronecker.Limits;

namespace Kronecker.Analyzers;

/// <summary>One call of Contains, Membership, Require, Bezout or Solve, and the one thing most worth saying about it.</summary>
internal sealed class MembershipCall(OperationAnalysisContext context, Catalog catalog, ITypeSymbol ringType, PolynomialRing ring)
{
    private readonly IInvocationOperation _call = (IInvocationOperation)context.Operation;
    private readonly AnalyzerConfigOptionsProvider _settings = context.Options.AnalyzerConfigOptionsProvider;

    private Location Location => _call.Syntax.GetLocation();

    public Diagnostic? Diagnose()
    {
        long steps = Configuration.MaxSteps(_settings, _call.Syntax.SyntaxTree);
        GammaSource configured = new(ring.Gamma ?? Configuration.Gamma(_settings, _call.Syntax.SyntaxTree));
        GammaSource? gamma = null;

        // With no steps for solving, the operands are still evaluated for the a-priori bound.
        SolverOptions evaluation = new() { MaxSteps = Math.Max(steps, Configuration.DefaultMaxSteps) };
        Evaluator evaluator = new(catalog, new Budget(evaluation, context.CancellationToken), context.CancellationToken);
        try
        {
            gamma = configured.With(Argument("options"), evaluator);
            Diagnostic? found = Question.Of(_call, ring, evaluator, gamma?.Value, steps) is { } question
                ? Report(Inquiry.Into(question, context.CancellationToken), gamma, steps)
                : NotChecked(gamma ?? configured);
            return gamma is null && found?.Descriptor != Descriptors.RequireFails ? NotChecked(configured) ?? found : found;
        }
        catch (LimitExceededException)
        {
            return gamma?.Value is { } value
                ? Diagnostic.Create(Descriptors.MayExceedGamma, Location, value, "its operands are too large to expand")
                : null;
        }
    }

    private static string Describe(Bound? bound) => $"the a-priori bound is {bound}, by {bound?.Theorem}";

    private IOperation? Argument(string name) => _call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    private Diagnostic? NotChecked(GammaSource gamma) =>
        gamma.Value is null ? null : Diagnostic.Create(Descriptors.GammaNotChecked, Location);

    private bool IsCertainToThrow(long steps) =>
        _call.TargetMethod.Name == "Require" && !new Guards(catalog, steps, context.CancellationToken).Protect(_call);

    private Diagnostic? Report(Inquiry inquiry, GammaSource? gamma, long steps)
    {
        string because = inquiry.Reason is null ? "" : $": {inquiry.Reason}";
        bool isSystem = _call.TargetMethod.Name == "Solve";
        return inquiry switch
        {
            { WithinGamma: false } => Edit.Attach(
                Descriptors.ExceedsGamma,
                Location,
                $"Raise Gamma to {inquiry.Degree}",
                inquiry.Degree is { } degree ? gamma!.Raise(degree, ringType, context.Compilation, context.CancellationToken) : [],
                inquiry.Degree is null ? $"above {gamma!.Value}" : inquiry.Degree,
                gamma!.Value!,
                Describe(inquiry.Bound)),
            { WithinGamma: null } =>
                Diagnostic.Create(Descriptors.MayExceedGamma, Location, gamma!.Value, $"the steps ran out, and {Describe(inquiry.Bound)}"),
            { IsMember: false } when IsCertainToThrow(steps) =>
                Diagnostic.Create(Descriptors.RequireFails, Location, because),
            { IsMember: false } =>
                Diagnostic.Create(
                    Descriptors.ConstantVerdict,
                    Location,
                    (isSystem ? "The system has no solution" : "The target is not a member") + because),
            { IsMember: true } => Diagnostic.Create(
                Descriptors.ConstantVerdict,
                Location,
                (isSystem ? "The system has a solution" : "The target is a member")
                    + (inquiry.Degree >= 0 ? $", with cofactors of degree {inquiry.Degree}" : "")),
            _ => null,
        };
    }
}
