using System.Globalization;

namespace Kronecker.Generators;

/// <summary>Writes a ring's class: typed members that forward to the runtime, with no algebra of their own.</summary>
internal sealed class RingEmitter(RingModel ring)
{
    private const string Untyped = "global::Kronecker.Polynomial";
    private const string BigInteger = "global::System.Numerics.BigInteger";
    private const string Rational = "global::Kronecker.Rational";
    private const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";
    private const string Collections = "global::System.Collections.Generic";
    private const string NotCompliant = "[global::System.CLSCompliant(false)]\n";

    private readonly SourceWriter _code = new(ring.Type);
    private readonly string _self = ring.Type.FullName;
    private readonly string _orNull = ring.Type.HasNullable ? "?" : "";
    private readonly string[] _variables = [.. ring.Ring.Variables];
    private readonly CoefficientRing _coefficients = ring.Ring.Coefficients;

    private string NotNullIfTrue =>
        ring.Type.HasNotNullWhen ? "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] " : "";

    public static string Emit(RingModel ring)
    {
        RingEmitter emitter = new(ring);
        emitter.Header();
        emitter.Values();
        emitter.Constants();
        emitter.Operators();
        emitter.Parsing();
        emitter.Ideals();
        emitter.OneArgumentForEachVariable();
        emitter.Plumbing();
        return emitter._code.Finish();
    }

    private static string Unwrap(string argument) =>
        $"{Runtime}.Untyped(__Ring.Value, {argument}, \"{argument.TrimStart('@')}\")";

    private void Header()
    {
        string order = ring.Ring.Order == MonomialOrder.Lex ? "lex" : "grevlex";
        string summary =
            $"A polynomial in {ring.Display}, with terms in {order} order. Immutable, thread-safe and equal by value.";
        _code.Open(ring.Type.Preamble(summary) + $"""
            [global::System.Diagnostics.DebuggerDisplay("{"{ToString(),nq}"}")]
            sealed partial class {ring.Type.Name} : {Untyped}<{_self}>{Interfaces()}
            """);
    }

    /// <summary>What follows the base class: each interface after a comma, on a line of its own.</summary>
    private string Interfaces()
    {
        bool hasMath = ring.Type.HasGenericMath;
        (bool Has, string Name)[] contracts =
        [
            (_coefficients.IsIntegral, "Kronecker.IOverIntegers"),
            (_coefficients.IsDomain, "Kronecker.IOverDomain"),
            (_coefficients.IsFactorable, "Kronecker.IFactorable"),
            (hasMath && _coefficients.IsDomain, $"System.Numerics.IDivisionOperators<{_self}, {_self}, {_self}>"),
            (hasMath, $"System.Numerics.IMultiplicativeIdentity<{_self}, {_self}>"),
            (hasMath, $"System.ISpanParsable<{_self}>"),
        ];
        IEnumerable<string> ofRing = contracts
            .Where(contract => contract.Has)
            .Select(contract => $",\n    global::{contract.Name}");
        string ofGroup = hasMath ? GenericMath.Interfaces(_self, scalar: _self) : "";
        return string.Concat(ofRing) + ofGroup;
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
            string value = $"__Ring.Value.Variable({SourceWriter.Literal(root)})";
            _code.Member(
                $"The root that generates {SourceWriter.Xml(_coefficients.Brief)}.",
                $"public static {_self} {TypeModel.Escape(root)} => new {_self}({value});");
        }

        _code.Member("The polynomial 0.", $"public static {_self} Zero => new {_self}(__Ring.Value.Zero);");
        _code.Member("The polynomial 1.", $"public static {_self} One => new {_self}(__Ring.Value.One);");
        _code.Member(
            $"{ring.Display}, for code that takes any ring.",
            "public static global::Kronecker.PolynomialRing UntypedRing => __Ring.Value;");

