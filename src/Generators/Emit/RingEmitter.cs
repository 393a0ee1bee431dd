using System.Globalization;

namespace Kronecker.Generators;

/// <summary>Writes a ring's class: typed members that forward to the runtime, with no algebra of their own.</summary>
internal sealed class RingEmitter(RingModel ring) : ElementEmitter(ring.Type, ring.Ring, "polynomial")
{
    private readonly CoefficientRing _coefficients = ring.Ring.Coefficients;

    private string Arguments => string.Join(", ", Members);

    public static string Emit(RingModel ring)
    {
        RingEmitter emitter = new(ring);
        emitter.Header();
        emitter.Values();
        emitter.Constants();
        emitter.Operators(ring.Ring.Coefficients.IsDomain ? "The exact quotient. It throws if there is none." : null);
        emitter.Parsing();
        emitter.Ideals($"Ideal<{emitter.Self}>", factory: "Ideal");
        emitter.OneArgumentForEachVariable();
        emitter.Terms();
        emitter.NumericValues();
        emitter.Plumbing();
        return emitter.Code.Finish();
    }

    protected override string Unwrap(string argument) =>
        $"{Runtime}.Untyped(__Ring.Value, {argument}, \"{argument.TrimStart('@')}\")";

    protected override string Typed(string values) => $"{Runtime}.Typed(Zero, {values})";

    private void Header()
    {
        string order = ring.Ring.Order == MonomialOrder.Lex ? "lex" : "grevlex";
        string summary =
            $"A polynomial in {ring.Display}, with terms in {order} order. Immutable, thread-safe and equal by value.";
        Code.Open(ring.Type.Preamble(summary) + $"""
            [global::System.Diagnostics.DebuggerDisplay("{"{ToString(),nq}"}")]
            sealed partial class {ring.Type.Name} : {Untyped}<{Self}>{Interfaces()}
            """);
    }

    /// <summary>What follows the base class: each interface after a comma, on a line of its own.</summary>
    private string Interfaces()
    {
        (bool Has, string Name)[] contracts =
        [
            (_coefficients.IsIntegral, "IOverIntegers"),
            (_coefficients.IsDomain, "IOverDomain"),
            (_coefficients.IsFactorable, "IFactorable"),
            (_coefficients is { IsFactorable: true, IsInRationals: true }, "IRationalCoefficients"),
            (ring.HasGenericRuntime, $"IPolynomial<{Self}>"),
        ];
        IEnumerable<string> ours = contracts
            .Where(contract => contract.Has)
            .Select(contract => $",\n    global::Kronecker.{contract.Name}");
        return string.Concat(ours) + MathInterfaces(hasDivision: _coefficients.IsDomain);
    }

    private void Values()
    {
        if (ring.Gamma is { } gamma)
        {
            Code.Member(
                "γ, the largest cofactor degree that calls in this ring accept.",
                $"public const int Gamma = {gamma.ToString(CultureInfo.InvariantCulture)};");
        }

        Variables(ring.Display, hasList: ring.Extras.HasFlag(Extras.Variables));
        Code.Member(
            $"{ring.Display}, for code that takes any ring.",
            "public static global::Kronecker.PolynomialRing UntypedRing => __Ring.Value;");
        From();
    }

    private string Parameters(string type) => string.Join(", ", Members.Select(name => $"{type} {name}"));

    private void OneArgumentForEachVariable()
    {
        Code.Member("The product of the variables to these powers.", $"""
            public static {Self} Monomial({Parameters("int")}) =>
                new {Self}(__Ring.Value.Monomial({Arguments}));
            """);

        const string EvaluateSummary = "The value at a point.";
        if (_coefficients.Order is null)
        {
            bool hasFractions = _coefficients.Kind is CoefficientKind.Rationals or CoefficientKind.Localization;
            string number = hasFractions ? Rational : BigInteger;
            Code.Member(EvaluateSummary, $"""
                public {number} Evaluate({Parameters(number)}) =>
                    ({number})ToUntyped().Evaluate({Arguments});
                """);
        }
        else
        {
            // An element of a ring with a root is a constant polynomial.
            Code.Member(EvaluateSummary, $"public {Self} Evaluate({Parameters(Self)}) => Substitute({Arguments});");
        }

        string unwrapped = string.Join(", ", Members.Select(Unwrap));
        Code.Member("Replaces each variable by a polynomial, all at once.", $"""
            public {Self} Substitute({Parameters(Self)}) =>
                new {Self}(ToUntyped().Substitute({unwrapped}));
            """);
    }

    private void Terms()
    {
        if (ring.Extras.HasFlag(Extras.LeadingTerm))
        {
            Code.Member(
                "The largest term in the ring's order. It throws for zero.",
                "public global::Kronecker.Term LeadingTerm => ToUntyped().LeadingTerm;");
        }

        if (ring.Extras.HasFlag(Extras.From))
        {
            Code.Member("The image here of a term, as a polynomial.", $"""
                public static {Self} From(global::Kronecker.Term term) =>
                    From((term ?? throw new global::System.ArgumentNullException("term")).ToPolynomial());
                """);
        }
    }

    private void NumericValues()
    {
        if (!ring.Extras.HasFlag(Extras.EvaluateAs) || !ring.HasGenericRuntime || !_coefficients.IsInRationals)
        {
            return;
        }

        string number = "TNumber";
        while (Members.Contains(number) || ring.Type.Containers.Contains(number))
        {
            number += "_";
        }

        Code.Member("The value at a point, in any numeric type's own checked arithmetic.", $$"""
            public {{number}} EvaluateAs<{{number}}>({{Parameters(number)}})
                where {{number}} : global::System.Numerics.INumberBase<{{number}}> =>
                global::Kronecker.NumericEvaluation.EvaluateAs(ToUntyped(), new {{number}}[] { {{Arguments}} });
            """);
    }

    private void Plumbing()
    {
        Code.Member($"private {ring.Type.Name}({Untyped} value) : base(value) {{ }}");
        Code.Member($"/// <inheritdoc/>\nprotected override {Self} Wrap({Untyped} value) => new {Self}(value);");

        string coefficients = SourceWriter.Literal(ring.Coefficients);
        string variables = SourceWriter.Literal(ring.Variables);
        string gamma = ring.Gamma is null ? "null" : "Gamma";
        Code.Member($$"""
            // {{WhyNested}}
            private static class __Ring
            {
                public static readonly global::Kronecker.PolynomialRing Value = global::Kronecker.PolynomialRing.Create(
                    {{coefficients}}, {{variables}}, global::Kronecker.MonomialOrder.{{ring.Ring.Order}}, {{gamma}});

                public static readonly {{Collections}}.IReadOnlyList<{{Self}}> Variables =
                    {{Runtime}}.Variables(new {{Self}}(Value.Zero));
            }
            """);
    }
}
