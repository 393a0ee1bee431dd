namespace Kronecker.Tests;

/// <summary>
/// Checks what the analyzer makes of a program that requires 2x of an ideal, and runs it to see what is true.
/// </summary>
internal static class Operand
{
    /// <summary>The ideal is seen to lack 2x. That is a verdict, and no error.</summary>
    public static void AssertSeen(string statements, string members)
    {
        Build build = Snippet.Of(statements, members);
        Diagnostic verdict = Assert.Single(build.Diagnostics());
        Assert.Equal("KRN022", verdict.Id);
        Assert.StartsWith("The target is not a member", verdict.Text());
        Assert.Throws<InvalidOperationException>(build.Run);
    }

    /// <summary>The ideal looks as if it lacked 2x, but has it. Nothing is said.</summary>
    public static void AssertUnknown(string statements, string members)
    {
        Build build = Snippet.Of(statements, members);
        Assert.Empty(build.Diagnostics());
        Assert.Null(build.Run());
    }
}
