using Kronecker.Factoring;
using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>
/// The minimal primes of an ideal over Q or GF(p), in grevlex. An ideal is split by the factors of its generators where
/// it can be, and otherwise as Gianni, Trager and Zacharias do: into its torsion and its generic fibre, and that by
/// minimal polynomials. Each minimal prime lies in one line of branches.
/// </summary>
internal sealed class FieldPrimes(Solver ideal, Budget budget)
{
    /// <summary>
    /// With finitely many solutions, a longer element is far dearer to factor than it is likely to split.
    /// </summary>
    private const int FewTerms = 32;

    private readonly Factorizer _factorizer = new(ideal.Ring.Coefficients, ideal.Ring.Order, budget);
    private readonly Dictionary<PolynomialValue, PolynomialValue[]?> _factors = [];
    private readonly List<Branch> _pending = [];
    private readonly List<Solver> _found = [];

    /// <summary>Primes of finitely many solutions may be left out if they have more than so many.</summary>
    public int MaxDegree { get; init; } = int.MaxValue;

    /// <summary>The primes, by falling dimension.</summary>
    public List<Solver> Find()
    {
        // By Krull's theorem, a minimal prime's codimension is at most the number of generators.
        SharedFactors shared = new(FactorsOf, budget);
        foreach ((VectorList generators, PolynomialValue[] outside) in shared.Cases(ideal))
        {
            _pending.Add(new Branch(ideal.With(generators), outside, Least: 0, Most: generators.Count));
        }

        while (_pending.Count > 0)
        {
            // Large components come first, as they make the branches inside them needless.
            budget.Spend(_pending.Count);
            int least = _pending.Min(branch => branch.Least);
            int next = _pending.FindLastIndex(branch => branch.Least == least);
            Branch taken = _pending[next];
            _pending.RemoveAt(next);
            Advance(taken);
        }

        return _found;
    }

    private void Advance(Branch branch)
    {
        if (!branch.HasBasis)
        {
            Measure(branch);
            return;
        }

        VectorList basis = branch.Ideal.Generators;
        if (_found.Exists(prime => branch.Ideal.Includes(prime, budget)))
        {
            return;
        }

        bool isFinite = branch.Least == basis.Variables().Length;
        if (branch.IsPrime || basis.Count <= 1)
        {
            AddUnlessSplit(branch);
        }
        else if (!TrySplit(branch, basis.Where(f => !isFinite || f[0].Numerator.Count <= FewTerms)))
        {
            Examine(branch);
        }
    }

    /// <summary>
    /// Finds the basis and the codimension, and puts the branch back if it can hold a prime that it is for.
    /// </summary>
    private void Measure(Branch branch)
    {
        VectorList basis = branch.Ideal.Basis(budget);
        if (basis.IsWholeRing)
        {
            return;
        }

        Solver known = ideal.With(basis);
        known.Adopt(basis);
        int codimension = Staircase.SmallestCover(Staircase.LeadsOf(basis), budget).Length;
        if (codimension <= branch.Most && !Array.Exists(branch.Outside, f => known.Contains([f], budget)))
        {
            int generators = Math.Min(branch.Ideal.Generators.Count, basis.Count);
            _pending.Add(branch with
            {
                Ideal = known,
                Least = codimension,
                Most = Math.Min(branch.Most, generators),
                HasBasis = true,
                IsUnmixed = generators == codimension,
            });
        }
    }

    private void AddUnlessSplit(Branch branch)
    {
        if (branch.IsPrime || !TrySplit(branch, branch.Ideal.Generators))
        {
            _found.Add(branch.Ideal);
        }
    }

    /// <summary>
    /// Splits by the shortest polynomial that factors. A prime goes with the first factor that it holds.
    /// </summary>
    private bool TrySplit(Branch branch, IEnumerable<VectorValue> members)
    {
        foreach (VectorValue member in members.Where(f => f.Degree > 1).OrderBy(f => f[0].Numerator.Count))
        {
            if (FactorsOf(member[0]) is not { } factors)
            {
                continue;
            }

            PolynomialValue[] possible = [.. factors.Except(branch.Outside)];
            VectorValue[] others = [.. branch.Ideal.Generators.Where(generator => generator != member)];
            for (int i = possible.Length - 1; i >= 0; i--)
            {
                PolynomialValue[] outside = [.. branch.Outside, .. possible.Take(i)];
                _pending.Add(new Branch(ideal.With([.. others, [possible[i]]]), outside, branch.Least, branch.Most));
            }

            return true;
        }

        return false;
    }

