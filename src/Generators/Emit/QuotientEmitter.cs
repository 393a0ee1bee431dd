using Kronecker.Polynomials;

namespace Kronecker.Generators;

/// <summary>Writes a quotient ring's class, with the basis of its relations if the steps sufficed.</summary>
internal sealed class QuotientEmitter(QuotientModel quotient) : ElementEmitter(quotient.Type, quotient.Ring, "residue")
{
    private const string Residue = "global::Kronecker.Residue";
    private const string UntypedRing = "global::Kronecker.QuotientRing";

    private readonly string[] _relations = BuiltBasis.Split(quotient.Relations);

    private string TypeArguments => $"<{Self}, {quotient.RingType}>";

    private string Display
    {
        get
        {
            string relations = string.Concat(string.Join(", ", _relations).Select(c => Lexer.IsBlank(c) ? ' ' : c));
            return SourceWriter.Xml($"{quotient.Ring}/({Printer.Shorten(relations).Replace('&', '?')})");
        }
    }

    public static string Emit(QuotientModel quotient, CancellationToken cancellation)
    {
        QuotientEmitter emitter = new(quotient);
        emitter.Header();
        emitter.Values();
        emitter.Constants();
        emitter.Operators("The product with the inverse. It throws if there is none.");
        emitter.Parsing();
        emitter.Ideals($"QuotientIdeal{emitter.TypeArguments}", factory: $"QuotientIdeal{emitter.TypeArguments}");
        emitter.Plumbing(BuiltBasis.Of(quotient.Ring, quotient.Relations, quotient.MaxSteps, cancellation));
        return emitter.Code.Finish();
    }

    protected override string Unwrap(string argument) => $"{Runtime}.Untyped({argument}, \"{argument}\")";

    protected override string Typed(string values) => $"{Runtime}.Residues{TypeArguments}(Zero, {values})";

    private void Header()
    {
        string summary = $"An element of {Display}, always reduced. Immutable, thread-safe and equal by value.";
        Code.Open(quotient.Type.Preamble(summary) + $"""
            sealed partial class {quotient.Type.Name} : {Residue}{TypeArguments}{MathInterfaces(hasDivision: true)}
            """);
    }

    private void Values()
    {
        Variables(Display, hasList: quotient.Extras.HasFlag(Extras.Variables));
        Code.Member(
            $"{Display}, for code that takes any quotient.",
            $"public static {UntypedRing} UntypedRing => __Ring.Value;");
        From();
    }

    private void Plumbing(string[]? basis)
    {
        string polynomial = quotient.RingType;
        Code.Member($"private {quotient.Type.Name}({Residue} value) : base(value) {{ }}");
        Code.Member($"/// <inheritdoc/>\nprotected override {Self} Wrap({Residue} value) => new {Self}(value);");

        // The type argument keeps a ring's own overload of From out of the call.
        Code.Member($"""
            /// <inheritdoc/>
            protected override {polynomial} Wrap({Untyped} value) => {polynomial}.From<{Untyped}>(value);
            """);
        Code.Member($$"""
            // {{WhyNested}}
            private static class __Ring
            {
                public static readonly {{UntypedRing}} Value = {{UntypedRing}}.Create({{Runtime}}.Ideal(
                    {{polynomial}}.Zero,
                    generators: {{IdealEmitter.ArrayOf(_relations)}},
                    basis: {{IdealEmitter.ArrayOf(basis)}}));

                public static readonly {{Collections}}.IReadOnlyList<{{Self}}> Variables =
                    {{Runtime}}.Variables{{TypeArguments}}(new {{Self}}(Value.Zero));
            }
            """);
    }
}
