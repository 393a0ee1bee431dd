namespace Kronecker.Generators;

/// <summary>
/// Writes what the classes of polynomials and of residues share. Each forwards to an untyped ring, <c>__Ring.Value</c>.
/// </summary>
/// <param name="type">The class.</param>
/// <param name="ring">The ring of polynomials that it has, or is a quotient of.</param>
/// <param name="noun">What the documentation calls an element.</param>
internal abstract class ElementEmitter(TypeModel type, PolynomialRing ring, string noun)
{
    protected const string Untyped = "global::Kronecker.Polynomial";
    protected const string BigInteger = "global::System.Numerics.BigInteger";
    protected const string Rational = "global::Kronecker.Rational";
    protected const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";
    protected const string Collections = "global::System.Collections.Generic";

    protected const string WhyNested =
        "A class of its own, so that static fields in other parts of this class can use the variables in any order.";

    private const string NotCompliant = "[global::System.CLSCompliant(false)]\n";

    protected SourceWriter Code { get; } = new(type);

    protected string Self => type.FullName;

    /// <summary>The names of the variables as members.</summary>
    protected string[] Members { get; } = [.. ring.Variables.Select(MemberName)];

    private string OrNull => type.HasNullable ? "?" : "";

    private string NotNullIfTrue =>
        type.HasNotNullWhen ? "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)] " : "";

    /// <summary>The untyped value of an argument, which is checked for null.</summary>
    protected abstract string Unwrap(string argument);

    /// <summary>A list of untyped values, typed.</summary>
    protected abstract string Typed(string values);

    /// <summary>The interfaces of generic math, each after a comma and on a line of its own.</summary>
    protected string MathInterfaces(bool hasDivision)
    {
        if (!type.HasGenericMath)
        {
            return "";
        }

        string[] division = hasDivision ? [$"Numerics.IDivisionOperators<{Self}, {Self}, {Self}>"] : [];
        string[] names = [.. division, $"Numerics.IMultiplicativeIdentity<{Self}, {Self}>", $"ISpanParsable<{Self}>"];
        IEnumerable<string> lines = names.Select(name => $",\n    global::System.{name}");
        return string.Concat(lines) + GenericMath.Interfaces(Self, Self);
    }

    protected void Variables(string display, bool hasList)
    {
        for (int i = 0; i < Members.Length; i++)
        {
            Code.Member(
                $"The variable {ring.Variables[i]} of {display}.",
                $"public static {Self} {Members[i]} => __Ring.Variables[{i}];");
        }

        if (hasList)
        {
            Code.Member(
                "The variables, in their declared order.",
                $"public static {Collections}.IReadOnlyList<{Self}> Variables => __Ring.Variables;");
        }

        if (ring.Symbols.Root is { } root)
        {
            string value = $"__Ring.Value.Variable({SourceWriter.Literal(root)})";
            Code.Member(
                $"The root that generates {SourceWriter.Xml(ring.Coefficients.Brief)}.",
                $"public static {Self} {MemberName(root)} => new {Self}({value});");
        }

        Code.Member($"The {noun} 0.", $"public static {Self} Zero => new {Self}(__Ring.Value.Zero);");
        Code.Member($"The {noun} 1.", $"public static {Self} One => new {Self}(__Ring.Value.One);");
    }

    protected void From()
    {
        const string Summary = "The image here of a polynomial of any ring, typed or not: "
            + "variables go by name, and coefficients are reduced or lifted.";
        Code.Member(Summary, $"""
            public static {Self} From<TOther>({Untyped}<TOther> value) where TOther : {Untyped}<TOther> =>
                new {Self}(__Ring.Value.From(value));
            """);
    }

