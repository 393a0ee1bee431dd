namespace Kronecker.Tests;

/// <summary>In these, 32 is proved, 31 is refuted and 30 is neither. A stands for Debug.Assert.</summary>
public class ProofTests
{
    [Theory]
    [InlineData("int a, int b", "A((a + b) * (a - b) == a * a - b * b);", "32")]
    [InlineData("uint a, uint b", "if (2 * a == 2 * b) A(a == b);", "31")]
    [InlineData("BigInteger a, BigInteger b", "if (2 * a == 2 * b) A(a == b);", "32")]
    [InlineData("int a, int b", "if (checked(2 * a) == checked(2 * b)) A(a == b);", "32")]
    [InlineData("uint a, uint b", "if (3 * a == 3 * b) A(a == b);", "32")]
    [InlineData("int a, int b", "A((long)(a * b) == (long)a * b);", "31")]
    [InlineData("int a, int b", "A(checked((long)(a * b)) == (long)a * b);", "32")]
    [InlineData("int a, int b", "A((int)((long)a * b) == a * b);", "32")]
    [InlineData("short a, short b", "A((long)(a * b) == (long)a * b);", "32")]
    [InlineData("ushort a, ushort b", "A((long)(a * b) == (long)a * b);", "31")]
    [InlineData("byte a, byte b", "byte s = a; s += b; A(s == (a + b) % 256); A(s == a + b);", "32 31")]
    [InlineData("char c", "char d = c; d++; d--; A(d == c);", "32")]
    [InlineData("int a", "A(3 * a % 3 == 0);", "31")]
    [InlineData("int a", "A(3L * a % 3 == 0); A(4 * a % 4 == 0);", "32 32")]
    [InlineData("BigInteger a", "A((a * a * a - a) % 6 == 0); A((a * a - a) % 4 == 0);", "32 31")]
    [InlineData("uint a, uint b", "A(a * (a + 1) % 2 == 0); if (a * b % 2 == 1) A(a % 2 == 1);", "32 32")]
    [InlineData("int a, int b", "A(a / b * b + a % b == a);", "32")]
    [InlineData("int a", "A(a / 2 == a >> 1);", "31")]
    [InlineData("uint a", "A(a / 8 == a >> 3 && a % 8 == (a & 7));", "32")]
    [InlineData("int a", "A(a << 33 == 2 * a); A((a >> 4 << 4) + (a & 15) == a); A(~a == -a - 1);", "32 32 32")]
    [InlineData("int a", "A(a >>> 4 == (int)((uint)a >> 4)); A(a >>> 4 == a >> 4);", "32 31")]
    [InlineData("long a, long b", "A(a + b == (a ^ b) + 2 * (b & a)); A(((a | 1) & 1) == 1);", "32 32")]
    [InlineData("uint a, uint b, uint m", "A((ulong)a * b % m == (ulong)a % m * ((ulong)b % m) % m);", "32")]
    [InlineData("byte a, byte b", "A((a + b) % 7 == (a % 7 + b % 7) % 7);", "32")]
    [InlineData("sbyte a, sbyte b", "A((a + b) % 7 == (a % 7 + b % 7) % 7);", "31")]
    [InlineData("BigInteger a", "A(BigInteger.Pow(a + BigInteger.One, 2) == a * a + 2 * a + 1);", "32")]
    [InlineData("long a, long b", "var (q, r) = Math.DivRem(a, b); A(q * b + r == a);", "32")]
    [InlineData("BigInteger a", "int b = (int)a; A(b == a);", "32")]
    [InlineData("Int128 a", "A((long)(a * a) == (long)a * (long)a); A((long)a == a);", "32 31")]
    [InlineData("nint a", "A(a + 1 == 1 + a);", "30")]
    [InlineData("double a", "A(a + 1 == 1 + a);", "30")]
    public void Arithmetic_is_that_of_the_language(string parameters, string body, string verdicts) =>
        Assert.Equal(verdicts, Method(parameters, body).Digits());

