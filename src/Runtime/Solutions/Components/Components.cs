using Kronecker.Factoring;
using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>Minimal primes and radicals of ideals over Z and over the fields.</summary>
internal static class Components
{
    public static List<Solver> MinimalPrimes(this Solver ideal, Budget budget)
    {
        if (!ideal.Ring.Coefficients.IsField)
        {
            return OverZ(ideal, budget);
        }

        GroundView view = new(ideal.Ring);
        Graph graph = new(view.Down(ideal), budget);
        return new FieldPrimes(graph.Base, budget).Find().ConvertAll(prime => view.Up(graph.Over(prime)));
    }

    public static Solver Radical(this Solver ideal, Budget budget)
    {
        if (!ideal.Ring.Coefficients.IsField)
        {
            return Intersection(ideal, OverZ(ideal, budget), budget);
        }

        GroundView view = new(ideal.Ring);
        Graph graph = new(view.Down(ideal), budget);
        return view.Up(graph.Over(GroundRadical(graph.Base, budget)));
    }

    /// <summary>
    /// Seidenberg's lemma, for finitely many solutions over a perfect field: an ideal is radical once it holds a
    /// square-free polynomial in each variable.
    /// </summary>
    public static Solver FiniteRadical(Solver ideal, Budget budget)
    {
        int[] variables = ideal.Basis(budget).Variables();
        SquareFree squareFree = new(new GcdDomain(ideal.Ring.Coefficients, ideal.Ring.Order, budget), budget);
        bool hasChanged = true;
        foreach (int variable in Enumerable.Reverse(variables))
        {
            if (hasChanged && ShapeFinder.ShowsRadical(ideal, variables, budget))
            {
                break;
            }

            TermList element = TermList.Variable(variable);
            PolynomialValue minimal = ideal.MinimalPolynomial(element, variables, budget).Polynomial;
            PolynomialValue part = squareFree.Part(minimal);
            hasChanged = part.Degree < minimal.Degree;
            if (hasChanged)
            {
                ideal = ideal.With([.. ideal.Basis(budget), [ideal.ValueAt(part, variable, element, budget)]]);
            }
        }

        return ideal;
    }

    private static Solver GroundRadical(Solver ideal, Budget budget)
    {
        VectorList basis = ideal.Basis(budget);
        Power[][] leads = Staircase.LeadsOf(basis);
        if (Array.TrueForAll(leads, lead => Array.TrueForAll(lead, power => power.Exponent == 1)))
        {
            // The leading monomial of a nilpotent would be one too.
            return ideal;
        }

        if (basis is [[var only]])
        {
            GcdDomain domain = new(ideal.Ring.Coefficients, ideal.Ring.Order, budget);
            return ideal.With([[new SquareFree(domain, budget).Part(only)]]);
        }

        return Staircase.Dimension(leads, basis.Variables().Length, budget) == 0
            ? FiniteRadical(ideal, budget)
            : Intersection(ideal, new FieldPrimes(ideal, budget).Find(), budget);
    }

    private static Solver Intersection(Solver ideal, List<Solver> primes, Budget budget)
    {
        if (primes.Count <= 1)
        {
            return primes.FirstOrDefault() ?? ideal.With([[TermList.One]]);
        }

        int half = primes.Count / 2;
        Solver first = Intersection(ideal, primes.GetRange(0, half), budget);
        return first.Intersect(Intersection(ideal, primes.GetRange(half, primes.Count - half), budget), budget);
    }

    /// <summary>
    /// A minimal prime that holds no integer is contracted from Q. One that holds p is minimal modulo p, and p is then
    /// a zero divisor, so it divides the number that kills all torsion.
    /// </summary>
    private static List<Solver> OverZ(Solver ideal, Budget budget)
    {
        List<Solver> generic = ideal.Over(CoefficientRing.Q).MinimalPrimes(budget)
            .ConvertAll(prime => Contraction(prime.Over(CoefficientRing.Z), budget));
        List<Solver> primes = [.. generic];
        foreach (BigInteger p in TorsionPrimes(ideal, budget).OrderBy(p => p))
        {
            var field = CoefficientRing.PrimeField(p);
            List<Solver> images = generic.ConvertAll(prime => prime.Over(field));
            IEnumerable<Solver> special = ideal.Over(field).MinimalPrimes(budget)
                .Where(prime => !images.Exists(image => prime.Includes(image, budget)));
            primes.AddRange(special.Select(prime => ideal.With([[TermList.Constant(p)], .. prime.Generators])));
        }

        return primes;
    }

    /// <summary>By Gauss's lemma, one primitive polynomial needs no saturating.</summary>
    private static Solver Contraction(Solver ideal, Budget budget) =>
        ideal.Generators.Count <= 1 ? ideal : ideal.Contract(budget).Contraction;

    /// <summary>
    /// The primes of the leading coefficients include all zero divisors. The least number that kills the torsion takes
    /// far longer to find, and is worth it only where those are hard to factor.
    /// </summary>
    private static List<BigInteger> TorsionPrimes(Solver ideal, Budget budget)
    {
        const int EasyBits = 80;
        List<BigInteger> primes = [];
        foreach (BigInteger part in Factors.CoprimeBase(ideal.Basis(budget).Select(f => f[0].Numerator.Lead), budget))
        {
            if (part.BitLength() > EasyBits && !Primes.IsPrime(part, budget))
            {
                return [.. Factors.PrimesOf(ideal.Contract(budget).Denominator, budget).Select(power => power.Prime)];
            }

            primes.AddRange(Factors.PrimesOf(part, budget).Select(power => power.Prime));
        }

        return primes;
    }
}
