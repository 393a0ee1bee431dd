using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Kronecker.Tests;

/// <summary>Judges the verdicts on a thousand random methods by running them.</summary>
public partial class RandomProofTests
{
    private const int Methods = 250;
    private const int Runs = 40;

    // It takes the place of Debug, and goes on after a failure.
    private const string Recorder = """
        public static class Debug
        {
            public static readonly System.Collections.Generic.List<int> Failed = [];
            public static void Assert(bool holds, [System.Runtime.CompilerServices.CallerLineNumber] int line = 0)
            {
                if (!holds) Failed.Add(line);
            }
        }
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void No_proved_assertion_fails_and_every_refuted_one_does(int seed)
    {
        Random random = new(seed);
        RandomMethods writer = new(random);
        Build build = Proving.Of(string.Concat(Enumerable.Range(0, Methods).Select(i => writer.Next($"M{i}"))));
        Diagnostic[] verdicts = [.. build.Verdicts().Where(verdict => verdict.Id[..2] != "CS")];
        Assert.All(verdicts, verdict => Assert.StartsWith("KRN03", verdict.Id));
        Assert.Equal(Regex.Count(build.Sources[0], "Debug.Assert"), verdicts.Length);
        Assert.InRange(verdicts.Count(verdict => verdict.Id == "KRN032"), Methods / 3, verdicts.Length);
        Assert.InRange(verdicts.Count(verdict => verdict.Id == "KRN031"), Methods / 5, verdicts.Length);

        var program = Assembly.Load((build with { Sources = [build.Sources[0], Recorder] }).Emit());
        foreach (Diagnostic verdict in verdicts)
        {
            Judge(verdict, program, random);
        }
    }

    private static void Judge(Diagnostic verdict, Assembly program, Random random)
    {
        int line = verdict.Location.GetLineSpan().StartLinePosition.Line + 1;
        var source = verdict.Location.SourceTree!.GetRoot().FindNode(verdict.Location.SourceSpan)
            .FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.MethodDeclarationSyntax>()!;
        MethodInfo method = program.GetType("Program")!.GetMethod(source.Identifier.Text)!;
        if (verdict.Id == "KRN031")
        {
            BigInteger[] given = [.. Argument().Matches(verdict.Text())
                .Select(match => BigInteger.Parse(match.Value, CultureInfo.InvariantCulture))];
            Assert.True(Failures(method, given).FirstOrDefault() == line, $"{verdict}\n{source}");
        }

        for (int run = 0; run < Runs && verdict.Id == "KRN032"; run++)
        {
            BigInteger[] given = [.. method.GetParameters().Select(_ => SomeInteger(random))];
            given[1] = random.Next(4) == 0 ? given[0] : given[1];
            Assert.False(Failures(method, given).Contains(line), $"{verdict}: {string.Join(", ", given)}\n{source}");
        }
    }

    private static BigInteger SomeInteger(Random random) => random.Next(4) switch
    {
        0 => random.Next(-4, 9),
        1 => (BigInteger.One << ((8 << random.Next(5)) - 1)) + random.Next(-1, 2),
        2 => (BigInteger.One << random.Next(70)) * random.Next(-3, 4) + random.Next(-1, 2),
        _ => (BigInteger)random.NextInt64() * random.NextInt64(-99, 99),
    };

    /// <summary>The lines of the assertions that fail before the method ends or throws.</summary>
    private static List<int> Failures(MethodInfo method, BigInteger[] given)
    {
        var failed = (List<int>)method.Module.GetType("Debug")!.GetField("Failed")!.GetValue(null)!;
        failed.Clear();
        object?[] arguments = [.. method.GetParameters().Zip(given, (parameter, value) => parameter.ParameterType
            .GetMethod(nameof(int.CreateTruncating))!
            .MakeGenericMethod(typeof(BigInteger))
            .Invoke(null, [value]))];
        try
        {
            method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        }
        catch (Exception fault) when (fault is ArithmeticException or InvalidOperationException)
        {
            // Overflows, divisions by zero, guards and assumptions end a run.
        }

        return failed;
    }

    [GeneratedRegex(@"(?<== )-?\d+")]
    private static partial Regex Argument();
}
