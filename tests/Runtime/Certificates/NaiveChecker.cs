using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Tests;

/// <summary>The checker's oracle: every pair, no criterion, and division by whole subtractions.</summary>
internal sealed class NaiveChecker(PolynomialRing ring, VectorList basis)
{
    private readonly BigInteger _modulus = ring.Coefficients.Characteristic;
    private readonly Lead[] _leads = [.. basis.Select(element => Lead.Of(ring, element))];

    public bool IsStrongBasis()
    {
        int[] all = [.. Enumerable.Range(0, basis.Count)];
        return _leads.All(IsNormal)
            && all.All(i => Remainder(Raise(i, _leads[i] with { Coefficient = _modulus })).IsZero)
            && all.All(i => all.All(j => Passes(i, j)));
    }

    public VectorValue Remainder(VectorValue vector)
    {
        VectorValue remainder = VectorValue.Zero(vector.Count);
        while (!vector.IsZero)
        {
            var lead = Lead.Of(ring, vector);
            int divisor = DivisorOf(lead);
            VectorValue taken = divisor < 0 ? lead.AsVector(vector.Count) : Raise(divisor, lead);
            remainder = divisor < 0 ? ring.Arithmetic.Add(remainder, taken) : remainder;
            vector = ring.Arithmetic.Subtract(vector, taken);
        }

        return remainder;
    }

    private bool IsNormal(Lead lead) =>
        _modulus.IsZero ? lead.Coefficient == 1 : lead.Coefficient > 0 && _modulus % lead.Coefficient.Numerator == 0;

    private bool Passes(int i, int j)
    {
        if (_leads[i].Component != _leads[j].Component)
        {
            return true;
        }

        BigInteger a = _leads[i].Coefficient.Numerator;
        BigInteger b = _leads[j].Coefficient.Numerator;
        int[] exponents = [.. Enumerable.Range(0, ring.Variables.Count).Select(variable => Math.Max(
            Monomials.ExponentOf(_leads[i].Powers, variable), Monomials.ExponentOf(_leads[j].Powers, variable)))];
        Lead lcm = new(Integers.Lcm(a, b), Monomials.FromExponents(exponents), _leads[i].Component);
        return DivisorOf(lcm with { Coefficient = Integers.Gcd(a, b) }) >= 0
            && Remainder(ring.Arithmetic.Subtract(Raise(i, lcm), Raise(j, lcm))).IsZero;
    }

    private int DivisorOf(Lead term) => Array.FindIndex(
        _leads, lead => lead.MonomialDivides(term) && term.Coefficient.Numerator % lead.Coefficient.Numerator == 0);

    private VectorValue Raise(int element, Lead term) =>
        ring.Arithmetic.Scale(term.Over(_leads[element]), basis[element], Budget.Unlimited);
}
