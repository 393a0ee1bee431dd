namespace Kronecker.Support;

internal static class Combinations
{
    /// <summary>
    /// The ascending choices of so many of 0, ..., count - 1, in dictionary order. One array holds each in turn.
    /// </summary>
    public static IEnumerable<int[]> Of(int count, int size)
    {
        if (size > count)
        {
            yield break;
        }

        int[] chosen = Arrays.Indices(size);
        while (true)
        {
            yield return chosen;
            int last = size - 1;
            while (last >= 0 && chosen[last] == count - size + last)
            {
                last--;
            }

            if (last < 0)
            {
                yield break;
            }

            chosen[last]++;
            for (int i = last + 1; i < size; i++)
            {
                chosen[i] = chosen[i - 1] + 1;
            }
        }
    }
}
