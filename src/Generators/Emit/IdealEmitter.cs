namespace Kronecker.Generators;

/// <summary>Writes a build-time ideal: its generators, and its basis if the steps sufficed.</summary>
internal static class IdealEmitter
{
    private const string Runtime = "global::Kronecker.CompilerServices.GeneratedCode";

    public static string Emit(IdealModel ideal, CancellationToken cancellation)
    {
        string[] generators = BuiltBasis.Split(ideal.Generators);
        string[]? basis = BuiltBasis.Of(ideal.Ring, ideal.Generators, ideal.MaxSteps, cancellation);

        // Without a nullable context, this part of the member agrees with any annotations on the user's part.
        SourceWriter code = new(ideal.Owner with { HasNullable = false });
        code.Member("#pragma warning disable CS3002, CS3003, CS3008 // The type and the name are the user's choice.");
        code.Open(ideal.Header);
        code.Member($"{ideal.Signature} => __{ideal.Name}.Value;");
        code.Member($$"""
            private static class __{{ideal.Name}}
            {
                public static readonly global::Kronecker.Ideal<{{ideal.RingType}}> Value = {{Runtime}}.Ideal(
                    {{ideal.RingType}}.Zero,
                    generators: {{ArrayOf(generators)}},
                    basis: {{ArrayOf(basis)}});
            }
            """);
        return code.Finish();
    }

    /// <summary>An array with one string on each line, indented as an argument above.</summary>
    public static string ArrayOf(string[]? texts)
    {
        if (texts is null)
        {
            return "null";
        }

        string items = string.Concat(texts.Select(text => $"            {SourceWriter.Literal(text)},\n"));
        return $"new string[]\n        {{\n{items}        }}";
    }
}
