namespace Kronecker.Tests;

/// <summary>Runs CsCheck generators on a fixed stream, so that every run sees the same cases.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int cases = 200)
    {
        PCG random = new(stream: 1, seed: 2003);
        for (int i = 0; i < cases; i++)
        {
            // Sample's own seed fixes only its first case.
            generator.Sample(property, seed: random.ToString(), iter: 1, threads: 1);
            random = new PCG(stream: 1, seed: random.Next64());
        }
    }

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> property, int cases = 200) =>
        generator.ForAll(values => property(values.Item1, values.Item2), cases);

    public static void ForAll<T1, T2, T3>(
        this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> property, int cases = 200) =>
        generator.ForAll(values => property(values.Item1, values.Item2, values.Item3), cases);
}
