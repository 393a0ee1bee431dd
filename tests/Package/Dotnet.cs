using System.Diagnostics;

namespace Kronecker.Tests;

/// <summary>A finished run of the dotnet command.</summary>
internal sealed record Dotnet(int ExitCode, string Output)
{
    public static Dotnet Run(string folder, params string[] arguments) => Start("dotnet", folder, arguments);

    public static Dotnet Start(string program, string folder, params string[] arguments) =>
        Start(program, folder, variables: [], arguments);

    public static Dotnet Start(
        string program, string folder, (string Name, string Value)[] variables, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            StandardOutputEncoding = System.Text.Encoding.UTF8,
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true
        };

        // The build that runs these tests must not leak into the ones that they start, nor their nodes outlive them.
        string[] inherited =
            [.. start.Environment.Keys.Where(name => name.StartsWith("MSBUILD", StringComparison.OrdinalIgnoreCase))];
        foreach (string name in inherited)
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment.Remove("KroneckerLint");
        start.Environment["DOTNET_TieredPGO"] = "0";
        foreach ((string name, string value) in variables)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd() + errors.Result;
        process.WaitForExit();
        return new Dotnet(process.ExitCode, output);
    }

    public string Succeeded()
    {
        Assert.True(ExitCode == 0, Output);
        return Output;
    }
}
