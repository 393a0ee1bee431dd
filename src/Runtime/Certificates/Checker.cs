namespace Kronecker.Certificates;

/// <summary>Checks certificates. With the polynomial arithmetic below it, this is all that an answer asks you to trust.</summary>
internal sealed class Checker(PolynomialRing ring, VectorList basis, Budget budget)
{
    private readonly BigInteger _modulus = ring.Coefficients.Characteristic;
    private readonly Lead[] _leads = [.. basis.Select(element => Lead.Of(ring, element))];

    /// <summary>What is wrong with the proof; null if nothing is.</summary>
    public static string? FindFlaw(Claim claim, Budget budget)
    {
        if (claim.Obstruction is not { } obstruction)
        {
            if (claim.Cofactors.Count != claim.Generators.Count)
            {
                return "There is not one cofactor for each generator.";
            }

            RingArithmetic arithmetic = claim.Ring.Arithmetic;
            VectorValue sum = arithmetic.Combine(claim.Cofactors, claim.Generators, claim.Target.Count, budget);
            return sum.Equals(claim.Target) ? null : "The cofactors times the generators do not add up to the target.";
        }

        PolynomialRing ring = Obstruction.RingFor(claim.Ring, obstruction.Modulus);
        if (!Obstruction.CanReduce(claim.Ring.Coefficients, obstruction.Modulus))
        {
            return $"Failing over {ring.Coefficients} says nothing about {claim.Ring.Coefficients}.";
        }

        (VectorList generators, VectorValue target) = Obstruction.Image(claim, ring);
        return obstruction.Basis.Any(element => element.Count != target.Count || element.IsZero)
            ? "A basis element is zero, or has the wrong rank."
            : new Checker(ring, obstruction.Basis, budget).FindFlaw(generators, target);
    }

    private string? FindFlaw(VectorList generators, VectorValue target)
    {
        if (Array.FindIndex(_leads, lead => !IsNormal(lead.Coefficient)) is >= 0 and int odd)
        {
            return $"The leading coefficient of basis element {odd} is not {(_modulus.IsZero ? "1" : "a positive divisor of the modulus")}.";
        }

        for (int i = 0; i < basis.Count; i++)
        {
            if (FlawInBasis(i) is { } flaw)
            {
                return $"The basis is no Gröbner basis: {flaw}.";
            }
        }

        for (int i = 0; i < generators.Count; i++)
        {
            if (!Vanishes(generators[i]))
            {
                return $"Generator {i} does not reduce to zero.";
            }
        }

        return Vanishes(target) ? "The target reduces to zero, so the basis does not exclude it." : null;
    }

    // With such leads, dividing coefficients is dividing integers.
    private bool IsNormal(Rational lead) => _modulus.IsZero ? lead == 1 : lead > 0 && lead.Numerator.Divides(_modulus);

    /// <summary>Buchberger's criterion, for one element and those before it.</summary>
    private string? FlawInBasis(int i)
    {
        BigInteger a = _leads[i].Coefficient.Numerator;
        if (!Vanishes(Times(TermList.Constant(_modulus / a), i)))
        {
            return $"the multiple of element {i} that kills its leading term does not reduce to zero";
        }

        for (int j = 0; j < i; j++)
        {
            budget.Spend(8);
            BigInteger b = _leads[j].Coefficient.Numerator, gcd = Integers.Gcd(a, b);
            if (_leads[i].Component != _leads[j].Component)
            {
                continue;
            }

            Lead lcm = new(a / gcd * b, Lcm(_leads[i].Powers, _leads[j].Powers), _leads[i].Component);
            if (gcd != a && gcd != b && DivisorOf(lcm with { Coefficient = gcd }) < 0)
            {
                return $"no leading term divides the gcd term of elements {j} and {i}";
            }

            // In an ideal, a pair whose leading terms have no common factor always reduces to zero.
            bool coprime = basis[i].Count == 1 && gcd.IsOne
                && Monomials.Degree(lcm.Powers) == Monomials.Degree(_leads[i].Powers) + Monomials.Degree(_leads[j].Powers);
            if (!coprime && !Vanishes(ring.Arithmetic.Subtract(Times(lcm.Over(_leads[i]), i), Times(lcm.Over(_leads[j]), j))))
            {
                return $"the S-polynomial of elements {j} and {i} does not reduce to zero";
            }
        }

        return null;
    }

    private static Power[] Lcm(Power[] a, Power[] b) =>
        [.. a.Concat(b)
            .GroupBy(power => power.Variable, (variable, powers) => new Power(variable, powers.Max(power => power.Exponent)))
            .OrderBy(power => power.Variable)];

    private bool Vanishes(VectorValue vector)
    {
        while (!vector.IsZero)
        {
            budget.Spend(basis.Count + vector.Sum(entry => 4L * entry.Numerator.Count));
            Lead lead = Lead.Of(ring, vector);
            if (DivisorOf(lead) is not (>= 0 and int divisor))
            {
                return false;
            }

            vector = ring.Arithmetic.Subtract(vector, Times(lead.Over(_leads[divisor]), divisor));
        }

        return true;
    }

    private int DivisorOf(Lead term) =>
        Array.FindIndex(_leads, lead => lead.MonomialDivides(term) && lead.Coefficient.Numerator.Divides(term.Coefficient.Numerator));

    private VectorValue Times(PolynomialValue factor, int element) =>
        ring.Arithmetic.Scale(factor, basis[element], budget);
}
