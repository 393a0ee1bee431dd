namespace Kronecker.Tests;

/// <summary>A Require is certain to throw only if the program can get to it. Each program is also run.</summary>
public class GuardTests
{
    private const string Members = """
        static readonly Ideal<Zxyz> I = Ideal(4*x);
        static readonly Zxyz f = 2*x;
        static bool Yes => Environment.TickCount64 >= 0;
        static void Assume([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool holds)
        {
            if (!holds) throw new NotSupportedException();
        }

        """;

    [Theory]
    [InlineData("if (I.Contains(f)) I.Require(f);")]
    [InlineData("if (!I.Contains(f)) { } else { I.Require(f); }")]
    [InlineData("_ = I.Contains(f) ? I.Require(f) : null;")]
    [InlineData("_ = Yes && I.Contains(f) && I.Require(f).Count > 0;")]
    [InlineData("_ = !I.Contains(f) || I.Require(f).Count > 0;")]
    [InlineData("if (Yes & I.Contains(f)) I.Require(f);")]
    [InlineData("if (I.Contains(f) == false) return null; I.Require(f);")]
    [InlineData("if (I.Contains(f) is not true) throw new NotSupportedException(); I.Require(f);")]
    [InlineData("if (!I.Contains(f)) goto end; I.Require(f); end: ;")]
    [InlineData("while (I.Contains(f)) I.Require(f);")]
    [InlineData("for (int i = 0; i < 2; i++) { if (!I.Contains(f)) continue; I.Require(f); }")]
    [InlineData("switch (I.Contains(f)) { case true: I.Require(f); break; }")]
    [InlineData("switch (Yes) { case true when I.Contains(f): I.Require(f); break; }")]
    [InlineData("_ = I.Contains(f) switch { false => null, _ => I.Require(f) };")]
    [InlineData("_ = (I.Contains(f), Yes) switch { (true, _) => I.Require(f), _ => null };")]
    [InlineData("if (I.Membership(f).IsMember) I.Require(f);")]
    [InlineData("var m = I.Membership(f); if (!m.IsMember) return null; I.Require(f);")]
    [InlineData("if (I.Membership(f) is { IsMember: true }) I.Require(f);")]
    [InlineData("if (I.Membership(f) is var m && m.Modulus is null) I.Require(f);")]
    [InlineData("if (I.Bezout().IsMember) I.Require(1);")]
    [InlineData("if (I?.Contains(f) == true) I.Require(f);")]
    [InlineData("if (I.NormalForm(f).IsZero) I.Require(f);")]
    [InlineData("if (I.NormalForm(f) != 0) return null; I.Require(f);")]
    [InlineData("if (I.NormalForm(f).IsZero || I.LeastDegreeCofactors(f) is not null) I.Require(f);")]
    [InlineData("if (Ideal(f).IsSubsetOf(I)) I.Require(f);")]
    [InlineData("if (I + Ideal(f) == I) I.Require(f);")]
    [InlineData("if (new[] { f }.All(g => I.Contains(g))) I.Require(f);")]
    [InlineData("foreach (var g in new[] { f }.Where(g => I.Contains(g))) I.Require(f);")]
    [InlineData("_ = (from n in new[] { 1 } where I.Contains(f) select I.Require(f)).ToList();")]
    [InlineData("bool ok = I.Contains(f); if (ok) I.Require(f);")]
    [InlineData("bool bad = !I.Contains(f); if (bad) return null; I.Require(f);")]
    [InlineData("bool ok = false; if (I.Contains(f)) ok = true; if (ok) I.Require(f);")]
    [InlineData("bool ok = true; ok = Yes && I.Contains(f); if (ok) I.Require(f);")]
    [InlineData("bool ok = true; ok &= I.Contains(f); if (ok) I.Require(f);")]
    [InlineData("var (ok, n) = (I.Contains(f), 1); if (ok) I.Require(f);")]
    [InlineData("bool ok = I.Contains(f); Action later = () => { if (ok) I.Require(f); }; later();")]
    [InlineData("if (I.Contains(f)) { Action later = () => I.Require(f); later(); }")]
    [InlineData("if (I.Contains(f)) Use(); void Use() => I.Require(f);")]
    [InlineData("bool Ok() => I.Contains(f); if (Ok()) I.Require(f);")]
    [InlineData("if (I.Contains(f)) { try { } finally { I.Require(f); } }")]
    [InlineData("if (I.Contains(f)) { object[] all = [I.Require(f)]; }")]
    [InlineData("Assume(I.Contains(f)); I.Require(f);")]
    [InlineData("var m = Pair.Span(new Pair(x, y)); if (m.Contains(new Pair(y, x))) m.Require(new Pair(y, x));")]
    [InlineData("try { _ = Yes; I.Require(f); } catch (InvalidOperationException) { }")]
    [InlineData("try { I.Require(f); return 1; } catch { }")]
    [InlineData("try { I.Require(f); } catch (Exception e) when (e is InvalidOperationException) { }")]
    [InlineData("if (Has(f)) I.Require(f);", "static bool Has(Zxyz g) => I.Contains(g);")]
    [InlineData("if (Ok) I.Require(f);", "static readonly bool Ok = I.Contains(f);")]
    [InlineData("ok = I.Contains(f); if (ok) I.Require(f);", "static bool ok;")]
    [InlineData("if (I.Contains(f)) Use();", "static void Use() => I.Require(f);")]
    [InlineData("_ = Cofactors;", "static object? Cofactors => I.Contains(f) ? I.Require(f) : null;")]
    [InlineData("_ = Cofactors;", "static readonly object? Cofactors = I.Contains(f) ? I.Require(f) : null;")]
    [InlineData(
        "if (!I.Contains(f)) Fail(); I.Require(f);", "static void Fail() => throw new NotSupportedException();")]
    [InlineData("Check(f); I.Require(f);", "static void Check(Zxyz g) => Assume(I.Contains(g));")]
    [InlineData("Throws(() => I.Require(f));", "static void Throws(Action a) { try { a(); } catch { } }")]
    public void A_guarded_call_is_not_certain_to_throw(string statements, string members = "")
    {
        Build build = Snippet.Of(statements, Members + members);
        Assert.Empty(build.Problems());
        Assert.IsNotType<InvalidOperationException>(Record.Exception(build.Run));
    }

