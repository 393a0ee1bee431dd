namespace Kronecker.Tests;

/// <summary>A value is known only if nothing can have changed it. Each program is run, to show what it does.</summary>
public class ChangedValueTests
{
    private const string Number = " Ideal(n*x).Require(2*x);";
    private const string List = " Ideal(s).Require(2*x);";
    private const string Inner = " Ideal(s[0]).Require(2*x);";
    private const string Backed = "IReadOnlyList<Zxyz> s = new[] { 4*x }; ";
    private const string BackedField = "static readonly IReadOnlyList<Zxyz> s = new[] { 4*x }; ";
    private const string Late = " static readonly int n = 4; static Program() { } ";

    private const string Others = """
        global using System.Collections.Immutable;
        global using System.Runtime.CompilerServices;
        global using System.Runtime.InteropServices;

        static class Extensions
        {
            public static void Halve(this ref int n) => n /= 2;
            public static int Twice(this int n) => 2 * n;
        }

        [Kronecker.PolynomialRing("GF(3)", "x,y,z")] partial class F3;
        """;

    [Theory]
    [InlineData("IReadOnlyList<List<Zxyz>> s = [[4*x]]; s[0].Add(2*x);" + Inner, "")]
    [InlineData("IReadOnlyList<Zxyz[]> s = [[4*x]]; s[0][0] = x;" + Inner, "")]
    [InlineData("IReadOnlyList<Zxyz[]> s = [[4*x]]; ref Zxyz f = ref s[0][0]; f = x;" + Inner, "")]
    [InlineData("IReadOnlyList<Zxyz[]> s = [[4*x]]; (s[0][0], _) = (x, 0);" + Inner, "")]
    [InlineData("IReadOnlyList<int[]> s = [[4]]; s[0][0].Halve(); var n = ((IReadOnlyList<int>)s[0])[0];" + Number, "")]
    [InlineData("Zxyz[] a = [4*x]; IReadOnlyList<Zxyz[]> s = [a]; a[0] = x;" + Inner, "")]
    [InlineData("IReadOnlyList<List<Zxyz>> s = [[4*x]]; List<Zxyz>[] t = [.. s]; t[0].Add(x);" + Inner, "")]
    [InlineData(Backed + "((Zxyz[])s)[0] = x;" + List, "")]
    [InlineData(Backed + "Span<Zxyz> view = (Zxyz[])s; view[0] = x;" + List, "")]
    [InlineData(Backed + "foreach (ref Zxyz f in (Span<Zxyz>)(Zxyz[])s) f = x;" + List, "")]
    [InlineData(Backed + "Action<object, int> set = ((Array)s).SetValue; set(x, 0);" + List, "")]
    [InlineData(Backed + "new[] { x }.CopyTo((Zxyz[])s, 0);" + List, "")]
    [InlineData(Backed + "Spoil(s); void Spoil(object l) => ((Zxyz[])l)[0] = x;" + List, "")]
    [InlineData(Backed + "((Zxyz[])Same(s))[0] = x;" + List, "static T Same<T>(T value) => value;")]
    [InlineData(
        Backed + "_ = new Holder(s);" + List,
        "class Holder { public Holder(object l) => ((Zxyz[])l)[0] = x; }")]
    [InlineData(
        "Zxyz[] s = [4*x]; _ = (C)s;" + List,
        "class C { public static explicit operator C(Zxyz[] l) { l[0] = x; return new(); } }")]
    [InlineData("ImmutableArray<Zxyz> s = [4*x]; ImmutableCollectionsMarshal.AsArray(s)![0] = x;" + List, "")]
    [InlineData(
        "ImmutableCollectionsMarshal.AsArray(s)![0] = x;" + List,
        "static readonly ImmutableArray<Zxyz> s = [4*x];")]
    [InlineData("Spoil();" + List, BackedField + "static void Spoil() => ((Zxyz[])Program.s)[0] = x;")]
    [InlineData(List, BackedField + "static Program() { ((IList<Zxyz>)s)[0] = x; }")]
    [InlineData("((Zxyz[])Leak)[0] = x;" + List, BackedField + "static object Leak => s;")]
    [InlineData("s[0].Add(x);" + Inner, "static IReadOnlyList<List<Zxyz>> s { get; } = [[4*x]];")]
    [InlineData("int n = 4; n.Halve();" + Number, "")]
    [InlineData("int n = 4; checked(n) = 2;" + Number, "")]
    [InlineData("int n = 4; int[] a = [n--, n--];" + Number, "")]
    [InlineData("int n = 4; int[] a = [.. new[] { n = 2 }];" + Number, "")]
    [InlineData("int n = 4; Halve(n);" + Number, "static void Halve(in int n) => Unsafe.AsRef(in n) = 2;")]
    [InlineData("int n = 4; void Halve() => n = 2; Halve();" + Number, "")]
    [InlineData("int n = 4; new Span<int>(ref n)[0] = 2;" + Number, "")]
    [InlineData(Number, "static readonly int n = 4; static Program() { n.Halve(); }")]
    [InlineData("Unsafe.AsRef(in n) = 2;" + Number, "static readonly BigInteger n = 4;")]
    [InlineData("", "static readonly object A = Ideal(x).Require(n*y);" + Late)]
    [InlineData("", "static readonly object A = M();" + Late + "static object M() => Ideal(x).Require(n*y);")]
    [InlineData("", "static readonly C A = new();" + Late + "class C { public C() => Ideal(x).Require(n*y); }")]
    [InlineData("IReadOnlyList<F3> s = [4]; Ideal((Zxyz)s[0]).Require(x);", "")]
    public void What_may_have_changed_is_unknown(string statements, string members) =>
        AssertRunsWithNoProblem(Program(statements, members));

