using System.Diagnostics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace Kronecker.Engine;

/// <summary>
/// Finds the basis elements whose leading monomial divides a given one: smallest leading coefficient first, then fewest
/// terms.
/// </summary>
internal sealed class DivisorIndex(MonomialTable table)
{
    /// <summary>A bound on the index of a divisor that excludes none.</summary>
    public const int AnyIndex = int.MaxValue;

    private readonly List<Element> _elements = [];
    private ulong[] _masks = [];

    // The packing that the masks were made for.
    private MonomialLayout _layout = table.Layout;

    public int Count => _elements.Count;

    public IReadOnlyList<Element> Elements => _elements;

    /// <summary>The mask of each element's leading monomial.</summary>
    public ReadOnlySpan<ulong> Masks
    {
        get
        {
            if (_layout != table.Layout)
            {
                _layout = table.Layout;
                _masks = [.. _elements.Select(element => table.Mask(element.Lead))];
            }

            return _masks.AsSpan(0, Count);
        }
    }

    public void Add(Element element)
    {
        int position = ~_elements.BinarySearch(element, ByMerit.Instance);
        Arrays.Reserve(ref _masks, Count + 1);
        Array.Copy(_masks, position, _masks, position + 1, Count - position);
        _masks[position] = table.Mask(element.Lead);
        _elements.Insert(position, element);
    }

    public void Remove(Element element)
    {
        int position = _elements.BinarySearch(element, ByMerit.Instance);
        Debug.Assert(position >= 0, "Only an element of the index is removed.");
        _elements.RemoveAt(position);
        Array.Copy(_masks, position + 1, _masks, position, Count - position);
    }

    /// <summary>The multiple of a divisor that leads with the monomial.</summary>
    public Multiple Raise(Element divisor, int monomial) => new(table.Quotient(monomial, divisor.Lead), divisor);

    /// <summary>The best divisor of the monomial, within the cap.</summary>
    public Element? Best(int monomial, DegreeCap cap)
    {
        int position = 0;
        return Next(monomial, cap, AnyIndex, ref position);
    }

    /// <summary>
    /// Whether one element's leading term, coefficient included, divides that of <paramref name="element"/>.
    /// </summary>
    public bool Covers(Element element)
    {
        int position = 0;
        while (Next(element.Lead, DegreeCap.None, AnyIndex, ref position) is { } divisor)
        {
            if (divisor.LeadCoefficient.Divides(element.LeadCoefficient))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The elements whose leading term, coefficient included, that of <paramref name="divisor"/> divides.
    /// </summary>
    public List<Element> MultiplesOf(Element divisor)
    {
        List<Element> multiples = [];
        ulong mask = table.Mask(divisor.Lead);
        ReadOnlySpan<ulong> masks = Masks;
        for (int i = 0; i < masks.Length; i++)
        {
            if ((mask & ~masks[i]) == 0
                && table.Divides(divisor.Lead, _elements[i].Lead)
                && divisor.LeadCoefficient.Divides(_elements[i].LeadCoefficient))
            {
                multiples.Add(_elements[i]);
            }
        }

        return multiples;
    }

    /// <summary>
    /// The first divisor from <paramref name="position"/> on, among the elements with an index below
    /// <paramref name="before"/>.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public Element? Next(int monomial, DegreeCap cap, int before, ref int position)
    {
        ulong absent = ~table.Mask(monomial);
        long slack = cap.SlackAt(table.Degree(monomial));
        ReadOnlySpan<ulong> masks = Masks;
        for (int i = NextWithout(absent, masks, position); i < masks.Length; i = NextWithout(absent, masks, i + 1))
        {
            Element element = _elements[i];
            if (element.Ecart <= slack && element.Index < before && table.Divides(element.Lead, monomial))
            {
                position = i + 1;
                return element;
            }
        }

        return null;
    }

    /// <summary>
    /// The first mask from <paramref name="start"/> on that has none of the bits; their number if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextWithout(ulong bits, ReadOnlySpan<ulong> masks, int start)
    {
#if NET
        Vector256<ulong> unwanted = Vector256.Create(bits);
        while (Vector256.IsHardwareAccelerated && start + 8 <= masks.Length)
        {
            ref ulong eight = ref Unsafe.Add(ref MemoryMarshal.GetReference(masks), start);
            Vector256<ulong> low = Vector256.Equals(Vector256.LoadUnsafe(ref eight) & unwanted, default);
            Vector256<ulong> high = Vector256.Equals(Vector256.LoadUnsafe(ref eight, 4) & unwanted, default);
            uint hits = low.ExtractMostSignificantBits() | (high.ExtractMostSignificantBits() << 4);
            if (hits != 0)
            {
                return start + BitOperations.TrailingZeroCount(hits);
            }

            start += 8;
        }

        // This only finds the four that hold it.
        Vector128<ulong> pair = Vector128.Create(bits);
        while (!Vector256.IsHardwareAccelerated && Vector128.IsHardwareAccelerated && start + 4 <= masks.Length)
        {
            ref ulong four = ref Unsafe.Add(ref MemoryMarshal.GetReference(masks), start);
            Vector128<ulong> low = Vector128.Equals(Vector128.LoadUnsafe(ref four) & pair, default);
            Vector128<ulong> high = Vector128.Equals(Vector128.LoadUnsafe(ref four, 2) & pair, default);
            if ((low | high) != Vector128<ulong>.Zero)
            {
                break;
            }

            start += 4;
        }
#endif
        while (start < masks.Length && (masks[start] & bits) != 0)
        {
            start++;
        }

        return start;
    }

    private sealed class ByMerit : IComparer<Element>
    {
        public static ByMerit Instance { get; } = new();

        public int Compare(Element? x, Element? y) => MeritOf(x!).CompareTo(MeritOf(y!));

        private static (BigInteger Lead, int Terms, int Index) MeritOf(Element element) =>
            (element.LeadCoefficient, element.Monomials.Length, element.Index);
    }
}