    [Theory]
    [InlineData("I.Contains(f); I.Require(f);")]
    [InlineData("if (Yes) I.Require(f);")]
    [InlineData("if (!I.Contains(f)) I.Require(f);")]
    [InlineData("if (I.Contains(f)) return null; I.Require(f);")]
    [InlineData("if (I.Contains(f)) { } I.Require(f);")]
    [InlineData("if (I.NormalForm(f).IsZero) { } I.Require(f);")]
    [InlineData("if (I.Contains(8*x)) I.Require(f);")]
    [InlineData("if (Ideal(x).Membership(f).IsMember) I.Require(f);")]
    [InlineData("if (I.Contains(f) || Yes) I.Require(f);")]
    [InlineData("_ = I.Membership(f) is { IsMember: true } ? null : I.Require(f);")]
    [InlineData("_ = I.Contains(f) switch { true => null, false => I.Require(f) };")]
    [InlineData("do { I.Require(f); } while (I.Contains(f));")]
    [InlineData("foreach (var g in new[] { f }.Where(g => I.Contains(g))) { } I.Require(f);")]
    [InlineData("bool ok = Yes || I.Contains(f); if (ok) I.Require(f);")]
    [InlineData("bool ok = I.Contains(f); ok = true; if (ok) I.Require(f);")]
    [InlineData("bool ok = I.Contains(f); if (!ok) I.Require(f);")]
    [InlineData("if (I.Contains(f)) Use(); Use(); void Use() => I.Require(f);")]
    [InlineData("try { Assume(I.Contains(f)); } catch (NotSupportedException) { } I.Require(f);")]
    [InlineData("try { if (!I.Contains(f)) return null; } finally { I.Require(f); }")]
    [InlineData("System.Diagnostics.Debug.Assert(I.Contains(f)); I.Require(f);")]
    [InlineData("try { I.Require(f); } catch (ArgumentException) { }")]
    [InlineData("try { I.Require(f); } catch (InvalidOperationException) { throw; }")]
    [InlineData("Action a; try { a = () => I.Require(f); } catch (InvalidOperationException) { return 0; } a();")]
    public void A_test_that_does_not_guard_the_call_changes_nothing(string statements)
    {
        Build build = Snippet.Of(statements, Members);
        Assert.Equal("KRN023", build.Ids());
        Assert.Throws<InvalidOperationException>(build.Run);
    }

    [Fact]
    public void A_catch_of_everything_around_a_whole_program_guards_nothing() =>
        Assert.Equal("KRN023", Snippet.Of("try { _ = Yes; I.Require(f); } catch (Exception) { }", Members).Ids());

    [Fact]
    public void A_guarded_call_still_gets_its_verdict() => Assert.Equal(
        ["KRN022", "KRN022"],
        Snippet.Of("if (I.Contains(f)) I.Require(f);", Members).Diagnostics().Select(diagnostic => diagnostic.Id));

    [Fact]
    public void Top_level_statements_are_guarded_alike()
    {
        Build build = new("""
            var ideal = R.Ideal(4 * R.x);
            if (ideal.Contains(R.x)) ideal.Require(R.x);
            ideal.Require(2 * R.x);
            [Kronecker.PolynomialRing("Z", "x")] partial class R;
            """) { Kind = OutputKind.ConsoleApplication };
        Assert.Equal("ideal.Require(2 * R.x)", Assert.Single(build.Problems()).Marked());
    }
}