        const string FromSummary = "The image here of a polynomial of any ring, typed or not: "
            + "variables go by name, and coefficients are reduced or lifted.";
        _code.Member(FromSummary, $"""
            public static {_self} From<TOther>({Untyped}<TOther> value) where TOther : {Untyped}<TOther> =>
                new {_self}(__Ring.Value.From(value));
            """);
    }

    private void Constants()
    {
        // With fewer of these, some integer type would have two conversions and no better one.
        string[] integers = ["byte", "ushort", "int", "uint", "long", "ulong", BigInteger];
        foreach (string integer in integers)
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
            $"public static {certainty} operator {_self}({Rational} value) => "
            + $"new {_self}(__Ring.Value.Constant(value));");
    }

    private void Operators()
    {
        BinaryOperator("+", "The sum.");
        BinaryOperator("-", "The difference.");
        BinaryOperator("*", "The product.");
        if (_coefficients.IsDomain)
        {
            BinaryOperator("/", "The exact quotient. It throws if there is none.");
        }

        _code.Member(
            "The negative.",
            $"public static {_self} operator -({_self} value) => new {_self}(-{Unwrap("value")});");
        GenericMath.WriteShared(_code, ring.Type);
        if (ring.Type.HasGenericMath)
        {
            string contract = $"global::System.Numerics.IMultiplicativeIdentity<{_self}, {_self}>";
            _code.Member($"static {_self} {contract}.MultiplicativeIdentity => One;");
        }
    }

    private void BinaryOperator(string symbol, string summary)
    {
        _code.Member(summary, $"""
            public static {_self} operator {symbol}({_self} left, {_self} right) =>
                new {_self}({Unwrap("left")} {symbol} {Unwrap("right")});
            """);
    }

    private void Parsing()
    {
        _code.Member(
            "Reads a polynomial such as <c>x^2*y - 3z</c>.",
            $"public static {_self} Parse(string text) => new {_self}(__Ring.Value.Parse(text));");

        string stringOrNull = $"{NotNullIfTrue}string{_orNull}";
        _code.Member("Reads a polynomial, and returns false where <c>Parse</c> would throw.", $$"""
            public static bool TryParse({{stringOrNull}} text, {{NotNullIfTrue}}out {{_self}}{{_orNull}} result)
            {
                result = __Ring.Value.TryParse(text, out var value) ? new {{_self}}(value) : null;
                return (object{{_orNull}})result != null;
            }
            """);
        _code.Member("Reads polynomials split by commas or by lines.", $"""
            public static {Collections}.IReadOnlyList<{_self}> ParseList(string text) =>
                {Runtime}.Typed(Zero, __Ring.Value.ParseList(text));
            """);
        if (ring.Type.HasGenericMath)
        {
            const string Span = "global::System.ReadOnlySpan<char>";
            Parsable("IParsable", parseType: "string", tryParseType: NotNullIfTrue + "string?", asString: "s");
            Parsable("ISpanParsable", parseType: Span, tryParseType: Span, asString: "s.ToString()");
        }
    }

    /// <summary>Implements one of .NET's interfaces for parsing, whose methods call their text <c>s</c>.</summary>
    private void Parsable(string name, string parseType, string tryParseType, string asString)
    {
        const string Provider = "global::System.IFormatProvider? provider";
        string contract = $"global::System.{name}<{_self}>";
        _code.Member($"""
            static {_self} {contract}.Parse({parseType} s, {Provider}) => Parse({asString});

            static bool {contract}.TryParse({tryParseType} s, {Provider}, out {_self} result) =>
                TryParse({asString}, out result!);
            """);
    }

    private void Ideals()
    {
        string[] listTypes = [$"params {_self}[]", $"{Collections}.IEnumerable<{_self}>"];
        foreach (string listType in listTypes)
        {
            _code.Member("The ideal with these generators. They are kept as given, so cofactors line up.", $"""
                public static global::Kronecker.Ideal<{_self}> Ideal({listType} generators) =>
                    {Runtime}.Ideal(Zero, generators);
                """);
        }
    }

    private void OneArgumentForEachVariable()
    {
        string[] names = Array.ConvertAll(_variables, TypeModel.Escape);
        string Parameters(string type) => string.Join(", ", names.Select(name => $"{type} {name}"));
        string arguments = string.Join(", ", names);
        _code.Member("The product of the variables to these powers.", $"""
            public static {_self} Monomial({Parameters("int")}) =>
                new {_self}(__Ring.Value.Monomial({arguments}));
            """);

        const string EvaluateSummary = "The value at a point.";
        if (_coefficients.Order is null)
        {
            bool hasFractions = _coefficients.Kind is CoefficientKind.Rationals or CoefficientKind.Localization;
            string number = hasFractions ? Rational : BigInteger;
            _code.Member(EvaluateSummary, $"""
                public {number} Evaluate({Parameters(number)}) =>
                    ({number})ToUntyped().Evaluate({arguments});
                """);
        }
        else
        {
            // An element of a number ring is a constant polynomial.
            _code.Member(EvaluateSummary, $"public {_self} Evaluate({Parameters(_self)}) => Substitute({arguments});");
        }

        string unwrapped = string.Join(", ", names.Select(Unwrap));
        _code.Member("Replaces each variable by a polynomial, all at once.", $"""
            public {_self} Substitute({Parameters(_self)}) =>
                new {_self}(ToUntyped().Substitute({unwrapped}));
            """);
    }

    private void Plumbing()
    {
        _code.Member($"private {ring.Type.Name}({Untyped} value) : base(value) {{ }}");
        _code.Member($"/// <inheritdoc/>\nprotected override {_self} Wrap({Untyped} value) => new {_self}(value);");

        const string Reason = "A class of its own, "
            + "so that static fields in other parts of this class can use the variables in any order.";
        string coefficients = SourceWriter.Literal(ring.Coefficients);
        string variables = SourceWriter.Literal(ring.Variables);
        string gamma = ring.Gamma is null ? "null" : "Gamma";
        _code.Member($$"""
            // {{Reason}}
            private static class __Ring
            {
                public static readonly global::Kronecker.PolynomialRing Value = global::Kronecker.PolynomialRing.Create(
                    {{coefficients}}, {{variables}}, global::Kronecker.MonomialOrder.{{ring.Ring.Order}}, {{gamma}});

                public static readonly {{Collections}}.IReadOnlyList<{{_self}}> Variables =
                    {{Runtime}}.Variables(new {{_self}}(Value.Zero));
            }
            """);
    }
}