    /// <summary>The distinct factors; null if the polynomial is irreducible.</summary>
    private PolynomialValue[]? FactorsOf(PolynomialValue f)
    {
        if (!_factors.TryGetValue(f, out PolynomialValue[]? factors))
        {
            List<(PolynomialValue Factor, int Exponent)> powers = _factorizer.Factor(f);
            powers.ForEach(power => _factors[power.Factor] = null);
            factors = powers is [{ Exponent: 1 }] ? null : [.. powers.Select(power => power.Factor)];
            _factors[f] = factors;
        }

        return factors;
    }

    private void Examine(Branch branch)
    {
        GenericFibre fibre = GenericFibre.Find(branch.Ideal, branch.Ideal.Generators.Variables(), budget);
        FibreSplitter splitter = new(branch.Ideal, fibre, budget) { MaxDegree = MaxDegree };
        bool isPrime = splitter.IsShownPrime();
        Branch generic = WithoutTorsion(branch, splitter.Suspects());
        if (generic.Ideal != branch.Ideal)
        {
            // The part that is left may now split cheaply.
            _pending.Add(generic with { IsPrime = isPrime });
            return;
        }

        if (isPrime || splitter.Split() is not { } factors)
        {
            _found.Add(branch.Ideal);
            return;
        }

        foreach ((PolynomialValue factor, _) in factors)
        {
            Solver part = ideal.With([.. branch.Ideal.Generators, [factor]]);
            Branch above = new(part, branch.Outside, branch.Least, Most: branch.Least);
            Measure(above with { IsPrime = splitter.HasPrimeParts });
        }
    }

    /// <summary>
    /// Saturates by each polynomial that is a zero divisor, and starts a branch for the primes that hold it.
    /// </summary>
    private Branch WithoutTorsion(Branch branch, IEnumerable<PolynomialValue> suspects)
    {
        Solver current = branch.Ideal;
        PolynomialValue[] outside = branch.Outside;
        foreach (PolynomialValue suspect in suspects)
        {
            if (branch.IsUnmixed && Cuts(current, suspect, branch.Least))
            {
                continue;
            }

            Solver saturated = current.Saturate(ideal.With([[suspect]]), budget);
            if (current.Includes(saturated, budget))
            {
                continue;
            }

            if (!outside.Contains(suspect))
            {
                Solver holding = ideal.With([.. current.Generators, [suspect]]);
                _pending.Add(new Branch(holding, outside, branch.Least, branch.Most));
            }

            current = saturated;
            outside = [.. outside.Union([suspect])];
        }

        return new Branch(current, outside, branch.Least, Most: branch.Least);
    }

    /// <summary>Whether the polynomial vanishes on no component of this codimension.</summary>
    private bool Cuts(Solver whole, PolynomialValue f, int codimension)
    {
        VectorList basis = ideal.With([.. whole.Generators, [f]]).Basis(budget);
        return basis.IsWholeRing || Staircase.SmallestCover(Staircase.LeadsOf(basis), budget).Length > codimension;
    }

    /// <summary>An ideal, and what is known of the minimal primes that are sought above it.</summary>
    /// <param name="Ideal">The ideal.</param>
    /// <param name="Outside">Polynomials that they do not hold.</param>
    /// <param name="Least">Their least codimension.</param>
    /// <param name="Most">Their greatest.</param>
    private sealed record Branch(Solver Ideal, PolynomialValue[] Outside, int Least, int Most)
    {
        /// <summary>Whether the generators are the basis, and <see cref="Least"/> is its codimension.</summary>
        public bool HasBasis { get; init; }

        public bool IsPrime { get; init; }

        /// <summary>
        /// Whether it is a complete intersection, whose zero divisors all vanish on a component (Macaulay).
        /// </summary>
        public bool IsUnmixed { get; init; }
    }
}
