using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// The pairs still to be reduced, thinned by the criteria of Gebauer and Möller. Over Z these run on whole terms: h and
/// the coefficient take part in divisibility like any variable.
/// </summary>
internal sealed class PairQueue(MonomialTable table, bool homogeneous)
{
    // A candidate's rank is one number, so that ranks sort quickly. From the top it holds the degree, the bits of the
    // coefficient, and a bit that puts free candidates first.
    private const int DegreeShift = 12;
    private const int SizeShift = 1;
    private const int MaxRankedDegree = (1 << 20) - 1;
    private const int MaxRankedSize = (1 << 11) - 1;

    private readonly List<Pair> _pairs = [];
    private readonly List<int> _minimal = [];
    private Candidate[] _candidates = [];
    private ulong[] _excesses = [];
    private ulong[] _ranks = [];

    // The first word of each minimal candidate's excess, which settles most tests.
    private ulong[] _minimalWords = [];
    private int[] _ranking = [];

    /// <summary>The lowest degree of a pair; <see cref="long.MaxValue"/> if there is none.</summary>
    public long LowestDegree
    {
        get
        {
            long lowest = long.MaxValue;
            foreach (Pair pair in _pairs)
            {
                lowest = Math.Min(lowest, pair.Turn);
            }

            return lowest;
        }
    }

    public int Count => _pairs.Count;

    public List<Pair> At(long degree) => _pairs.FindAll(pair => pair.Turn == degree);

    public void RemoveAt(long degree) => _pairs.RemoveAll(pair => pair.Turn == degree);

    public void Clear() => _pairs.Clear();

    /// <summary>Pairs a new element with the basis, and drops the pairs that it makes needless.</summary>
    public void Update(Element added, DivisorIndex basis, Budget budget)
    {
        int width = table.Layout.Words;
        int count = Collect(added, basis);
        budget.Spend(basis.Count / 2 + count * (8L + width) + _pairs.Count / 2);
        List<Pair> fresh = [];
        SelectMinimal(count, width, forGcd: false);
        foreach (int i in _minimal)
        {
            // A pair at the new element's own degree was settled by the matrix that found it.
            bool isSettled = homogeneous && _candidates[i].Degree == 0;
            if (!_candidates[i].Coprime && !isSettled)
            {
                fresh.Add(Pending(_candidates[i], added, isGcd: false));
            }
        }

        if (!added.LeadCoefficient.IsOne)
        {
            SelectMinimal(count, width, forGcd: true);
            foreach (int i in _minimal)
            {
                if (!_candidates[i].Factor.IsOne && _candidates[i].Gcd != added.LeadCoefficient)
                {
                    fresh.Add(Pending(_candidates[i], added, isGcd: true));
                }
            }
        }

        // An lcm may widen the packing or pass the limit on degree. So lcms follow the candidates, and precede changes.
        for (int i = 0; i < fresh.Count; i++)
        {
            fresh[i] = fresh[i] with { Monomial = table.Lcm(fresh[i].First.Lead, added.Lead) };
        }

        DropChained(added);
        _pairs.AddRange(fresh);
    }

    /// <summary>The candidate's pair, which still lacks its monomial.</summary>
    private Pair Pending(in Candidate candidate, Element added, bool isGcd)
    {
        long degree = candidate.Degree + table.Degree(added.Lead) + added.Ecart;
        BigInteger coefficient = candidate.Factor * added.LeadCoefficient;
        return new Pair(degree, MonomialTable.One, coefficient, candidate.Partner, added, isGcd);
    }

    /// <summary>Writes the new element's candidates and their excesses, and returns how many there are.</summary>
    [MethodImpl(Jit.Optimize)]
    private int Collect(Element added, DivisorIndex basis)
    {
        int count = 0;
        int width = table.Layout.Words;
        int component = table.Component(added.Lead);
        bool isIdeal = table.Order.Rank == 1;
        Arrays.Reserve(ref _candidates, basis.Count);
        Arrays.Reserve(ref _ranks, basis.Count);
        Arrays.Reserve(ref _ranking, basis.Count);
        bool skipsCoprime = isIdeal && added.LeadCoefficient.IsOne;
        ulong mask = table.Mask(added.Lead);
        ReadOnlySpan<ulong> masks = basis.Masks;
        for (int i = 0; i < basis.Count; i++)
        {
            // A coprime pair vanishes, and can make another needless only if one old lead divides another.
            Element partner = basis.Elements[i];
            if (skipsCoprime && (masks[i] & mask) == 0 && (partner.Ecart == 0 || added.Ecart == 0))
            {
                continue;
            }

            if (!isIdeal && table.Component(partner.Lead) != component)
            {
                continue;
            }

            Arrays.Reserve(ref _excesses, (count + 1) * width);
            int degree = table.Excess(partner.Lead, added.Lead, _excesses.AsSpan(count * width, width));
            int ecart = Math.Max(0, partner.Ecart - added.Ecart);
            BigInteger lead = partner.LeadCoefficient;
            bool eitherIsMonic = lead.IsOne || added.LeadCoefficient.IsOne;
            BigInteger gcd = eitherIsMonic ? BigInteger.One : Integers.Gcd(lead, added.LeadCoefficient);
            bool coprime = isIdeal && gcd.IsOne && degree == table.Degree(partner.Lead) && ecart == partner.Ecart;
            if (coprime && skipsCoprime)
            {
                continue;
            }

            BigInteger factor = gcd.IsOne ? lead : lead / gcd;
            _candidates[count++] = new Candidate(partner, (long)degree + ecart, ecart, gcd, factor, coprime);
        }

        return count;
    }

