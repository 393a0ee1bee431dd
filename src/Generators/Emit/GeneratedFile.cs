namespace Kronecker.Generators;

/// <summary>A finished file. It compares by value, so one that has not changed is not added again.</summary>
internal readonly record struct GeneratedFile(string Name, string Source)
{
    public static void Write(SourceProductionContext output, GeneratedFile file) =>
        output.AddSource(file.Name, file.Source);
}
