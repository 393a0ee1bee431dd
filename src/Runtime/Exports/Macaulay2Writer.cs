namespace Kronecker.Exports;

/// <summary>
/// Macaulay2 goes on after an error unless it runs a script. So each step counts itself when it has ended, and the
/// verdict needs the full count.
/// </summary>
internal sealed class Macaulay2Writer(Identity identity) : ProofWriter(identity)
{
    private int _steps;

    protected override void WriteProof()
    {
        Comments("--", [.. Identity.Caveat(), .. Identity.Outline(), .. Identity.Legend()]);
        Line("stepsDone = 0;");
        Step($"proofRing = QQ[{string.Join(", ", Identity.Unknowns)}]");
        Step("holds = true");
        foreach (Equation equation in Identity.Equations)
        {
            Step($"residue = 0_proofRing + ({Identity.Print(equation.Target)})");
            foreach ((PolynomialValue cofactor, PolynomialValue generator) in equation.Products)
            {
                Step($"residue = residue - ({Identity.Print(cofactor)})*({Identity.Print(generator)})");
            }

            Step("holds = holds and residue == 0");
        }

        string isComplete = FormattableString.Invariant($"stepsDone == {_steps}");
        Line($"print(if {isComplete} and holds then \"proved\" else \"failed\");");
    }

    private void Step(string statement)
    {
        Line($"({statement}; stepsDone = stepsDone + 1);");
        _steps++;
    }
}
