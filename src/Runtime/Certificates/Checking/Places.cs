using System.Runtime.CompilerServices;

namespace Kronecker.Certificates;

/// <summary>Numbers the monomials of a free module 0, 1, 2, ... as they arrive, and orders them in grevlex.</summary>
internal sealed class Places
{
    // A key is the monomial's powers, and then the component in the guise of one more.
    private const int ComponentMark = -1;

    private readonly MonomialSet _keys = new();
    private long[] _degrees = [];
    private Power[] _key = [];

    public int Count => _keys.Count;

    public Monomial MonomialAt(int place) => _keys[place][..^1];

    public int ComponentAt(int place) => _keys[place][^1].Exponent;

    [MethodImpl(Jit.Optimize)]
    public int Of(Monomial monomial, int component)
    {
        Arrays.Reserve(ref _key, monomial.Length + 1);
        monomial.CopyTo(_key);
        _key[monomial.Length] = new Power(ComponentMark, component);
        int place = _keys.Intern(_key.AsSpan(0, monomial.Length + 1));
        Arrays.Reserve(ref _degrees, Count);
        _degrees[place] = monomial.Degree();
        return place;
    }

    /// <summary>The order of <see cref="Lead"/>, with degrees that are not added up for each comparison.</summary>
    internal readonly struct Order(Places places) : IComparer<int>
    {
        [MethodImpl(Jit.Optimize)]
        public int Compare(int x, int y)
        {
            if (places._degrees[x] != places._degrees[y])
            {
                return places._degrees[x].CompareTo(places._degrees[y]);
            }

            // The degrees are equal, so neither monomial runs out before a difference shows.
            Monomial a = places.MonomialAt(x);
            Monomial b = places.MonomialAt(y);
            for (int i = 1; i <= a.Length; i++)
            {
                if (a[^i].Variable != b[^i].Variable)
                {
                    return b[^i].Variable - a[^i].Variable;
                }

                if (a[^i].Exponent != b[^i].Exponent)
                {
                    return b[^i].Exponent - a[^i].Exponent;
                }
            }

            return places.ComponentAt(y) - places.ComponentAt(x);
        }
    }
}
