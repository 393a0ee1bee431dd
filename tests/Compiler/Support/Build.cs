using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Kronecker.Analyzers;
using Kronecker.Generators;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;

namespace Kronecker.Tests;

/// <summary>A user's project, compiled in memory with the generator and every analyzer.</summary>
internal sealed record Build(params string[] Sources)
{
    private static readonly MetadataReference Runtime =
        MetadataReference.CreateFromFile(typeof(Polynomial).Assembly.Location);

    private static readonly string[] FrameworkNames =
    [
        "Private.CoreLib", "Runtime", "Runtime.Numerics", "Runtime.Intrinsics", "Collections", "Collections.Immutable",
        "Console", "Linq", "Memory", "Text.Encodings.Web", "Text.Json", "Text.RegularExpressions", "Threading",
        "Threading.Tasks.Parallel", "Collections.Concurrent", "Numerics.Vectors",
    ];

    public static MetadataReference[] Framework { get; } = [.. FrameworkNames.Select(FrameworkReference)];

    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } = [.. typeof(Descriptors).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(DiagnosticAnalyzer)))
        .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!)];

    public string Name { get; init; } = "App";

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public bool Nullable { get; init; } = true;

    public DocumentationMode Docs { get; init; } = DocumentationMode.Parse;

    /// <summary>Lines of .editorconfig, and MSBuild properties as <c>build_property.Name = value</c>.</summary>
    public string Settings { get; init; } = "";

    /// <summary>A diagnostic to raise to a warning.</summary>
    public string Enabled { get; init; } = "";

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    public Build? Library { get; init; }

    public CSharpParseOptions ParseOptions => new(Language, Docs);

    public CSharpCompilation Input() => CSharpCompilation.Create(
        Name,
        Sources.Select((source, i) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{i}.cs")),
        [
            .. Framework,
            Runtime,
            .. Library is null ? (MetadataReference[])[] : [MetadataReference.CreateFromImage(Library.Emit())],
        ],
        new CSharpCompilationOptions(
            Kind,
            warningLevel: 9999,
            specificDiagnosticOptions: [KeyValuePair.Create(Enabled, ReportDiagnostic.Warn)],
            nullableContextOptions: Nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable));

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new KroneckerGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        optionsProvider: new Options(Settings),
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public Compilation Output()
    {
        Driver().RunGeneratorsAndUpdateCompilation(
            Input(), out Compilation output, out ImmutableArray<Diagnostic> crashes);
        Assert.Empty(crashes);
        return output;
    }

    /// <summary>What the compiler and the analyzers show, in the order of the source.</summary>
    public Diagnostic[] Diagnostics() =>
    [
        .. Output()
            .WithAnalyzers(Analyzers, new AnalyzerOptions([], new Options(Settings)))
            .GetAllDiagnosticsAsync()
            .GetAwaiter()
            .GetResult()
            .Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden)
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];

    public Diagnostic[] Problems() =>
        [.. Diagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    public string Ids() => string.Join(" ", Problems().Select(diagnostic => diagnostic.Id));

    public byte[] Emit()
    {
        using MemoryStream image = new();
        EmitResult result = Output().Emit(image);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return image.ToArray();
    }

    /// <summary>Runs the program, and returns the value of <c>Program.Run()</c> as text.</summary>
    public string? Run()
    {
        AssemblyLoadContext context = new(Name);
        if (Library is not null)
        {
            context.LoadFromStream(new MemoryStream(Library.Emit()));
        }

        MethodInfo run = context.LoadFromStream(new MemoryStream(Emit())).GetType("Program")!.GetMethod("Run")!;
        return run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)?.ToString();
    }

    private static PortableExecutableReference FrameworkReference(string name) =>
        MetadataReference.CreateFromFile(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), $"System.{name}.dll"));

    private sealed class Options(string settings) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values(settings);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Values(string settings) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = settings.Split('\n').Select(line => line.Split('=', StringSplitOptions.TrimEntries))
                .FirstOrDefault(pair => pair[0] == key)?[1];
            return value is not null;
        }
    }
}