    [Theory]
    [InlineData("IReadOnlyList<Zxyz> s = [4*x]; GC.KeepAlive(s);" + List, "")]
    [InlineData("var s = ParseList(\"4x\"); GC.KeepAlive(s);" + List, "")]
    [InlineData("ImmutableArray<Zxyz> s = [4*x]; GC.KeepAlive(s);" + List, "")]
    [InlineData("List<Zxyz> s = [4*x]; Zxyz[] more = [.. s, y]; more[0] = x;" + List, "")]
    [InlineData("IReadOnlyList<List<Zxyz>> s = [[4*x]]; _ = s.Count + s[0].Count; _ = s[0][0];" + Inner, "")]
    [InlineData(Backed + "foreach (var f in s) { } _ = s.Select(f => f.Degree).Max() + s[0].Degree;" + List, "")]
    [InlineData(Backed + "var t = s; _ = string.Join(\",\", t);" + List, "")]
    [InlineData(Backed + "Show(s);" + List, "static string Show(IReadOnlyList<Zxyz> l) => $\"{l[0]} of {l.Count}\";")]
    [InlineData(List, BackedField + "static int Size => s.Count;")]
    [InlineData(List, "public static readonly IReadOnlyList<Zxyz> s = [4*x]; public static object Leak => s;")]
    [InlineData(List, "public static Zxyz[] s => [4*x]; static void M() => s[0] = x;")]
    [InlineData("int n = 4; _ = n.Twice() + n.ToString() + $\"{n}\";" + Number, "")]
    [InlineData(Number, "static readonly object A = Make(); static readonly int n = 4; static object Make() => x;")]
    [InlineData("Ideal(F).Require(2*x);", "static readonly Func<Zxyz> G = () => F!; static readonly Zxyz F = 4*x;")]
    public void What_is_only_read_stays_known(string statements, string members)
    {
        Build build = Program(statements, members);
        Assert.Equal("KRN023", build.Ids());
        Assert.Throws<InvalidOperationException>(build.Run);
    }

    [Fact]
    public void An_immutable_array_is_known_wherever_it_goes_unless_the_project_has_a_way_into_it()
    {
        const string Field = "public static readonly ImmutableArray<Zxyz> s = [4*x]; public static object Leak => s;";
        Assert.Equal("KRN023", Program(List, Field).Ids());
        AssertRunsWithNoProblem(
            Program("ImmutableCollectionsMarshal.AsArray((ImmutableArray<Zxyz>)Leak)![0] = x;" + List, Field));
    }

    [Fact]
    public void A_changed_list_gets_no_warning_about_gamma() => AssertRunsWithNoProblem(
        Program("IReadOnlyList<List<Zxyz>> s = [[1 - 2*x, 1024*x]]; s[0].Add(1); Ideal(s[0]).Require(1);", ""));

    [Fact]
    public void A_field_that_each_thread_has_its_own_of_is_unknown() =>
        Assert.Equal("", Program(Number, "[ThreadStatic] static readonly int n = 4;").Ids());

    [Fact]
    public void An_array_that_another_assembly_can_reach_is_unknown() =>
        Assert.Equal("", Program(List, "public " + BackedField).Ids());

    [Fact]
    public void A_type_that_only_has_the_name_of_a_list_is_not_followed() => AssertRunsWithNoProblem(Program(
        "List<Zxyz> s = [4*x];" + List,
        "class List<T> : System.Collections.Generic.List<Zxyz> { public new void Add(Zxyz f) => base.Add(f / 2); }"));

    [Fact]
    public void A_conversion_written_by_hand_is_not_followed() => AssertRunsWithNoProblem(Program(
        "short n = 4; Ideal([n]).Require(2);",
        "",
        "partial class Zxyz { public static implicit operator Zxyz(short n) => n / 2; }"));

#if !ROSLYN_4_8
    [Theory]
    [InlineData("int n = 4; n.Shrink();", "", "")]
    [InlineData("int n = 4; _ = n.Shrunk;", "", "")]
    [InlineData("int n = 4; n.Shrunk = 2;", "", "")]
    [InlineData("", "static readonly int n = 4; static Program() { n.Shrink(); }", "")]
    [InlineData("int n = 4; _ = n.Half() + n.Third;", "", "KRN023")]
    public void An_extension_block_changes_only_a_receiver_that_it_takes_by_reference(
        string statements, string members, string ids)
    {
        const string Blocks = """
            static class Blocks
            {
                extension(ref int n)
                {
                    public void Shrink() => n /= 2;
                    public int Shrunk { get => n /= 2; set => n = value; }
                }

                extension(int n)
                {
                    public int Half() => n / 2;
                    public int Third => n / 3;
                }
            }
            """;
        Assert.Equal(ids, Program(statements + Number, members, Blocks).Ids());
    }

    [Fact]
    public void A_partial_property_is_not_its_initialiser() => AssertRunsWithNoProblem(
        Program(
            Number, "private static partial int n { get; } = 4; private static partial int n { get => field / 2; }"));
#endif

    private static Build Program(string statements, string members, string types = "")
    {
        Build build = Snippet.Of(statements, members);
        return build with { Sources = [.. build.Sources, Others + types] };
    }

    private static void AssertRunsWithNoProblem(Build build)
    {
        Assert.Empty(build.Problems());
        Assert.Null(build.Run());
    }
}
