using Kronecker.Certificates;

namespace Kronecker.Circuits;

/// <summary>Collects the steps of a proof, and drops the lemmas that its last one turns out not to need.</summary>
internal sealed class ProofBuilder(int generatorCount, int firstUnusedVariable)
{
    private readonly List<ProofStep> _steps = [];
    private int _nextVariable = firstUnusedVariable;

    /// <summary>Adds a lemma, and returns its number as a premise.</summary>
    public int Add(TermList value, Summand[] summands) => Add(new Lemma([value], summands));

    /// <summary>Names a polynomial by a new variable.</summary>
    public (int Variable, int Premise) Define(TermList meaning)
    {
        int variable = _nextVariable++;
        return (variable, Add(new Definition(variable, meaning)));
    }

    public ProofStep[] Build()
    {
        bool[] isNeeded = FindNeeded();
        int[] numbers = Arrays.Indices(isNeeded.Length);
        List<ProofStep> kept = [];
        for (int i = 0; i < _steps.Count; i++)
        {
            if (_steps[i] is Lemma lemma)
            {
                if (!isNeeded[generatorCount + i])
                {
                    continue;
                }

                foreach (ref Summand summand in lemma.Summands.AsSpan())
                {
                    summand = summand with { Premise = numbers[summand.Premise] };
                }
            }

            numbers[generatorCount + i] = generatorCount + kept.Count;
            kept.Add(_steps[i]);
        }

        return [.. kept];
    }

    private int Add(ProofStep step)
    {
        _steps.Add(step);
        return generatorCount + _steps.Count - 1;
    }

    private bool[] FindNeeded()
    {
        bool[] isNeeded = new bool[generatorCount + _steps.Count];
        isNeeded[^1] = true;
        for (int i = _steps.Count - 1; i >= 0; i--)
        {
            if (isNeeded[generatorCount + i] && _steps[i] is Lemma lemma)
            {
                foreach (Summand summand in lemma.Summands)
                {
                    isNeeded[summand.Premise] = true;
                }
            }
        }

        return isNeeded;
    }
}
