namespace Kronecker.Tests;

/// <summary>Members, placed in a class that is marked [Prove].</summary>
internal static class Proving
{
    public static Build Of(string members) => new($$"""
        #define DEBUG
        #pragma warning disable CS0162, CS0168, CS0169, CS0219, CS0649, CS0652, CS0675, CS1717, CS1718, CS1998, CS8321
        using System;
        using System.Collections.Generic;
        using System.Diagnostics;
        using System.Linq;
        using System.Numerics;
        using Kronecker;

        [Prove]
        public static partial class Program
        {
            static int field;
            static int Other(int value = 0) => value;
            static void Change(ref int value) => value++;
            [Conditional("NEVER")] static void Log(int value) { }
        {{members}}
        }
        """);

    /// <summary>The verdicts in the order of the source, and any other problem.</summary>
    public static Diagnostic[] Verdicts(this Build build) =>
        [.. build.Diagnostics().Where(d => d.Id == "KRN032" || d.Severity >= DiagnosticSeverity.Warning)];

    /// <summary>The verdicts as the last two digits of their ids.</summary>
    public static string Digits(this Build build) =>
        string.Join(" ", build.Verdicts().Select(d => d.Id[..^1] == "KRN03" ? d.Id[4..] : d.ToString()));
}
