namespace Kronecker.Circuits;

/// <summary>
/// Backward rewriting: replaces the gates in a polynomial by their values, outputs first, until only inputs are left.
/// All the art is in keeping the polynomial small. While it is a weighted sum of wires, it is kept so: by single
/// adders, or by the diagram of all the logic between one layer of weighted wires and the next. After that the steps
/// are chosen by trial, and now and then the diagram of all that is left gets a try.
/// </summary>
internal sealed class Rewriter(Netlist netlist, TermList inWires, BigInteger modulus, Budget budget)
{
    /// <summary>Before any trial, that diagram gets enough steps for Booth's partial products.</summary>
    private const int FirstLeapPerCluster = 1 << 15;
    private const long MaxFirstLeap = 1 << 25;

    /// <summary>It is tried again after so many steps of trial, and then each time that they have doubled.</summary>
    private const long StepsBeforeLeap = 1 << 16;

    /// <summary>Then it may take one in so many of the steps spent.</summary>
    private const int LeapShare = 4;

    private readonly Transcript _transcript =
        new(new WirePolynomial(netlist, inWires, modulus, budget), netlist.Gates.Count);

    public bool UsesDiagrams { get; init; }

    public WirePolynomial Polynomial => _transcript.Polynomial;

    public List<Move> Moves => _transcript.Moves;

    /// <summary>
    /// Rewrites until only inputs are left. Returns false if that would take more terms than allowed.
    /// </summary>
    public bool Run(long maxTerms)
    {
        Schedule schedule = new(netlist, _transcript, merges: false, budget);
        schedule.TakeFreeSteps();
        if (Polynomial.OpenCount > 0 && UsesDiagrams)
        {
            new DiagramSteps(netlist, _transcript, schedule, budget).TakeLayers();
        }

        return Polynomial.OpenCount == 0 || TakeStepsByTrial(maxTerms);
    }

    private bool TakeStepsByTrial(long maxTerms)
    {
        Schedule schedule = new(netlist, _transcript, merges: true, budget);
        DiagramSteps diagrams = new(netlist, _transcript, schedule, budget);
        schedule.TakeFreeSteps();
        if (UsesDiagrams)
        {
            diagrams.TryLeap(Math.Min(MaxFirstLeap, (long)FirstLeapPerCluster * schedule.Graph.Clusters.Count));
            schedule.TakeFreeSteps();
        }

        StepChooser chooser = new(_transcript, budget);
        long start = budget.Spent;
        long nextLeap = StepsBeforeLeap;
        while (Polynomial.OpenCount > 0)
        {
            long spent = budget.Spent - start;
            if (UsesDiagrams && spent > nextLeap)
            {
                diagrams.TryLeap(spent / LeapShare);
                nextLeap = 2 * (budget.Spent - start);
            }
            else if (chooser.RewriteOne(schedule.Ready, maxTerms) is { } cluster)
            {
                schedule.Ready.Remove(cluster);
                schedule.Finish(cluster);
            }
            else
            {
                return false;
            }

            schedule.TakeFreeSteps();
        }

        return true;
    }
}
