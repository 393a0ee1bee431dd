namespace Kronecker.Analyzers;

/// <summary>
/// One call of Contains, Membership, Require, Bezout or Solve, and the one thing most worth saying about it.
/// </summary>
internal sealed class MembershipCall(OperationAnalysisContext context, Catalog catalog, ITypeSymbol ringType)
{
    private readonly IInvocationOperation _call = (IInvocationOperation)context.Operation;
    private readonly AnalyzerConfigOptionsProvider _settings = context.Options.AnalyzerConfigOptionsProvider;
    private readonly CancellationToken _cancellation = context.CancellationToken;

    private Location Location => _call.Syntax.GetLocation();

    private bool IsSystem => _call.TargetMethod.Name == "Solve";

    public Diagnostic? Diagnose()
    {
        long steps = Configuration.MaxSteps(_settings, _call.Syntax.SyntaxTree);
        Evaluator evaluator = new(catalog, steps, Reach.Full, _cancellation);
        GammaSource? gamma = null;
        try
        {
            PolynomialRing? ring = catalog.RingOf(ringType) ?? RingTrace.Of(_call.Instance, evaluator);
            GammaSource configured = GammaOf(ring, evaluator);
            gamma = configured.With(Argument("options"), evaluator);
            if (ring is null || Question.Of(_call, ring, evaluator, gamma?.Value, steps) is not { } question)
            {
                return NotChecked(gamma ?? configured);
            }

            Inquiry inquiry = Inquiry.Into(question, _cancellation);
            Diagnostic? found = Report(inquiry, gamma, steps);
            if (gamma is not null || found?.Descriptor == Descriptors.RequireFails)
            {
                return found;
            }

            // The options are unknown, and a γ that goes unchecked matters more than a constant verdict.
            return NotChecked(configured) ?? found;
        }
        catch (LimitExceededException)
        {
            return gamma?.Value is null ? null : MayExceed(gamma, "its operands are too large to expand");
        }
    }

    private static string Describe(Bound? bound) => $"the a-priori bound is {bound}, by {bound?.Theorem}";

    private IOperation? Argument(string name) =>
        _call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    /// <summary>The γ of the ring, or else that of the configuration.</summary>
    private GammaSource GammaOf(PolynomialRing? ring, Evaluator evaluator)
    {
        int? callers = Configuration.Gamma(_settings, _call.Syntax.SyntaxTree);
        if (ring is not null && evaluator.OriginOf(ring) is { } origin)
        {
            int? creators = Configuration.Gamma(_settings, origin.Call.SyntaxTree);
            return new GammaSource(ring.Gamma ?? creators ?? callers, origin.Gamma);
        }

        AttributeData? mark = ringType.FindAttribute(nameof(PolynomialRingAttribute));
        return new GammaSource(ring?.Gamma ?? callers, mark?.ApplicationSyntaxReference?.GetSyntax(_cancellation));
    }

    // An inquiry without a γ is within it, so the first two cases have one.
    private Diagnostic? Report(Inquiry inquiry, GammaSource? gamma, long steps) => inquiry switch
    {
        { WithinGamma: false } => Exceeds(gamma!, inquiry),
        { WithinGamma: null } => MayExceed(gamma!, $"the steps ran out, and {Describe(inquiry.Bound)}"),
        { IsMember: false } => NonMember(inquiry, steps),
        { IsMember: true } => Member(inquiry),
        _ => null,
    };

    private Diagnostic? NotChecked(GammaSource gamma) =>
        gamma.Value is null ? null : Diagnostic.Create(Descriptors.GammaNotChecked, Location);

    private Diagnostic MayExceed(GammaSource gamma, string reason) =>
        Diagnostic.Create(Descriptors.MayExceedGamma, Location, gamma.Value, reason);

    private Diagnostic Exceeds(GammaSource gamma, Inquiry inquiry)
    {
        Edit[] edits = [];
        object needed = $"above {gamma.Value}";
        if (inquiry.Degree is { } degree)
        {
            edits = gamma.Raise(degree, context.Compilation);
            needed = degree;
        }

        string title = $"Raise Gamma to {inquiry.Degree}";
        string bound = Describe(inquiry.Bound);
        return Edit.Attach(Descriptors.ExceedsGamma, Location, title, edits, needed, gamma.Value!, bound);
    }

    private Diagnostic NonMember(Inquiry inquiry, long steps)
    {
        string because = inquiry.Reason is null ? "" : $": {inquiry.Reason}";
        if (IsCertainToThrow(steps))
        {
            return Diagnostic.Create(Descriptors.RequireFails, Location, because);
        }

        string verdict = IsSystem ? "The system has no solution" : "The target is not a member";
        return Diagnostic.Create(Descriptors.ConstantVerdict, Location, verdict + because);
    }

    private Diagnostic Member(Inquiry inquiry)
    {
        string verdict = IsSystem ? "The system has a solution" : "The target is a member";
        if (inquiry.Degree >= 0)
        {
            verdict += $", with cofactors of degree {inquiry.Degree}";
        }

        return Diagnostic.Create(Descriptors.ConstantVerdict, Location, verdict);
    }

    private bool IsCertainToThrow(long steps) =>
        _call.TargetMethod.Name == "Require"
        && HasDirectOperands(steps)
        && !new Guards(catalog, steps, _cancellation).Protect(_call);

    /// <summary>Whether the operands are known in the ways that an error may rest on.</summary>
    private bool HasDirectOperands(long steps)
    {
        if (catalog.RingOf(ringType) is not { } ring)
        {
            return false;
        }

        Evaluator direct = new(catalog, steps, Reach.Direct, _cancellation);
        return Question.Of(_call, ring, direct, gamma: null, steps) is not null;
    }
}
