using Kronecker.Certificates;

namespace Kronecker.Circuits;

/// <summary>
/// Turns a proof in steps into one cofactor for each generator. From the last step down, each lemma hands its own
/// cofactor to its premises. A new variable gives way to its meaning, so that its definition counts for nothing.
/// </summary>
internal sealed class Flattening(RingArithmetic ring, long maxTerms, Budget budget)
{
    private readonly Dictionary<int, PolynomialValue> _expanded = [];
    private double _terms;

    /// <summary>The cofactors; null if they have too many terms, which can grow exponentially with the depth.</summary>
    public VectorValue? Cofactors(ProofStep[] steps, int generatorCount)
    {
        foreach (Definition definition in steps.OfType<Definition>())
        {
            _expanded.Add(definition.Variable, ring.Substitute(definition.Meaning, ImageOf, budget));
        }

        var shares = new List<PolynomialValue>?[generatorCount + steps.Length];
        shares[^1] = [TermList.One];
        for (int premise = shares.Length - 1; premise >= generatorCount; premise--)
        {
            if (steps[premise - generatorCount] is not Lemma lemma || shares[premise] is not { } own)
            {
                continue;
            }

            shares[premise] = null;
            if (!TryHandDown(lemma, ring.Sum([.. own]), shares))
            {
                return null;
            }
        }

        return [.. shares.Take(generatorCount).Select(own => ring.Sum([.. own ?? []]))];
    }

    private bool TryHandDown(Lemma lemma, PolynomialValue weight, List<PolynomialValue>?[] shares)
    {
        foreach ((int premise, PolynomialValue cofactor) in lemma.Summands)
        {
            _terms += weight.Numerator.Count * ExpandedCount(cofactor.Numerator);
            if (_terms > maxTerms)
            {
                return false;
            }

            PolynomialValue plain = _expanded.Count == 0 ? cofactor : ring.Substitute(cofactor, ImageOf, budget);
            shares[premise] ??= [];
            shares[premise]!.Add(ring.Multiply(weight, plain, budget));
        }

        return true;
    }

    /// <summary>At least the terms that are left when each new variable gives way to its meaning.</summary>
    private double ExpandedCount(TermList f)
    {
        double count = 0;
        for (int term = 0; term < f.Count; term++)
        {
            double product = 1;
            foreach (Power power in f.Monomial(term))
            {
                if (_expanded.TryGetValue(power.Variable, out PolynomialValue meaning))
                {
                    product *= Math.Pow(meaning.Numerator.Count, power.Exponent);
                }
            }

            count += product;
        }

        return count;
    }

    private PolynomialValue ImageOf(int variable) =>
        _expanded.TryGetValue(variable, out PolynomialValue meaning) ? meaning : TermList.Variable(variable);
}
