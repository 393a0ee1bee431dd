using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Finds the basis elements whose leading monomial divides a given one: smallest leading coefficient first, then fewest terms.
/// </summary>
internal sealed class DivisorIndex(MonomialTable table)
{
    private readonly List<Element> _elements = [];
    private ulong[] _masks = [];

    // The packing that the masks were made for.
    private MonomialLayout _layout = table.Layout;

    public int Count => _elements.Count;

    public IReadOnlyList<Element> Elements => _elements;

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
        _elements.RemoveAt(position);
        Array.Copy(_masks, position + 1, _masks, position, Count - position);
    }

    /// <summary>The multiple of a divisor that leads with the monomial.</summary>
    public Multiple Raise(Element divisor, int monomial) => new(table.Quotient(monomial, divisor.Lead), divisor);

    /// <summary>The best divisor of the monomial, homogenised to <paramref name="degree"/>.</summary>
    public Element? Best(int monomial, long degree)
    {
        int position = 0;
        return Next(monomial, degree, int.MaxValue, ref position);
    }

    /// <summary>Whether one element's leading term, coefficient included, divides that of <paramref name="element"/>.</summary>
    public bool Covers(Element element)
    {
        for (int position = 0; Next(element.Lead, PivotRule.Affine, int.MaxValue, ref position) is { } divisor;)
        {
            if (divisor.LeadCoefficient.Divides(element.LeadCoefficient))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The first divisor from <paramref name="position"/> on, among the elements with an index below <paramref name="before"/>.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    public Element? Next(int monomial, long degree, int before, ref int position)
    {
        if (_layout != table.Layout)
        {
            (_layout, _masks) = (table.Layout, [.. _elements.Select(element => table.Mask(element.Lead))]);
        }

        ulong absent = ~table.Mask(monomial);
        long slack = degree - table.Degree(monomial);
        ReadOnlySpan<ulong> masks = _masks.AsSpan(0, Count);
        for (int i = position; i < masks.Length; i++)
        {
            if ((masks[i] & absent) == 0 && _elements[i] is var element
                && element.Ecart <= slack && element.Index < before && table.Divides(element.Lead, monomial))
            {
                position = i + 1;
                return element;
            }
        }

        return null;
    }

    private sealed class ByMerit : IComparer<Element>
    {
        public static ByMerit Instance { get; } = new();

        public int Compare(Element? x, Element? y) =>
            (x!.LeadCoefficient, x.Monomials.Length, x.Index).CompareTo((y!.LeadCoefficient, y.Monomials.Length, y.Index));
    }
}
