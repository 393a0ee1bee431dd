using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>
/// Finds the layout under which a circuit comes nearest to multiplying. That only chooses the claim, which is then
/// printed, and proved or refuted.
/// </summary>
internal sealed partial class LayoutFinder
{
    private readonly Aig _circuit;
    private readonly CancellationToken _token;
    private readonly ulong[] _inputs;
    private readonly ulong[] _outputs;

    public LayoutFinder(Aig circuit, CancellationToken token)
    {
        Random random = new(Seed: 1);
        _circuit = circuit;
        _token = token;
        _inputs = new ulong[circuit.InputCount];
        random.NextBytes(MemoryMarshal.AsBytes(_inputs.AsSpan()));
        _outputs = circuit.Simulate(_inputs);
    }

    /// <summary>Whether the circuit multiplies some random numbers.</summary>
    public bool Fits(Layout layout) => layout.WrongBits(_inputs, _outputs) == 0;

    public Layout Find(bool isSigned)
    {
        Layout? best = null;
        long fewest = long.MaxValue;
        foreach (Layout layout in Candidates(isSigned).TakeWhile(_ => fewest > 0))
        {
            _token.ThrowIfCancellationRequested();
            long wrong = layout.WrongBits(_inputs, _outputs);
            if (wrong < fewest)
            {
                best = layout;
                fewest = wrong;
            }
        }

        return best!;
    }

    /// <summary>
    /// The words that names such as a[3] or b_12 make up, each by rising index; none if a name is odd.
    /// </summary>
    private static int[][] NamedWords(string?[] names)
    {
        Match[] matches = Array.ConvertAll(names, name => IndexedName().Match(name ?? ""));
        if (!Array.TrueForAll(matches, match => match.Success))
        {
            return [];
        }

        int IndexAt(int place) => int.Parse(matches[place].Groups["index"].ValueSpan, provider: null);
        return
        [
            .. Enumerable.Range(0, names.Length)
                .GroupBy(place => matches[place].Groups["word"].Value)
                .Select(word => word.OrderBy(IndexAt).ToArray()),
        ];
    }

    private static int[] Reversed(int[] places) => [.. Enumerable.Reverse(places)];

    private IEnumerable<Layout> Candidates(bool isSigned)
    {
        int[] outputs = NamedWords(_circuit.OutputNames) is [int[] word]
            ? word
            : [.. Enumerable.Range(0, _circuit.Outputs.Length)];
        foreach (int[] product in (int[][])[outputs, Reversed(outputs)])
        {
            foreach ((int[] a, int[] b) in Operands(product))
            {
                yield return new Layout(a, b, product, isSigned);
                yield return new Layout(Reversed(a), Reversed(b), product, isSigned);
            }
        }
    }

    /// <summary>Names are believed, so that two inputs that are crossed count as a fault.</summary>
    private IEnumerable<(int[] A, int[] B)> Operands(int[] product)
    {
        if (NamedWords(_circuit.InputNames) is [int[] first, int[] second])
        {
            yield return (first, second);
            yield break;
        }

        int[] all = [.. Enumerable.Range(0, _circuit.InputCount)];
        yield return (all[..(all.Length / 2)], all[(all.Length / 2)..]);
        yield return (Array.FindAll(all, input => input % 2 == 0), Array.FindAll(all, input => input % 2 == 1));
        for (int split = 1; split < all.Length; split++)
        {
            yield return (all[..split], all[split..]);
        }

        if (new Probe(_circuit, product, _token).Operands() is { } probed)
        {
            yield return probed;
        }
    }

    [GeneratedRegex(@"^(?<word>.*?)(?<index>[0-9]{1,9})[\])>_]?$")]
    private static partial Regex IndexedName();
}
