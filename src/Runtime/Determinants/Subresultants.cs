namespace Kronecker.Determinants;

/// <summary>
/// The resultant by Collins's subresultant sequence. A polynomial is its coefficients in the eliminated variable, of
/// which only those that are not zero are kept, so that gaps cost nothing.
/// </summary>
internal static class Subresultants
{
    /// <summary>For an f whose degree is at least that of g, which is positive.</summary>
    public static IEnumerable<PolynomialValue?> Resultant(Row f, Row g, MeteredRing ring)
    {
        PolynomialValue lead = TermList.One;
        PolynomialValue scale = TermList.One;
        bool isNegated = false;
        while (g.Degree > 0)
        {
            isNegated ^= f.Degree % 2 == 1 && g.Degree % 2 == 1;
            int drop = f.Degree - g.Degree;
            int unusedLeads = drop + 1;
            while (f.Degree >= g.Degree)
            {
                f = CancelLead(f, g, ring);
                unusedLeads--;
                yield return null;
            }

            PolynomialValue factor = f.Degree < 0 ? TermList.One : ring.Pow(g.Lead, unusedLeads);
            PolynomialValue known = ring.Multiply(lead, ring.Pow(scale, drop));
            SortedDictionary<int, PolynomialValue> remainder = [];
            foreach (KeyValuePair<int, PolynomialValue> term in f.Terms)
            {
                remainder.Add(term.Key, ring.Divide(ring.Multiply(term.Value, factor), known));
                yield return null;
            }

            (f, g) = (g, new Row(remainder));
            lead = f.Lead;
            scale = drop == 0 || g.Degree < 0 ? scale : NextScale(scale, lead, drop, ring);
        }

        PolynomialValue resultant = g.Degree < 0 ? TermList.Zero : NextScale(scale, g.Lead, f.Degree, ring);
        yield return isNegated ? ring.Negate(resultant) : resultant;
    }

    /// <summary>lead^drop / scale^(drop - 1). Lazard saw that it can be divided after every product.</summary>
    private static PolynomialValue NextScale(PolynomialValue scale, PolynomialValue lead, int drop, MeteredRing ring) =>
        Powers.Raise(lead, drop, scale, (a, b) => ring.Divide(ring.Multiply(a, b), scale));

    private static Row CancelLead(Row f, Row g, MeteredRing ring)
    {
        int shift = f.Degree - g.Degree;
        SortedDictionary<int, PolynomialValue> terms = [];
        foreach (KeyValuePair<int, PolynomialValue> term in f.Terms.Where(term => term.Key < f.Degree))
        {
            terms.Add(term.Key, ring.Multiply(g.Lead, term.Value));
        }

        foreach (KeyValuePair<int, PolynomialValue> term in g.Terms.Where(term => term.Key < g.Degree))
        {
            int exponent = term.Key + shift;
            PolynomialValue known = terms.TryGetValue(exponent, out PolynomialValue value) ? value : TermList.Zero;
            terms[exponent] = ring.Subtract(known, ring.Multiply(f.Lead, term.Value));
            if (terms[exponent].IsZero)
            {
                terms.Remove(exponent);
            }
        }

        return new Row(terms);
    }

    /// <summary>The coefficients that are not zero, by exponent.</summary>
    internal sealed class Row(SortedDictionary<int, PolynomialValue> terms)
    {
        public SortedDictionary<int, PolynomialValue> Terms => terms;

        public int Degree { get; } = terms.Count == 0 ? -1 : terms.Keys.Last();

        public PolynomialValue Lead => terms[Degree];

        public PolynomialValue this[int exponent] =>
            terms.TryGetValue(exponent, out PolynomialValue coefficient) ? coefficient : TermList.Zero;
    }
}
