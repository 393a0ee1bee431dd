namespace Kronecker.Circuits;

/// <summary>
/// Guesses which wires have a weight: turning such a wire from 0 to 1 always adds the same number to the polynomial, as
/// it does for each bit that goes into an adder, however that is built. A wrong guess only costs time.
/// </summary>
internal sealed class Weighing
{
    /// <summary>
    /// A bit that goes into an adder feeds a few gates. Flipping one that feeds more would take long.
    /// </summary>
    private const int MaxReaders = 16;

    private readonly List<int>?[] _readers;
    private readonly bool?[] _guesses;
    private readonly Probe _onInputs;
    private readonly Probe _onBoundary;

    public Weighing(Netlist netlist, ClusterGraph graph, WirePolynomial polynomial, Budget budget)
    {
        _readers = FindReaders(netlist, graph, budget);
        _guesses = new bool?[netlist.Gates.Count];
        _onInputs = new Probe(netlist, graph, _readers, polynomial, budget);
        _onBoundary = new Probe(netlist, graph, _readers, polynomial, budget);
    }

    public bool HasWeight(int wire) => _guesses[wire] ??= Guess(wire);

    public void Retract(int wire) => _guesses[wire] = false;

    /// <summary>The gates that read a wire, among those that were left when the weighing began.</summary>
    public List<int> ReadersOf(int wire) => _readers[wire] ?? [];

    /// <summary>
    /// Tests the weights at a region's boundary again, with values that are independent. Real inputs seldom change the
    /// top bits of a product, where anything can seem to have a weight. The last wire that fails loses its weight.
    /// </summary>
    public bool Confirm(Region region)
    {
        _onBoundary.Scramble(region);
        foreach (int wire in region.Boundary.Where(HasWeight).OrderByDescending(wire => wire))
        {
            if (_onBoundary.WeightOf(wire) is null)
            {
                Retract(wire);
                return false;
            }
        }

        return true;
    }

    private static List<int>?[] FindReaders(Netlist netlist, ClusterGraph graph, Budget budget)
    {
        var readers = new List<int>?[netlist.Gates.Count];
        for (int wire = netlist.InputCount; wire < readers.Length; wire++)
        {
            budget.Spend(4);
            if (graph.ClusterOf(wire) is not { IsDone: false })
            {
                continue;
            }

            foreach (int input in netlist.Gates[wire].Inputs)
            {
                readers[input] ??= [];
                readers[input]!.Add(wire);
            }
        }

        return readers;
    }

    private bool Guess(int wire) =>
        ReadersOf(wire).Count <= MaxReaders && _onInputs.WeightOf(wire) is { IsZero: false };
}
