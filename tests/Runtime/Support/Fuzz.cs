namespace Kronecker.Tests;

/// <summary>Generators of text that is nearly right.</summary>
internal static class Fuzz
{
    public static Gen<string> From(params string[] pieces) =>
        AnyOf(pieces).Array[0, 9].Select(chosen => string.Concat(chosen));

    public static Gen<string> Mutations(string text, params string[] pieces) =>
        Gen.Select(Gen.Int[0, text.Length - 1], Gen.Int[0, 6], AnyOf(pieces), (at, cut, piece) =>
            text[..at] + piece + text[Math.Min(at + cut, text.Length)..]);

    /// <summary>Any other exception fails the test, and so does input that is always refused or never.</summary>
    public static void EndsOnlyIn<TException>(this Gen<string> texts, Action<string> read, int cases = 5000)
        where TException : Exception
    {
        int refused = 0;
        texts.ForAll(
            text =>
            {
                try
                {
                    read(text);
                }
                catch (TException)
                {
                    refused++;
                }
            },
            cases);
        Assert.InRange(refused, 1, cases - 1);
    }

    private static Gen<string> AnyOf(string[] pieces) => Gen.Int[0, pieces.Length - 1].Select(i => pieces[i]);
}