    /// <summary>
    /// Keeps the candidates whose term no other divides: lcm terms for S-pairs, and gcd terms for the others.
    /// </summary>
    [MethodImpl(Jit.Optimize)]
    private void SelectMinimal(int count, int width, bool forGcd)
    {
        // Divisors come before their multiples. Where a field is clipped they may not, and a needless pair stays.
        for (int i = 0; i < count; i++)
        {
            ref Candidate candidate = ref _candidates[i];
            BigInteger coefficient = forGcd ? candidate.Gcd : candidate.Factor;
            long degree = Math.Min(candidate.Degree, MaxRankedDegree);
            long size = coefficient.IsOne ? 1 : Math.Min(coefficient.BitLength(), MaxRankedSize);
            bool isFree = forGcd ? candidate.Factor.IsOne : candidate.Coprime;
            _ranks[i] = (ulong)((degree << DegreeShift) | (size << SizeShift) | (isFree ? 0L : 1L));
            _ranking[i] = i;
        }

        RadixSort.Sort(_ranks.AsSpan(0, count), _ranking.AsSpan(0, count));
        _minimal.Clear();
        MonomialLayout layout = table.Layout;
        foreach (int candidate in _ranking.AsSpan(0, count))
        {
            int kept = 0;
            ulong word = _excesses[candidate * width];
            ReadOnlySpan<ulong> firstWords = _minimalWords.AsSpan(0, _minimal.Count);
            while (kept < firstWords.Length
                && !(layout.FieldsAtMost(firstWords[kept], word) && Divides(_minimal[kept], candidate, width, forGcd)))
            {
                kept++;
            }

            if (kept == _minimal.Count)
            {
                Arrays.Reserve(ref _minimalWords, kept + 1);
                _minimalWords[kept] = word;
                _minimal.Add(candidate);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Divides(int a, int b, int width, bool forGcd)
    {
        for (int word = 0; word < width; word++)
        {
            if (!table.Layout.FieldsAtMost(_excesses[a * width + word], _excesses[b * width + word]))
            {
                return false;
            }
        }

        ref Candidate divisor = ref _candidates[a];
        ref Candidate multiple = ref _candidates[b];
        if (divisor.Ecart > multiple.Ecart)
        {
            return false;
        }

        return forGcd ? divisor.Gcd.Divides(multiple.Gcd) : divisor.Factor.Divides(multiple.Factor);
    }

    /// <summary>
    /// The chain criterion: a pair goes if the new term divides its term, and pairs with each half at a smaller one.
    /// </summary>
    private void DropChained(Element added)
    {
        ulong mask = table.Mask(added.Lead);
        Arrays.Reserve(ref _excesses, table.Layout.Words);
        _pairs.RemoveAll(pair => (mask & ~table.Mask(pair.Monomial)) == 0
            && !pair.IsGcd
            && added.Ecart <= pair.Degree - table.Degree(pair.Monomial)
            && table.Divides(added.Lead, pair.Monomial)
            && added.LeadCoefficient.Divides(pair.Coefficient)
            && MeetsBelow(pair, pair.First, added)
            && MeetsBelow(pair, pair.Second, added));
    }

    /// <summary>Whether the lcm of the new term and one half's is a proper divisor of the pair's term.</summary>
    private bool MeetsBelow(in Pair pair, Element half, Element added)
    {
        long excess = table.Excess(half.Lead, added.Lead, _excesses);
        long degree = excess + table.Degree(added.Lead) + Math.Max(half.Ecart, added.Ecart);
        return degree < pair.Degree || Integers.Lcm(half.LeadCoefficient, added.LeadCoefficient) != pair.Coefficient;
    }

    /// <summary>
    /// A possible partner. Degree, ecart and factor are those of lcm(its term, the new term) over the new term.
    /// </summary>
    private readonly record struct Candidate(
        Element Partner, long Degree, int Ecart, BigInteger Gcd, BigInteger Factor, bool Coprime);
}