    [Theory]
    [InlineData("int a, int b", "if (a != b) return; A(a * a == a * b);", "32")]
    [InlineData("int a, int b", "if (a != b + 1) throw new Exception(); A(a - b == 1);", "32")]
    [InlineData("int a, int b", "ArgumentOutOfRangeException.ThrowIfNotEqual(a, b); A(a - b == 0);", "32")]
    [InlineData("int a, int b", "Proof.Assume(a == 2 * b); A(a % 2 == 0); A(a == b);", "32 31")]
    [InlineData("int a, int b", "if (a == 0 || b == 0) A(a * b == 0);", "32")]
    [InlineData("int a, int b", "if (a * b == 0) A(a == 0 || b == 0);", "31")]
    [InlineData("BigInteger a, BigInteger b", "if (a * b == 0) A(a.IsZero || b.IsZero);", "32")]
    [InlineData("int a, int b", "int m = a < b ? a : b, n = a < b ? b : a; A(m + n == a + b);", "32")]
    [InlineData("int a, bool p", "int b = p ? a : -a; A(b * b == a * a); A(b == a);", "32 31")]
    [InlineData("int a", "switch (a) { case 0: case 1: A(a * a == a); break; default: A(a != 1); break; }", "32 32")]
    [InlineData("int a", "int b = a switch { 0 => 0, 1 or -1 => 1, _ => a * a }; A(b == a * a);", "32")]
    [InlineData("int a, int b", "var t = (a, b); (a, b) = (b, a); var (c, d) = t; A((c, t.b) == (b, a));", "32")]
    [InlineData("int a", "int b = a++ + a++; A(b == 2 * a - 3);", "32")]
    [InlineData("int a, bool p", "int b = a; b += p ? b++ : b--; A(b == 2 * a);", "32")]
    [InlineData("int a", "A(a == 2 * a); A(a == 0);", "31 30")]
    [InlineData("int a", "Debug.Assert(a + a == 2 * a, $\"{a}\"); Debug.Assert(a == 1, $\"{a}\");", "32 31")]
    [InlineData("int a", "Debug.Assert(message: \"a is \" + a, condition: a == 1);", "31")]
    [InlineData("int a", "if (a == 1 && a == 3) A(false); if (a % 3 == 0) A((a + 1L) % 3 != 0);", "32 32")]
    [InlineData("uint a", "if (a % 2 == 0) return; A(a * a % 8 == 1);", "32")]
    [InlineData("int a", "if (a is >= 0 and < 1000) A((long)(a * a) == (long)a * a);", "32")]
    [InlineData("int a", "try { Other(); } finally { Other(); } A(a - a == 0);", "32")]
    public void Paths_are_followed(string parameters, string body, string verdicts) =>
        Assert.Equal(verdicts, Method(parameters, body).Digits());

