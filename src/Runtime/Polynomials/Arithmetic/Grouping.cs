namespace Kronecker.Polynomials;

/// <summary>Views of a polynomial as one in some of its variables, with coefficients in the others.</summary>
internal static class Grouping
{
    /// <summary>Each monomial in the chosen variables that occurs, with all that multiplies it.</summary>
    public static List<(Power[] Monomial, TermList Coefficient)> Collect(
        this TermList f, Func<int, bool> isChosen, Budget budget)
    {
        MonomialSet monomials = new();
        List<TermList.Builder> coefficients = [];
        Power[] buffer = [];
        for (int i = 0; i < f.Count; i++)
        {
            budget.Spend(4 + f.Monomial(i).Length);
            Power[] chosen = Array.FindAll(f.Monomial(i).ToArray(), power => isChosen(power.Variable));
            int index = monomials.Intern(chosen);
            if (index == coefficients.Count)
            {
                coefficients.Add(new TermList.Builder(terms: 1, powers: 0));
            }

            coefficients[index].Add(f.Coefficient(i), Monomials.Divide(f.Monomial(i), chosen, ref buffer));
        }

        return [.. coefficients.Select((coefficient, index) => (monomials[index].ToArray(), coefficient.Build()))];
    }
}
