namespace Kronecker.Exports;

/// <summary>
/// Singular goes on after an error, but leaves the block that it was in. So all the work is in one block, and only its
/// last statement can set the verdict.
/// </summary>
internal sealed class SingularWriter(Identity identity) : ProofWriter(identity)
{
    /// <summary>Exponents below this fit in any ring. One that does not fit wraps round, with no error.</summary>
    private const int PlainDegree = 1 << 14;

    protected override void WriteProof()
    {
        string variables = string.Join(", ", Identity.Unknowns.DefaultIfEmpty("unused"));
        string order = Identity.Degree < PlainDegree ? "dp" : "(dp, L(2147483647))";
        Comments("//", [.. Identity.Caveat(), .. Identity.Outline(), .. Identity.Legend()]);
        Line("string verdict = \"failed\";");
        Line("if (1) {");
        Line($"ring proofRing = 0, ({variables}), {order};");
        Line("poly residue; poly cofactor; poly generator; int holds = 1;");
        foreach (Equation equation in Identity.Equations)
        {
            Line($"residue = {Identity.Print(equation.Target)};");
            foreach ((PolynomialValue cofactor, PolynomialValue generator) in equation.Products)
            {
                Line($"cofactor = {Identity.Print(cofactor)}; generator = {Identity.Print(generator)}; "
                    + "residue = residue - cofactor*generator;");
            }

            Line("holds = holds && (residue == 0);");
        }

        Line("if (holds) { verdict = \"proved\"; }");
        Line("}");
        Line("print(verdict);");
        Line("quit;");
    }
}