    [Theory]
    [InlineData("int s = 0; for (int i = 0; i != n; i++) { A(s == i * a); s += a; } A(s == n * a);", "32 32")]
    [InlineData("int s = 0; for (int i = 0; i < n; i++) { A(s == i * a); s += a; } A(s == n * a);", "32 31")]
    [InlineData("long s = 0; for (int i = 0; i < n; i++) { A(s == (long)i * a); s += a; }", "32")]
    [InlineData("if (n < 0) return; int i = 0; while (i < n) { A(i <= n); i++; } A(i == n);", "32 32")]
    [InlineData("int s = 0, i = 0; do { A(s == 2 * i); s += 2; i++; } while (i < n); A(s == 2 * i);", "32 32")]
    [InlineData("int s = 0, i = 0; while (true) { A(s == i); if (i == n) break; s++; i++; } A(s == n);", "32 32")]
    [InlineData("int s = 0; for (int i = 0; i < n; i++) { A(s == i); if (i == 2) continue; s++; }", "31")]
    [InlineData("int s = 0; for (int i = 0; i < n; i++) { A(s == 0); if (i == 1 << 20) s++; }", "30")]
    [InlineData("int s = 0; while (n-- > 0) s += a; A(s == 0);", "31")]
    [InlineData("while (a == n) { A(a - n == 0); n++; }", "32")]
    [InlineData("int s = 1; while (n != n + 0 * a) { A(s == 0); } A(s == 0);", "32 31")]
    [InlineData("int s = 0; for (int i = 0; i < 10; i++) s += a; A(s == 10 * a);", "32")]
    [InlineData("int s = a, t = -a; foreach (int v in new[] { n }) { A(s + t == 0); s += v; t -= v; }", "32")]
    [InlineData("BigInteger s = 0; for (BigInteger i = 0; i < n; i++) { A(s == i * (i - 1) / 2); s += i; }", "32")]
    [InlineData(
        "int s = 0; for (int i = 0; i != n; i++) { A(s == i * a); for (int j = 0; j != a; j++) "
            + "{ A(s == i * a + j); s++; } } A(s == n * a);",
        "32 32 32")]
    [InlineData("int s = 0; top: if (n-- > 0) { s++; goto top; } A(s == 0);", "31")]
    [InlineData("int s = 0; while (n-- > 0) { A(s == 0); try { Other(); } finally { s++; } }", "30")]
    [InlineData("if (a == 0) goto inside; top: n++; inside: if (n < 5) goto top; A(n == n);", "30")]
    public void Loops_are_proved_by_their_invariants(string body, string verdicts) =>
        Assert.Equal(verdicts, Method("int a, int n", body).Digits());

    [Theory]
    [InlineData("ref int a, ref int b", "a = 1; b = 2; A(a == 1);")]
    [InlineData("in int a, out int b", "int c = a; b = c + 1; A(a == c);")]
    [InlineData("int a", "field = a; Other(); A(field == a);")]
    [InlineData("int a", "A(Other(a) == Other(a));")]
    [InlineData("int a", "int b = a; Change(ref b); A(a == b);")]
    [InlineData("int a", "int b = a; int.TryParse(\"1\", a > 0 ? null : null as IFormatProvider, out b); A(a == b);")]
    [InlineData("int a", "int b = 0; ref int r = ref b; b = a; r++; A(a == b);")]
    [InlineData("int a", "int b = 0; Span<int> s = new(ref b); b = a; s[0]++; A(a == b);")]
    [InlineData("int a", "int b = 0; Action up = () => b++; b = a; up(); A(a == b);")]
    [InlineData("int a", "int b = a; Up(); A(a == b); void Up() => b++;")]
    [InlineData("int a", "int b = a; Action check = () => A(a == b); b++; check();")]
    [InlineData("int a", "int b = a; Log(a > 0 ? b++ : b++); A(b == a + 1);")]
    [InlineData("int a", "int b = a; try { b++; Other(); b--; } catch { } A(a == b);")]
    [InlineData("int a", "int b = a; try { Other(); } finally { b++; } A(a == b);")]
    [InlineData("int a", "int b = a; try { b++; Other(); b--; } finally { A(a == b); }")]
    [InlineData("int a", "var t = (a, a); t.Item1++; A(t.Item1 == a);")]
    [InlineData("int a", "var t = (a, a) with { Item1 = 0 }; A(t.Item1 == a);")]
    [InlineData("int a", "int[] v = new int[9]; int b = a; v[b++] = 1; A(a == b);")]
    [InlineData("int a", "Other(a); A(a == 1);")]
    [InlineData("int a", "int b = 1 / (a - a); A(a == 1);")]
    [InlineData("int? a", "A(a + 1 - 1 == a);")]
    public void What_may_change_or_throw_unseen_is_neither_proved_nor_refuted(string parameters, string body) =>
        Assert.Equal("30", Method(parameters, body).Digits());