    protected void Constants()
    {
        // With fewer of these, some integer type would have two conversions and no better one.
        string[] integers = ["byte", "ushort", "int", "uint", "long", "ulong", BigInteger];
        foreach (string integer in integers)
        {
            string widened = integer == BigInteger ? "value" : $"new {BigInteger}(value)";
            string compliance = integer is "ushort" or "uint" or "ulong" ? NotCompliant : "";
            Code.Member(
                $"A constant {noun}.",
                $"{compliance}public static implicit operator {Self}({integer} value) => "
                + $"new {Self}(__Ring.Value.Constant({widened}));");
        }

        string certainty = ring.Coefficients.HoldsRationals ? "implicit" : "explicit";
        Code.Member(
            $"A constant {noun}.",
            $"public static {certainty} operator {Self}({Rational} value) => "
            + $"new {Self}(__Ring.Value.Constant(value));");
    }

    /// <param name="division">The summary of <c>/</c>; null if there is none.</param>
    protected void Operators(string? division)
    {
        BinaryOperator("+", "The sum.");
        BinaryOperator("-", "The difference.");
        BinaryOperator("*", "The product.");
        if (division is not null)
        {
            BinaryOperator("/", division);
        }

        Code.Member(
            "The negative.",
            $"public static {Self} operator -({Self} value) => new {Self}(-{Unwrap("value")});");
        GenericMath.WriteShared(Code, type);
        if (type.HasGenericMath)
        {
            string contract = $"global::System.Numerics.IMultiplicativeIdentity<{Self}, {Self}>";
            Code.Member($"static {Self} {contract}.MultiplicativeIdentity => One;");
        }
    }

    protected void Parsing()
    {
        Code.Member(
            "Reads a polynomial such as <c>x^2*y - 3z</c>.",
            $"public static {Self} Parse(string text) => new {Self}(__Ring.Value.Parse(text));");

        string stringOrNull = $"{NotNullIfTrue}string{OrNull}";
        Code.Member("Reads a polynomial, and returns false where <c>Parse</c> would throw.", $$"""
            public static bool TryParse({{stringOrNull}} text, {{NotNullIfTrue}}out {{Self}}{{OrNull}} result)
            {
                result = __Ring.Value.TryParse(text, out var value) ? new {{Self}}(value) : null;
                return (object{{OrNull}})result != null;
            }
            """);
        Code.Member("Reads polynomials split by commas, semicolons or lines.", $"""
            public static {Collections}.IReadOnlyList<{Self}> ParseList(string text) =>
                {Typed("__Ring.Value.ParseList(text)")};
            """);
        if (type.HasGenericMath)
        {
            const string Span = "global::System.ReadOnlySpan<char>";
            Parsable("IParsable", parseType: "string", tryParseType: NotNullIfTrue + "string?", asString: "s");
            Parsable("ISpanParsable", parseType: Span, tryParseType: Span, asString: "s.ToString()");
        }
    }

    /// <param name="idealType">The class of the ideals.</param>
    /// <param name="factory">The runtime's method that makes one.</param>
    protected void Ideals(string idealType, string factory)
    {
        string[] listTypes = [$"params {Self}[]", $"{Collections}.IEnumerable<{Self}>"];
        foreach (string listType in listTypes)
        {
            Code.Member("The ideal with these generators. They are kept as given, so cofactors line up.", $"""
                public static global::Kronecker.{idealType} Ideal({listType} generators) =>
                    {Runtime}.{factory}(Zero, generators);
                """);
        }
    }

    private static string MemberName(string variable) => TypeModel.Escape(Polynomials.Symbols.Identifier(variable)!);

    private void BinaryOperator(string symbol, string summary)
    {
        Code.Member(summary, $"""
            public static {Self} operator {symbol}({Self} left, {Self} right) =>
                new {Self}({Unwrap("left")} {symbol} {Unwrap("right")});
            """);
    }

    /// <summary>Implements one of .NET's interfaces for parsing, whose methods call their text <c>s</c>.</summary>
    private void Parsable(string name, string parseType, string tryParseType, string asString)
    {
        const string Provider = "global::System.IFormatProvider? provider";
        string contract = $"global::System.{name}<{Self}>";
        Code.Member($"""
            static {Self} {contract}.Parse({parseType} s, {Provider}) => Parse({asString});

            static bool {contract}.TryParse({tryParseType} s, {Provider}, out {Self} result) =>
                TryParse({asString}, out result!);
            """);
    }
}
