namespace Kronecker.Tests;

public class InstanceFieldTests
{
    private const string Ask = "new C().Ask();";
    private const string End = " public object Ask() => Ideal(n*x).Require(2*x); }";

    [Theory]
    [InlineData(Ask, "class C { readonly int n = 4;" + End)]
    [InlineData(Ask, "class C { int n { get; } = 4;" + End)]
    [InlineData(Ask, "class C { readonly int k = 2; int n => 2 * this.k;" + End)]
    [InlineData(Ask, "record C { readonly int n = 4; public C() { _ = n; }" + End)]
    [InlineData("new C().I.Require(2*x);", "class C { public readonly Ideal<Zxyz> I = Ideal(4*x); }")]
    [InlineData("Ideal(new C().S).Require(2*x);", "class C { public IReadOnlyList<Zxyz> S { get; } = [4*x]; }")]
    [InlineData(
        "_ = new C();",
        "abstract class B { protected B() => Ask(); public abstract object Ask(); } "
        + "class C : B { readonly int n = 4; public override object Ask() => Ideal(n*x).Require(2*x); }")]
    public void An_initialiser_that_stands_is_followed(string statements, string members) =>
        Operand.AssertSeen(statements, members);

    [Theory]
    [InlineData(Ask, "class C { readonly int n = 4; public C() { this.n = 2; }" + End)]
    [InlineData(Ask, "class C { int n { get; } = 4; public C() => (n, _) = (2, 0);" + End)]
    [InlineData(Ask, "class C { readonly int n = 4; public C() => int.TryParse(\"2\", out n);" + End)]
    [InlineData(Ask, "partial class C { public C() => n = 2; } partial class C { readonly int n = 4;" + End)]
    [InlineData("new C { n = 2 }.Ask();", "class C { public int n = 4;" + End)]
    [InlineData("new C { n = 2 }.Ask();", "class C { public int n { get; init; } = 4;" + End)]
    [InlineData("new C { K = 2 }.Ask();", "class C { readonly int n = 4; public int K { init => n = value; }" + End)]
    [InlineData("new C(2).Ask();", "class C(int k = 4) { readonly int n = k;" + End)]
    [InlineData(
        "new D().Ask();",
        "class D : C { public override int n => 2; } class C { public virtual int n { get; } = 4;" + End)]
    [InlineData("Ideal(x).Require(default(C).n * y);", "struct C() { public readonly int n = 4; }")]
    [InlineData(
        "Ideal(x).Require((new C() with { }).n * y);",
        "record C { public readonly int n = 4; public C() { } protected C(C other) { } }")]
    [InlineData(
        "var c = new C(); c.S[0] = x; Ideal(c.S).Require(2*x);", "class C { public readonly Zxyz[] S = [4*x]; }")]
    [InlineData(
        "var c = new C(); ((Zxyz[])c?.S!)[0] = x; Ideal(c.S).Require(2*x);",
        "class C { public readonly IReadOnlyList<Zxyz> S = new[] { 4*x }; }")]
    [InlineData(
        "var c = new C(); if (c is { S: Zxyz[] a }) { a[0] = x; } Ideal(c.S).Require(2*x);",
        "class C { public readonly IReadOnlyList<Zxyz> S = new[] { 4*x }; }")]
    [InlineData(
        "var c = new C(); var any = System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Instance;"
        + "typeof(C).GetField(\"n\", any)!.SetValue(c, 2); c.Ask();",
        "class C { readonly int n = 4;" + End)]
    [InlineData(
        Ask,
        "[System.Runtime.InteropServices.StructLayout(System.Runtime.InteropServices.LayoutKind.Explicit)] class C { "
        + "[System.Runtime.InteropServices.FieldOffset(0)] readonly int n = 4; "
        + "[System.Runtime.InteropServices.FieldOffset(0)] readonly int k = 2;" + End)]
    public void What_may_differ_is_unknown(string statements, string members) =>
        Operand.AssertUnknown(statements, members);

    [Fact]
    public void A_type_that_a_deserialiser_may_fill_is_unknown() =>
        Assert.Empty(Snippet.Of(Ask, "[Serializable] class C { readonly int n = 4;" + End).Diagnostics());

    [Fact]
    public void Gamma_is_checked()
    {
        const string Members = """
            class C
            {
                readonly Ideal<Zxyz> _ideal = Ideal(1 - 2*x, 512*x);
                readonly SolverOptions _options = new() { Gamma = 3 };
                bool Ask() => _ideal.Contains(1, _options);
            }
            """;
        Assert.Contains("degree 8; γ is 3", Assert.Single(Snippet.Of("", Members).Problems()).Text());
    }
}