    [Theory]
    [InlineData("int a, int b", "A(a + b == a);", "The assertion fails for a = ")]
    [InlineData("", "int a = 1; A(a == 2);", "The assertion fails for any arguments")]
    [InlineData("int a, int b", "Other(); A(a * b == a);", "a*b - a is left over modulo 2^32")]
    [InlineData("BigInteger a", "Other(); A(a / 3 == a);", "-a + (a / 3) is left over")]
    [InlineData("int a", "A(Other(a) == a);", "'Other(a)' is not understood")]
    [InlineData("string s", "A(s != null);", "'s != null' is not understood")]
    [InlineData("ref int a", "A(a == 1);", "'a' is not followed")]
    [InlineData("int a", "Other(); A(a < 5);", "'a < 5', which is not an equality")]
    [InlineData("int a, int s", "while (Other() > 0) { A(s == a); }", "on entry to the loop, s - a is left over")]
    [InlineData("int a", "int s = 0; while (Other() > 0) { A(s == 0); s += a; }", "after a round of the loop, a is")]
    public void The_message_says_why(string parameters, string body, string message) =>
        Assert.Contains(message, Assert.Single(Method(parameters, body).Verdicts()).Text());

    [Fact]
    public void Only_marked_code_is_proved()
    {
        Build build = new("""
            using System;
            using System.Diagnostics;
            using Kronecker;

            public partial class Some
            {
                public void Plain(int a) => Debug.Assert(a == 1);
                [Prove] public void Marked(int a) => Debug.Assert(a == 1);
                [Prove] public Some(int a) { Debug.Assert(a * 0 == 0); }
                [Prove] public int Size { set { Debug.Assert(value - value == 0); } }
                public void Outer(int a)
                {
                    Debug.Assert(a == 1);
                    Inner(a);
                    [Prove] static void Inner(int b) => Debug.Assert(b + b == 2 * b);
                }
            }

            [Prove] public partial class Whole;
            public partial class Whole
            {
                public Action<int> Field = a => Debug.Assert(a + 1 == 1 + a);
                public class Nested { public void M(int a) => Debug.Assert(a == 1); }
            }
            """);
        Assert.Equal("31 32 32 32 32 31", build.Digits());
    }

    [Fact]
    public void With_no_steps_only_identities_are_proved()
    {
        Build build = Method("int a, int b", "A(a + b == b + a); if (a == b) A(a * a == b * b);");
        Diagnostic[] verdicts = (build with { Settings = "kronecker.max_steps = 0" }).Verdicts();
        Assert.Equal(["KRN032", "KRN030"], verdicts.Select(verdict => verdict.Id));
        Assert.Contains("steps ran out", verdicts[1].Text());
    }

    [Fact]
    public void Many_branches_and_huge_values_do_not_spoil_the_claims_beside_them()
    {
        string mixing = string.Concat(Enumerable.Range(0, 60).Select(i => $"if (h > {i}) h = h * h + a; else h++;"));
        Assert.Equal("32", Method("int a, int h", $"int b = a + 1; {mixing} A(b - a == 1);").Digits());
    }

    [Fact]
    public void A_debug_build_checks_an_assumption()
    {
        Build build = Proving.Of("public static object? Run() { Proof.Assume(Other() == 1); return null; }");
        Assert.Contains("'Other() == 1'", Assert.Throws<InvalidOperationException>(build.Run).Message);
    }

    [Theory]
    [InlineData("Correct.cs", "32 32 32 32 32 32 32 32 32")]
    [InlineData("Broken.cs", "31 31 31 31 31 31 31")]
    public void The_sample_is_proved_and_its_twins_are_caught(string file, string verdicts)
    {
        string source = File.ReadAllText(Repository.PathOf($"samples/ProvedCode/{file}"));
        Assert.Equal(verdicts, new Build(source.Replace("#pragma", "//"), "global using System;").Digits());
    }

    private static Build Method(string parameters, string body) =>
        Proving.Of($"public static void M({parameters}) {{ {body.Replace("A(", "Debug.Assert(")} }}");
}
