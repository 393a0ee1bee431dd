using Kronecker.Primeness;
using Kronecker.Solving;

namespace Kronecker.Solutions;

/// <summary>The dimension of an ideal and the number of its solutions, from the leading terms of its basis.</summary>
internal static class Sizes
{
    public static int Dimension(this Solver ideal, Budget budget)
    {
        GroundView view = new(ideal.Ring);
        VectorList basis = view.Down(ideal).Basis(budget);
        int DimensionOf(IEnumerable<VectorValue> elements) =>
            Staircase.Dimension(Staircase.LeadsOf([.. elements]), view.Ring.Variables.Count, budget);

        int generic = DimensionOf(basis);
        if (ideal.Ring.Coefficients.IsField)
        {
            return generic;
        }

        // Over Z too the leading terms have the ideal's dimension (Kemper and Yengui, 2020). Modulo a prime, those are
        // left whose coefficient it does not divide.
        IEnumerable<int> special = Factors.CoprimeBase(basis.Select(f => f[0].Numerator.Lead), budget)
            .Select(part => DimensionOf(basis.Where(f => Integers.Gcd(f[0].Numerator.Lead, part).IsOne)));
        return special.Append(generic < 0 ? -1 : generic + 1).Max();
    }

    /// <summary>The number of solutions of an ideal over Q or GF(p), in grevlex, with multiplicity.</summary>
    /// <exception cref="InvalidOperationException">There are infinitely many.</exception>
    public static BigInteger FiniteCount(this Solver ideal, string where, Budget budget)
    {
        Power[][] leads = Staircase.LeadsOf(ideal.Basis(budget));
        int variables = ideal.Ring.Variables.Count;
        return Staircase.Dimension(leads, variables, budget) switch
        {
            -1 => 0,
            0 => Staircase.CountStandard(leads, Arrays.Indices(variables), budget),
            int dimension => throw new InvalidOperationException(FormattableString.Invariant(
                $"The ideal has dimension {dimension} over {where}, and so infinitely many solutions.")),
        };
    }
}
