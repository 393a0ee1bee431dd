using System.Globalization;

namespace Kronecker.Certificates;

/// <summary>
/// "Where the generators vanish, so does the target", in every commutative ring, is membership in an ideal. With
/// fractions or several components the statement says less, and a comment tells what.
/// </summary>
internal sealed class LeanWriter(Identity identity) : ProofWriter(identity)
{
    protected override void WriteProof()
    {
        Line("import Mathlib.Tactic");
        Comments("--", [.. Identity.Caveat(), .. Caveat(), .. Identity.Legend()]);
        foreach (Equation equation in Identity.Equations)
        {
            Line("");
            WriteExample(equation);
        }
    }

    private static string Hypothesis(int index) => "hyp_" + (index + 1).ToString(CultureInfo.InvariantCulture);

    private IEnumerable<string> Caveat()
    {
        if (Identity.HasFractions)
        {
            yield return "What is stated is only that in a field of characteristic 0 the target vanishes where the "
                + "generators do.";
            yield return $"That is less than membership over {Identity.Coefficients}. The cofactors are in the proof.";
        }

        if (Identity.Equations.Length > 1)
        {
            yield return "Each example states one component alone, which is less than membership in the submodule.";
            yield return "That needs the same cofactors in all, as their proofs have.";
        }
    }

    private void WriteExample(Equation equation)
    {
        string structure = Identity.HasFractions ? "[Field Rng] [CharZero Rng]" : "[CommRing Rng]";
        string variables = Identity.Unknowns.Length == 0 ? "" : $" ({string.Join(" ", Identity.Unknowns)} : Rng)";
        Line($"example {{Rng : Type*}} {structure}{variables}");
        for (int i = 0; i < equation.Products.Length; i++)
        {
            Line($"    ({Hypothesis(i)} : {Element(equation.Products[i].Generator)} = 0)");
        }

        IEnumerable<string> products = equation.Products
            .Select((pair, i) => $"{Element(pair.Cofactor)} * {Hypothesis(i)}")
            .DefaultIfEmpty("(rfl : (0 : Rng) = 0)");
        Line($"    : {Element(equation.Target)} = 0 := by");
        Line($"  linear_combination {string.Join(" + ", products)}");
    }

    private string Element(PolynomialValue value) => $"({Identity.Print(value)} : Rng)";
}
