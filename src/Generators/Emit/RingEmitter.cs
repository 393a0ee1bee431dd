using System.Globalization;

namespace Kronecker.Generators;

/// <summary>Writes a ring's class: typed members that forward to the runtime, with no algebra of their own.</summary>
internal sealed class RingEmitter(RingModel ring)
{
    private const string Untyped = "global::Kronecker.Polynomial";
    private const string BigInteger = "global::System.Numerics.BigInteger";
    private const string Rational = "global::Kronecker.Rational";
    private const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";
    private const string NotCompliant = "[global::System.CLSCompliant(false)]\n";

    private readonly SourceWriter _code = new(ring.Type);
    private readonly string _self = ring.Type.FullName;
    private readonly string _orNull = ring.Type.HasNullable ? "?" : "";
    private readonly string[] _variables = [.. ring.Ring.Variables];
    private readonly CoefficientRing _coefficients = ring.Ring.Coefficients;

    private string NotNullIfTrue => ring.Type.HasNotNullWhen ? "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] " : "";

    public static string Emit(RingModel ring)
    {
        RingEmitter emitter = new(ring);
        emitter.Header();
        emitter.Values();
        emitter.Operators();
        emitter.Parsing();
        emitter.Ideals();
        emitter.OneArgumentForEachVariable();
        emitter.Plumbing();
        return emitter._code.Finish();
    }

    private static string Unwrap(string argument) => $"{Runtime}.Untyped(__Ring.Value, {argument}, \"{argument.TrimStart('@')}\")";

    private void Header()
    {
        string order = ring.Ring.Order == MonomialOrder.Lex ? "lex" : "grevlex";
        (bool Has, string Name)[] contracts =
        [
            (_coefficients.IsIntegral, "Kronecker.IOverIntegers"),
            (_coefficients.IsDomain, "Kronecker.IOverDomain"),
            (_coefficients.IsFactorable, "Kronecker.IFactorable"),
            (ring.Type.HasGenericMath && _coefficients.IsDomain, $"System.Numerics.IDivisionOperators<{_self}, {_self}, {_self}>"),
            (ring.Type.HasGenericMath, $"System.Numerics.IMultiplicativeIdentity<{_self}, {_self}>"),
            (ring.Type.HasGenericMath, $"System.ISpanParsable<{_self}>"),
        ];
        string interfaces = string.Concat(contracts.Where(contract => contract.Has).Select(contract => $",\n    global::{contract.Name}"))
            + (ring.Type.HasGenericMath ? GenericMath.Interfaces(_self, scalar: _self) : "");
        string summary =
            $"A polynomial in {ring.Display}, with terms in {order} order. Immutable, thread-safe and equal by value.";
        _code.Open(ring.Type.Preamble(summary) + $"""
            [global::System.Diagnostics.DebuggerDisplay("{"{ToString(),nq}"}")]
            sealed partial class {ring.Type.Name} : {Untyped}<{_self}>{interfaces}
            """);
    }

    private void Values()
    {
        if (ring.Gamma is { } gamma)
        {
            _code.Member(
                "γ, the largest cofactor degree that calls in this ring accept.",
                $"public const int Gamma = {gamma.ToString(CultureInfo.InvariantCulture)};");
        }

        for (int i = 0; i < _variables.Length; i++)
        {
            _code.Member(
                $"The variable {_variables[i]} of {ring.Display}.",
                $"public static {_self} {TypeModel.Escape(_variables[i])} => __Ring.Variables[{i}];");
        }

        if (ring.Ring.Symbols.Root is { } root)
        {
            _code.Member(
                $"The root that generates {SourceWriter.Xml(_coefficients.Brief)}.",
                $"public static {_self} {TypeModel.Escape(root)} => new {_self}(__Ring.Value.Variable({SourceWriter.Literal(root)}));");
        }

        _code.Member("The polynomial 0.", $"public static {_self} Zero => new {_self}(__Ring.Value.Zero);");
        _code.Member("The polynomial 1.", $"public static {_self} One => new {_self}(__Ring.Value.One);");
        _code.Member(
            $"{ring.Display}, for code that takes any ring.",
            "public static global::Kronecker.PolynomialRing UntypedRing => __Ring.Value;");
        _code.Member("The image here of a polynomial of any ring, typed or not: variables go by name, and coefficients are reduced or lifted.", $"""
            public static {_self} From<TOther>({Untyped}<TOther> value) where TOther : {Untyped}<TOther> =>
                new {_self}(__Ring.Value.From(value));
            """);
    }

