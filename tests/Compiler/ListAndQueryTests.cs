namespace Kronecker.Tests;

public class ListAndQueryTests
{
    private const string List = " Ideal(s).Require(2*x);";

    [Theory]
    [InlineData("var s = new List<Zxyz> { 4*x, y, 0 };" + List)]
    [InlineData("List<Zxyz> s = new() { 4*x };" + List)]
    [InlineData("var t = new List<List<int>> { new() { 2, 4 } }; Ideal(t[0][1] * x).Require(2*x);")]
    [InlineData("Zxyz[] s = [4*x]; _ = s.Length + s[0].Degree + s[^1].Degree;" + List)]
    [InlineData("List<Zxyz> s = [4*x]; for (int i = 0; i < s.Count; i++) { _ = s[i].Degree; }" + List)]
    [InlineData("List<Zxyz> s = [4*x]; foreach (var f in s) { } s.ToArray()[0] = x;" + List)]
    [InlineData("Zxyz[] s = [x, 2*x]; Ideal(s.Length * s[1]).Require(2*x);")]
    public void A_list_that_is_only_read_is_followed(string statements) => Operand.AssertSeen(statements, "");

    [Theory]
    [InlineData("var s = new List<Zxyz> { 4*x }; s.Add(x);" + List)]
    [InlineData("var s = new List<Zxyz>(); s.Add(x);" + List)]
    [InlineData("var s = new List<Zxyz>(new[] { x }) { 4*x };" + List)]
    [InlineData("var s = new List<Zxyz> { 4*x }; s[s.Count - 1] = x;" + List)]
    [InlineData("var s = new List<Zxyz> { 4*x }; var t = s; t.Add(x);" + List)]
    [InlineData("var s = new List<Zxyz> { 4*x, x }; s.Reverse(); Ideal(s[0]).Require(2*x);")]
    [InlineData("var t = new List<List<Zxyz>> { new() { 4*x } }; t.ToArray()[0].Add(x); Ideal(t[0]).Require(2*x);")]
    [InlineData("Zxyz[] s = [4*x]; _ = s.Length; s[^1] = x;" + List)]
    [InlineData("Zxyz[] s = [4*x]; s[0] /= 2;" + List)]
    [InlineData("Zxyz[] s = [4*x]; ref Zxyz f = ref s[0]; f = x;" + List)]
    [InlineData("Zxyz[] s = [4*x]; s.AsSpan().Fill(x);" + List)]
    [InlineData("Zxyz[] s = [4*x]; Array.Fill(s, x);" + List)]
    public void A_list_that_may_change_is_unknown(string statements) => Operand.AssertUnknown(statements, "");

    [Fact]
    public void An_extension_that_is_named_Add_is_not_followed()
    {
        const string Add = "static void Add(this List<Zxyz> list, string text) => list.Add(x);";
        Operand.AssertUnknown("Ideal(new List<Zxyz> { 4*x, \"y\" }).Require(2*x);", Add);
    }

    [Theory]
    [InlineData("var s = Enumerable.Range(4, 1).Select(i => i*x);" + List, "")]
    [InlineData("var s = Variables.Select((v, i) => (4 + i) * v).ToArray();" + List, "")]
    [InlineData("int[] n = [2]; int k = 2; var s = n.Select(i => { var f = i*x; return k*f; }).ToList();" + List, "")]
    [InlineData("var s = from i in Enumerable.Range(1, 2) select 4*i*x;" + List, "")]
    [InlineData("var s = new[] { 4, 8 }.Select(F);" + List, "static Zxyz F(int n) => n*x;")]
    [InlineData("var s = new[] { \"4x\", \"y\" }.Select(Parse);" + List, "")]
    [InlineData("var s = Enumerable.Range(1, 2).Select(i => Variables.Select(v => 4*i*v).Sum());" + List, "")]
    [InlineData("var s = F(4);" + List, "static IEnumerable<Zxyz> F(int n) => Variables.Select(v => n*v);")]
    [InlineData("Zxyz[] s = [y, .. Enumerable.Range(1, 2).Select(i => 4*i*x)];" + List, "")]
    public void A_query_is_followed(string statements, string members) => Operand.AssertSeen(statements, members);

    [Theory]
    [InlineData("int k = 4; var s = Variables.Select(v => k*v); k = 2;" + List)]
    [InlineData("int k = 4; var s = Enumerable.Range(0, 3).Select(i => k-- * x);" + List)]
    [InlineData("int[] n = [4]; var s = n.Select(i => i*x); n[0] = 2;" + List)]
    [InlineData("List<int> n = [4]; var s = n.Select(i => i*x); n.Add(2);" + List)]
    [InlineData("int[] n = [4]; var s = Variables.Select(v => n[0] * v); n[0] = 2;" + List)]
    [InlineData("var s = Variables.Select(v => 4*v).ToArray(); s[0] = x;" + List)]
    [InlineData("var s = new[] { 4 }.Select(i => { int k = i -= 2; return i*x; });" + List)]
    [InlineData("var s = Enumerable.Range(2, 3).Where(i => i < 3).Select(i => i*x);" + List)]
    [InlineData("Zxyz[] a = [4*x]; var t = Variables.Select(v => a).ToArray(); t[1][0] = x; Ideal(t[0]).Require(2*x);")]
    [InlineData(
        "var t = new[] { new[] { 4*x } }.Select(a => a); t.First()[0] = x; Ideal(t.ToArray()[0]).Require(2*x);")]
    public void A_query_that_may_differ_is_unknown(string statements) => Operand.AssertUnknown(statements, "");

    [Theory]
    [InlineData("Enumerable.Range(0, 2).Select(i => i == 0 ? 1 - 2*x : 1024*x)", "KRN020")]
    [InlineData("new List<Zxyz> { 1 - 2*x, 1024*x }", "KRN020")]
    [InlineData("Enumerable.Range(0, int.MaxValue).Select(i => i*x)", "KRN021")]
    [InlineData("Enumerable.Range(0, -1).Select(i => i*x)", "")]
    public void Gamma_is_checked(string generators, string ids) =>
        Assert.Equal(ids, Snippet.Of($"Ideal({generators}).Contains(1);").Ids());
}
