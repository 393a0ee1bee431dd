namespace Kronecker.Generators;

/// <summary>
/// Writes the explicit conversions between each ring over Z and the project's other rings in the same variables.
/// </summary>
internal static class ConversionEmitter
{
    public static IEnumerable<(RingModel Integral, RingModel Other)> Pairs(IReadOnlyList<RingModel> rings) =>
        from integral in rings
        where integral is { Coefficients: "Z", Reach: not Reach.Limited }
        from other in rings
        where other is { Coefficients: not "Z", Reach: not Reach.Limited } && other.Variables == integral.Variables
        select (integral, other);

    public static GeneratedFile Emit(RingModel integral, RingModel other)
    {
        // An operator is public, so it goes into the class that is the less visible.
        TypeModel host = (integral.Reach == Reach.Assembly ? integral : other).Type;
        SourceWriter code = new(host);
        code.Open($"partial class {host.Name}");
        WriteConversion(code, integral, other);
        WriteConversion(code, other, integral);

        TypeModel namedAfterBoth = host with { FullName = $"{integral.Type.FullName} {other.Type.FullName}" };
        return new GeneratedFile(namedAfterBoth.FileName, code.Finish());
    }

    private static void WriteConversion(SourceWriter code, RingModel from, RingModel to)
    {
        string source = from.Type.FullName;
        string target = to.Type.FullName;
        code.Member(
            $"The polynomial taken from {from.Display} to {to.Display}, as <c>From</c> does.",
            $"public static explicit operator {target}({source} value) => {target}.From(value);");
    }
}
