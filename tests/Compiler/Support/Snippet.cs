namespace Kronecker.Tests;

/// <summary>Statements and members, placed in a program that has the ring Z[x, y, z].</summary>
internal static class Snippet
{
    private const string DefaultRing = "\"Z\", \"x,y,z\", Gamma = 8";

    public static Build Of(string statements, string members = "", string ring = DefaultRing) => new($$"""
        #pragma warning disable CS0162, CS0168, CS0169, CS0219, CS0414, CS0649, CS8321, CS8604
        using System;
        using System.Collections.Generic;
        using System.Linq;
        using System.Numerics;
        using Kronecker;
        using static Zxyz;

        [PolynomialRing({{ring}})] public partial class Zxyz;
        [PolynomialRing("Z", "s,t")] public partial class Zst;
        [FreeModule(typeof(Zxyz), 2)] public partial class Pair;
        [FreeModule(typeof(Zxyz), 3)] public partial class Triple;
        [FreeModule(typeof(Zst), 2)] public partial class OtherPair;

        public static partial class Program
        {
            {{members}}

            public static object? Run()
            {
                {{statements}}
                return null;
            }
        }
        """);

    /// <summary>The source under a diagnostic's squiggle.</summary>
    public static string Marked(this Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    public static string Text(this Diagnostic diagnostic) =>
        diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture);
}
