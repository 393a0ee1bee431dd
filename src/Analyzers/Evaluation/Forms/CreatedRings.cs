using System.Numerics;
using System.Runtime.CompilerServices;
using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>Evaluates <c>PolynomialRing.Create</c>, and remembers where each ring came from.</summary>
internal sealed class CreatedRings(Budget budget)
{
    private const int StepsForAVariable = 8;

    // A helper that is called twice gives one ring object, so that its values mix.
    private readonly Dictionary<Request, PolynomialRing> _rings = [];

    // Equal rings may have different origins, so this goes by reference.
    private readonly ConditionalWeakTable<PolynomialRing, RingOrigin> _origins = new();

    /// <summary>Where a ring was created; null for that of a generated class.</summary>
    public RingOrigin? OriginOf(PolynomialRing ring) =>
        _origins.TryGetValue(ring, out RingOrigin? origin) ? origin : null;

    public Recipe? RecipeFor(IOperation operation, Scope scope)
    {
        if (operation is not IInvocationOperation { TargetMethod.Name: nameof(PolynomialRing.Create) } call
            || !call.TargetMethod.ContainingType.IsKronecker(nameof(PolynomialRing))
            || Given(call, "coefficients") is not { } coefficients
            || Given(call, "variables") is not { } variables)
        {
            return null;
        }

        IOperation? order = Given(call, "order");
        IOperation? gamma = Given(call, "gamma");

        // In a helper, an expression may stand for another γ in each call, and no one number can replace it.
        bool isOneNumber = scope.IsRoot || gamma is { ConstantValue.HasValue: true };
        RingOrigin origin = new(call.Syntax, isOneNumber ? gamma?.Syntax : null);
        if (gamma is { ConstantValue: { HasValue: true, Value: null } })
        {
            gamma = null;
        }

        IOperation?[] operands = [coefficients, variables, order, gamma];
        return new Recipe([.. operands.OfType<IOperation>()], values => Create(new Request(
            origin,
            (string)values[0],
            (string)values[1],
            order is null ? MonomialOrder.Grevlex : (MonomialOrder)(int)(BigInteger)values[2],
            gamma is null ? null : (int)(BigInteger)values[values.Length - 1])));
    }

    /// <summary>The argument that the call spells out, without its conversion to a nullable type.</summary>
    private static IOperation? Given(IInvocationOperation call, string parameter)
    {
        IArgumentOperation? argument = call.Arguments.FirstOrDefault(given => given.Parameter?.Name == parameter);
        if (argument is not { ArgumentKind: ArgumentKind.Explicit })
        {
            return null;
        }

        return argument.Value is IConversionOperation { IsImplicit: true, OperatorMethod: null } lifted
            ? lifted.Operand
            : argument.Value;
    }

    private PolynomialRing? Create(Request request)
    {
        if (request.Gamma < 0 || request.Order is not (MonomialOrder.Grevlex or MonomialOrder.Lex))
        {
            return null;
        }

        if (_rings.TryGetValue(request, out PolynomialRing? ring))
        {
            return ring;
        }

        var allowance = Allowance.Within(budget, request.Coefficients.Length);
        CoefficientRing coefficients = CoefficientRingParser.Parse(request.Coefficients, allowance);
        string[] names = Symbols.Split(request.Variables);
        budget.Spend((long)StepsForAVariable * names.Length);

        ring = new PolynomialRing(coefficients, new Symbols(names), request.Order, request.Gamma);
        _rings.Add(request, ring);
        _origins.Add(ring, request.Origin);
        return ring;
    }

    private sealed record Request(
        RingOrigin Origin, string Coefficients, string Variables, MonomialOrder Order, int? Gamma);
}
