using System.Numerics;
using Kronecker.Limits;
using Kronecker.Numbers;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers.Proofs;

/// <summary>Polynomials over Z, in the one order that proofs use.</summary>
internal static class Sums
{
    public const MonomialOrder Order = MonomialOrder.Grevlex;

    public static TermList Add(TermList f, TermList g) => Order.Add(f, g);

    public static TermList Subtract(TermList f, TermList g) => Order.Subtract(f, g);

    public static TermList Multiply(TermList f, TermList g, Budget budget) => Order.Multiply(f, g, budget);

    public static TermList Reduce(TermList f, BigInteger modulus) => f.Map(c => c.SymmetricMod(modulus));

    /// <summary>
    /// Whether every value at integers is a multiple of the modulus, as with n² + n and 2. In falling factorials, that
    /// is so exactly if each coefficient times the factorials of its exponents is one (Singmaster, 1974).
    /// </summary>
    public static bool VanishesModulo(TermList f, BigInteger modulus, Budget budget)
    {
        TermList rest = Reduce(f, modulus);
        while (!rest.IsZero)
        {
            (int Variable, int Offset)[] factors = [.. rest.Monomial(0).ToArray()
                .SelectMany(power => Enumerable.Range(0, power.Exponent).Select(offset => (power.Variable, offset)))];
            BigInteger weight = factors.Aggregate(rest.Lead, (product, factor) => product * (factor.Offset + 1));
            if (!modulus.Divides(weight))
            {
                return false;
            }

            TermList falling = TermList.Constant(rest.Lead);
            foreach ((int variable, int offset) in factors)
            {
                falling = Multiply(falling, Subtract(TermList.Variable(variable), TermList.Constant(offset)), budget);
            }

            budget.Spend(rest.Count);
            rest = Reduce(Subtract(rest, falling), modulus);
        }

        return true;
    }
}