    private void Operators()
    {
        // With fewer of these, some integer type would have two conversions and no better one.
        foreach (string integer in (string[])["byte", "ushort", "int", "uint", "long", "ulong", BigInteger])
        {
            string widened = integer == BigInteger ? "value" : $"new {BigInteger}(value)";
            string compliance = integer is "ushort" or "uint" or "ulong" ? NotCompliant : "";
            _code.Member(
                "A constant polynomial.",
                $"{compliance}public static implicit operator {_self}({integer} value) => "
                + $"new {_self}(__Ring.Value.Constant({widened}));");
        }

        string certainty = _coefficients.Kind == CoefficientKind.Rationals ? "implicit" : "explicit";
        _code.Member(
            "A constant polynomial.",
            $"public static {certainty} operator {_self}({Rational} value) => new {_self}(__Ring.Value.Constant(value));");

        (string, string)[] operators =
            [("+", "The sum."), ("-", "The difference."), ("*", "The product."), ("/", "The exact quotient. It throws if there is none.")];
        foreach ((string symbol, string summary) in operators.Take(_coefficients.IsDomain ? 4 : 3))
        {
            _code.Member(
                summary,
                $"public static {_self} operator {symbol}({_self} left, {_self} right) =>\n    new {_self}({Unwrap("left")} {symbol} {Unwrap("right")});");
        }

        _code.Member("The negative.", $"public static {_self} operator -({_self} value) => new {_self}(-{Unwrap("value")});");
        GenericMath.WriteShared(_code, ring.Type);
        if (ring.Type.HasGenericMath)
        {
            _code.Member(
                $"static {_self} global::System.Numerics.IMultiplicativeIdentity<{_self}, {_self}>.MultiplicativeIdentity => One;");
        }
    }

    private void Parsing()
    {
        _code.Member(
            "Reads a polynomial such as <c>x^2*y - 3z</c>.",
            $"public static {_self} Parse(string text) => new {_self}(__Ring.Value.Parse(text));");
        _code.Member("Reads a polynomial, and returns false where <c>Parse</c> would throw.", $$"""
            public static bool TryParse({{NotNullIfTrue}}string{{_orNull}} text, {{NotNullIfTrue}}out {{_self}}{{_orNull}} result)
            {
                result = __Ring.Value.TryParse(text, out var value) ? new {{_self}}(value) : null;
                return (object{{_orNull}})result != null;
            }
            """);
        _code.Member("Reads polynomials split by commas or by lines.", $"""
            public static global::System.Collections.Generic.IReadOnlyList<{_self}> ParseList(string text) =>
                {Runtime}.Typed(Zero, __Ring.Value.ParseList(text));
            """);
        if (!ring.Type.HasGenericMath)
        {
            return;
        }

        foreach ((string contract, string text, string maybe, string asString) in ((string, string, string, string)[])
            [("IParsable", "string", NotNullIfTrue + "string?", "s"),
                ("ISpanParsable", "global::System.ReadOnlySpan<char>", "global::System.ReadOnlySpan<char>", "s.ToString()")])
        {
            _code.Member($"""
                static {_self} global::System.{contract}<{_self}>.Parse({text} s, global::System.IFormatProvider? provider) => Parse({asString});

                static bool global::System.{contract}<{_self}>.TryParse({maybe} s, global::System.IFormatProvider? provider, out {_self} result) =>
                    TryParse({asString}, out result!);
                """);
        }
    }

    private void Ideals()
    {
        foreach (string parameter in (string[])[$"params {_self}[]", $"global::System.Collections.Generic.IEnumerable<{_self}>"])
        {
            _code.Member(
                "The ideal with these generators. They are kept as given, so cofactors line up.",
                $"public static global::Kronecker.Ideal<{_self}> Ideal({parameter} generators) =>\n    {Runtime}.Ideal(Zero, generators);");
        }
    }

    private void OneArgumentForEachVariable()
    {
        string Each(Func<string, string> write) => string.Join(", ", _variables.Select(variable => write(TypeModel.Escape(variable))));
        _code.Member("The product of the variables to these powers.", $"""
            public static {_self} Monomial({Each(name => $"int {name}")}) =>
                new {_self}(__Ring.Value.Monomial({Each(name => name)}));
            """);
        string number = _coefficients.Kind is CoefficientKind.Rationals or CoefficientKind.Localization ? Rational : BigInteger;
        _code.Member("The value at a point.", _coefficients.Order is null
            ? $"public {number} Evaluate({Each(name => $"{number} {name}")}) =>\n    ({number})ToUntyped().Evaluate({Each(name => name)});"
            : $"public {_self} Evaluate({Each(name => $"{_self} {name}")}) => Substitute({Each(name => name)});");
        _code.Member("Replaces each variable by a polynomial, all at once.", $"""
            public {_self} Substitute({Each(name => $"{_self} {name}")}) =>
                new {_self}(ToUntyped().Substitute({Each(Unwrap)}));
            """);
    }

    private void Plumbing()
    {
        _code.Member($"private {ring.Type.Name}({Untyped} value) : base(value) {{ }}");
        _code.Member($"/// <inheritdoc/>\nprotected override {_self} Wrap({Untyped} value) => new {_self}(value);");
        _code.Member($$"""
            // A class of its own, so that static fields in other parts of this class can use the variables in any order.
            private static class __Ring
            {
                public static readonly global::Kronecker.PolynomialRing Value = global::Kronecker.PolynomialRing.Create(
                    {{SourceWriter.Literal(ring.Coefficients)}}, {{SourceWriter.Literal(ring.Variables)}}, global::Kronecker.MonomialOrder.{{ring.Ring.Order}}, {{(ring.Gamma is null ? "null" : "Gamma")}});

                public static readonly global::System.Collections.Generic.IReadOnlyList<{{_self}}> Variables =
                    {{Runtime}}.Variables(new {{_self}}(Value.Zero));
            }
            """);
    }
}
